package gnmodel.impl.splitstep;

import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One uniform piece of a span, and the channels' mean powers along it. */
final class Stretch {
    private static final int PROBES = 64;

    final Segment piece;

    private final Span span;
    private final Spectrum spectrum;
    private final int segment;
    private final double startM;

    private Stretch(Segment piece, Span span, Spectrum spectrum, int segment, double startM) {
        this.piece = piece;
        this.span = span;
        this.spectrum = spectrum;
        this.segment = segment;
        this.startM = startM;
    }

    static List<Stretch> of(Span span, Spectrum spectrum) {
        List<Stretch> stretches = new ArrayList<>();
        for (int s = 0; s < span.segments().size(); s++) {
            double startM = 0;
            for (Segment piece : span.segments().get(s).uniformPieces()) {
                stretches.add(new Stretch(piece, span, spectrum, s, startM));
                startM += piece.lengthM();
            }
        }
        return stretches;
    }

    boolean hasRaman() {
        return piece.fiber().ramanGain().isPresent();
    }

    /** By channel, the factor by which Raman gain alone changes the field between two distances into the piece. */
    double[] ramanAmplitudes(double fromM, double toM) {
        double[] before = transmission(fromM);
        double[] factors = transmission(toM);
        for (int i = 0; i < factors.length; i++) {
            double attenuation =
                    piece.fiber().attenuationPerM().at(spectrum.channel(i).frequencyHz());
            factors[i] = Math.sqrt(factors[i] / before[i]) * Math.exp(attenuation * (toM - fromM) / 2);
        }
        return factors;
    }

    /** The channels' total at the launch, or the most along the piece if pumps raise it above that. */
    double peakPowerW() {
        double[] launchW = span.launchPowersW(spectrum);
        double peakW = Arrays.stream(launchW).sum();
        for (int probe = 0; !span.pumps().isEmpty() && probe <= PROBES; probe++) {
            double[] powersW = transmission(piece.lengthM() * probe / PROBES);
            Arrays.setAll(powersW, i -> powersW[i] * launchW[i]);
            peakW = Math.max(peakW, Arrays.stream(powersW).sum());
        }
        return peakW;
    }

    /** The fastest that Raman gain changes any channel's power, in nepers per metre. */
    double steepestRamanPerM() {
        double gapM = piece.lengthM() / PROBES;
        double steepest = 0;
        for (int probe = 0; hasRaman() && probe < PROBES; probe++) {
            for (double factor : ramanAmplitudes(probe * gapM, (probe + 1) * gapM)) {
                steepest = Math.max(steepest, Math.abs(2 * Math.log(factor)) / gapM);
            }
        }
        return steepest;
    }

    /** It stops just short of the end, where the next piece's point loss would count. */
    private double[] transmission(double distanceM) {
        return span.powers(spectrum)
                .transmission(segment, Math.min(startM + distanceM, Math.nextDown(startM + piece.lengthM())));
    }
}
