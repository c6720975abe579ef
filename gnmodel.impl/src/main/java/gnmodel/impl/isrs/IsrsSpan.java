package gnmodel.impl.isrs;

import gnmodel.api.Channel;
import gnmodel.api.Fiber;
import gnmodel.api.RamanGain;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.support.Profiles;
import gnmodel.impl.support.Work;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/** One span's terms: equations 10 and 11 of Semrau, Killey and Bayvel, with their ᾱ equal to α. */
final class IsrsSpan {
    /** The offset up to which silica's Raman gain is close to a straight line. */
    private static final double LINEAR_HZ = 14e12;

    /** From this phase mismatch on, the series of atan is good to 1e-7. */
    private static final double FAR = 16;

    /** The error in a channel's Raman gain, 0.5 dB, from which the straight line is a poor stand-in. */
    private static final double MISFIT_NEPERS = 0.115;

    private final boolean misfitsGain;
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
        double misfit = totalW > 0
                ? fiber.ramanGain()
                        .map(gain -> misfit(gain, slope, centreHz, bandHz))
                        .orElse(0.0)
                : 0;
        misfitsGain =
                misfit * totalW > MISFIT_NEPERS * fiber.attenuationPerM().at(frequenciesHz[frequenciesHz.length / 2]);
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

    /** The root mean square of what the line misses of the gain, over the offsets within the band. */
    private static double misfit(RamanGain gain, double slope, double centreHz, double bandHz) {
        double squares = 0;
        int count = 20;
        for (int k = 0; k < count; k++) {
            double offsetHz = (k + 0.5) / count * bandHz;
            double error = gain.efficiencyPerWM(centreHz + offsetHz / 2, centreHz - offsetHz / 2) - slope * offsetHz;
            squares += error * error;
        }
        return Math.sqrt(squares / count);
    }

    boolean misfitsGain() {
        return misfitsGain;
    }

    boolean carries(int channel) {
        return powersW[channel] > 0;
    }

    double self(int i) {
        double x = 1.5 * Math.PI * Math.abs(beta2[i]) * ratesBd[i] * ratesBd[i] * decayLengthsM[i];
        double shape = x < 1e-8 ? slow[i] + fast[i] : (slow[i] * asinh(x) + 2 * fast[i] * asinh(x / 2)) / x;
        return Math.max(0, 4.0 / 9 * gamma[i] * gamma[i] * ratesBd[i] * shape);
    }

    /** The cross-phase terms of some channels. Pump by pump, the loops over them have no branch or sum, and so vectorise. */
    double[] cross(int[] channels) {
        double[] frequencies =
                Arrays.stream(channels).mapToDouble(i -> frequenciesHz[i]).toArray();
        double[] dispersions =
                Arrays.stream(channels).mapToDouble(i -> beta2[i]).toArray();
        double[] scales = Arrays.stream(channels)
                .mapToDouble(i -> Math.PI * Math.PI * ratesBd[i])
                .toArray();
        double[] mismatch = new double[channels.length];
        double[] sums = new double[channels.length];
        for (int k = 0; k < powersW.length; k++) {
            if (powersW[k] > 0) {
                Work.checkInterrupt();
                double pumpHz = frequenciesHz[k];
                double pumpBeta2 = beta2[k];
                double lengthM = decayLengthsM[k];
                for (int c = 0; c < sums.length; c++) {
                    mismatch[c] =
                            Math.abs(scales[c] * (pumpHz - frequencies[c]) * (dispersions[c] + pumpBeta2) * lengthM);
                }
                addPump(k, channels, mismatch, sums);
            }
        }
        Arrays.setAll(
                sums,
                c -> Math.max(0, 32.0 / 27 * gamma[channels[c]] * gamma[channels[c]] * ratesBd[channels[c]] * sums[c]));
        return sums;
    }

    /** Adds (slow·atan(x) + 2·fast·atan(x/2))/x: by its series in 1/x for nearly every pair, since atan is the cost. */
    private void addPump(int k, int[] channels, double[] mismatch, double[] sums) {
        for (int c = 0; c < sums.length; c++) {
            double x = mismatch[c];
            if (x < FAR) {
                sums[c] += channels[c] == k
                        ? 0
                        : x < 1e-8
                                ? slow[k] + fast[k]
                                : (slow[k] * FastMath.atan(x) + 2 * fast[k] * FastMath.atan(x / 2)) / x;
                mismatch[c] = Double.POSITIVE_INFINITY;
            }
        }
        double first = Math.PI / 2 * (slow[k] + 2 * fast[k]);
        double second = -(slow[k] + 4 * fast[k]);
        double fourth = (slow[k] + 16 * fast[k]) / 3;
        double sixth = -(slow[k] + 64 * fast[k]) / 5;
        for (int c = 0; c < sums.length; c++) {
            double t = 1 / mismatch[c];
            sums[c] += t * (first + t * (second + t * t * (fourth + t * t * sixth)));
        }
    }

    static double asinh(double x) {
        return Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    }
}
