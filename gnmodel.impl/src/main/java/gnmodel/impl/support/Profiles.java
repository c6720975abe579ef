package gnmodel.impl.support;

import gnmodel.api.Link;
import gnmodel.api.PowerProfile;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.UnsupportedLinkException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Channel powers at the start of a segment's glass, for models that take them to decay from there. */
public final class Profiles {
    private Profiles() {}

    /** Refuses a link with Raman pumps, on behalf of a model that would miss their gain. */
    public static void requireUnpumped(String model, Link link) {
        for (int s = 0; s < link.spans().size(); s++) {
            if (!link.spans().get(s).pumps().isEmpty()) {
                throw new UnsupportedLinkException(
                        model + " does not model Raman pumps, which span " + (s + 1) + " has; use hybrid-gn");
            }
        }
    }

    /** For each segment of a span, the powers just after its input loss, with all Raman gain up to there. */
    public static List<double[]> entering(Span span, Spectrum spectrum) {
        List<Segment> segments = span.segments();
        List<double[]> entering = new ArrayList<>(segments.size());
        double[] launchW = span.launchPowersW(spectrum);
        double[] arrivingW = launchW;
        for (int k = 0; k < segments.size(); k++) {
            if (span.pumps().isEmpty()) {
                if (k > 0) {
                    arrivingW = PowerProfile.of(segments.get(k - 1), spectrum, arrivingW)
                            .outputPowersW();
                }
                entering.add(entering(segments.get(k), arrivingW));
            } else {
                double[] powersW = span.powers(spectrum).transmission(k, 0);
                Arrays.setAll(powersW, i -> powersW[i] * launchW[i]);
                entering.add(powersW);
            }
        }
        return entering;
    }

    /** The powers just after the input loss. */
    public static double[] entering(Segment segment, double[] inputPowersW) {
        double splice = Units.fromDb(-segment.inputLossDb());
        double[] powersW = new double[inputPowersW.length];
        for (int i = 0; i < powersW.length; i++) {
            powersW[i] = splice * inputPowersW[i];
        }
        return powersW;
    }
}
