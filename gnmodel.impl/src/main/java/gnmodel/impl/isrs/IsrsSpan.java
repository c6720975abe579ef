package gnmodel.impl.isrs;

import gnmodel.api.Channel;
import gnmodel.api.Fiber;
import gnmodel.api.RamanGain;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.support.Profiles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** One span's terms: equations 10 and 11 of Semrau, Killey and Bayvel, with their ᾱ equal to α. */
final class IsrsSpan {
    /** The offset up to which silica's Raman gain is close to a straight line. */
    private static final double LINEAR_HZ = 14e12;

    private final double[] frequenciesHz;
    private final double[] ratesBd;
    private final double[] powersW;
    private final double[] beta2;
    private final double[] gamma;
    private final double[] decayLengthsM;

    /** The weights of the two exponentials, e^(−αz) and e^(−2αz), times the pump's power squared over its rate. */
    private final double[] slow;

    private final double[] fast;

    IsrsSpan(Span span, Spectrum spectrum) {
        Segment segment = span.segments().get(0);
        Fiber fiber = segment.fiber();
        frequenciesHz =
                spectrum.channels().stream().mapToDouble(Channel::frequencyHz).toArray();
        ratesBd =
                spectrum.channels().stream().mapToDouble(Channel::symbolRateBd).toArray();
        powersW = Profiles.entering(segment, span.launchPowersW(spectrum));
        beta2 = Arrays.stream(frequenciesHz).map(fiber.beta2S2PerM()::at).toArray();
        gamma = Arrays.stream(frequenciesHz).map(fiber.gammaPerWM()::at).toArray();
        decayLengthsM = Arrays.stream(frequenciesHz)
                .map(f -> 1 / fiber.attenuationPerM().at(f))
                .toArray();
        slow = new double[powersW.length];
        fast = new double[powersW.length];

        // The tilt pivots about the centre of power, so that is where the paper's frequencies count from.
        double totalW = Arrays.stream(powersW).sum();
        double centreHz = IntStream.range(0, powersW.length)
                        .mapToDouble(k -> powersW[k] * frequenciesHz[k])
                        .sum()
                / totalW;
        double bandHz = frequenciesHz[frequenciesHz.length - 1] - frequenciesHz[0];
        double slope = totalW > 0
                ? fiber.ramanGain().map(gain -> slope(gain, centreHz, bandHz)).orElse(0.0)
                : 0;
        for (int k = 0; k < powersW.length; k++) {
            if (powersW[k] > 0) {
                if (!(decayLengthsM[k] > 0 && Double.isFinite(decayLengthsM[k]))) {
                    throw new UnsupportedLinkException(
                            "isrs-gn has no value for fibre " + fiber + ", which has zero loss; hybrid-gn handles it");
                }
                double root = 2 - totalW * slope * (frequenciesHz[k] - centreHz) * decayLengthsM[k];
                double pump = powersW[k] * powersW[k] / ratesBd[k] * decayLengthsM[k] * decayLengthsM[k] / 3;
                slow[k] = pump * (root * root - 1);
                fast[k] = pump * (4 - root * root) / 4;
            }
        }
    }

    /** The straight line through zero that fits the gain, each offset weighted by how often a full band has it. */
    private static double slope(RamanGain gain, double centreHz, double bandHz) {
        double widthHz = Math.max(1e9, Math.min(bandHz, LINEAR_HZ));
        double moment = 0;
        double norm = 0;
        for (double share = 0.025; share < 1; share += 0.05) {
            double offsetHz = share * widthHz;
            moment += (1 - share) * offsetHz * gain.efficiencyPerWM(centreHz + offsetHz / 2, centreHz - offsetHz / 2);
            norm += (1 - share) * offsetHz * offsetHz;
        }
        return moment / norm;
    }

    boolean carries(int channel) {
        return powersW[channel] > 0;
    }

    double self(int i) {
        double x = 1.5 * Math.PI * Math.abs(beta2[i]) * ratesBd[i] * ratesBd[i] * decayLengthsM[i];
        double shape = x < 1e-8 ? slow[i] + fast[i] : (slow[i] * asinh(x) + 2 * fast[i] * asinh(x / 2)) / x;
        return Math.max(0, 4.0 / 9 * gamma[i] * gamma[i] * ratesBd[i] * shape);
    }

    double cross(int i) {
        double scale = Math.PI * Math.PI * ratesBd[i];
        double sum = 0;
        for (int k = 0; k < powersW.length; k++) {
            if (k != i && powersW[k] > 0) {
                double x = Math.abs(
                        scale * (frequenciesHz[k] - frequenciesHz[i]) * (beta2[i] + beta2[k]) * decayLengthsM[k]);
                if (x > 16) {
                    double inverse = 1 / x;
                    sum += (slow[k] * atanOfInverse(inverse) + 2 * fast[k] * atanOfInverse(2 * inverse)) * inverse;
                } else {
                    sum += x < 1e-8
                            ? slow[k] + fast[k]
                            : (slow[k] * FastMath.atan(x) + 2 * fast[k] * FastMath.atan(x / 2)) / x;
                }
            }
        }
        return Math.max(0, 32.0 / 27 * gamma[i] * gamma[i] * ratesBd[i] * sum);
    }

    /** atan(1/t) for t up to 1/8, to 1e-9. Nearly every pair is this far apart, and the library's atan is the cost. */
    private static double atanOfInverse(double t) {
        double square = t * t;
        return Math.PI / 2 - t * (1 - square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7))));
    }

    static double asinh(double x) {
        return Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    }
}
