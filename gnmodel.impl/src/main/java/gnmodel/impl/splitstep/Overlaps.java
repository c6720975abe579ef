package gnmodel.impl.splitstep;

import gnmodel.api.Channel;
import gnmodel.api.Link;
import gnmodel.api.Spectrum;
import gnmodel.api.UnsupportedLinkException;
import java.util.List;

/** Channels whose slopes share bins, and which no filter between spans can therefore treat apart. */
final class Overlaps {
    /** Frequencies in files are rounded, so slopes that only touch may overlap by this fraction of the width. */
    private static final double TOUCHING = 1e-4;

    private static final double RATIO_TOLERANCE = 0.01;

    private Overlaps() {}

    /**
     * Whether a span carries two such channels.
     *
     * @throws UnsupportedLinkException if one of them joins, leaves or changes its power without the other
     */
    static boolean check(Link link, Spectrum spectrum) {
        List<double[]> launches =
                link.spans().stream().map(span -> span.launchPowersW(spectrum)).toList();
        boolean any = false;
        for (int high = 1; high < spectrum.size(); high++) {
            for (int low = 0; low < high; low++) {
                if (overlap(spectrum.channel(low), spectrum.channel(high))) {
                    any |= checkPair(launches, low, high);
                }
            }
        }
        return any;
    }

    private static boolean overlap(Channel low, Channel high) {
        double widthsHz = low.symbolRateBd() * (1 + low.rollOff()) + high.symbolRateBd() * (1 + high.rollOff());
        return high.frequencyHz() - low.frequencyHz() < widthsHz / 2 * (1 - TOUCHING);
    }

    private static boolean checkPair(List<double[]> launches, int low, int high) {
        double[] shared = launches.stream()
                .filter(powersW -> powersW[low] > 0 && powersW[high] > 0)
                .findFirst()
                .orElse(null);
        if (shared == null) {
            return false;
        }
        for (double[] powersW : launches) {
            double expectedW = powersW[low] * shared[high] / shared[low];
            if (Math.abs(powersW[high] - expectedW) > RATIO_TOLERANCE * expectedW) {
                throw new UnsupportedLinkException(
                        "split-step cannot add, drop or level channels " + (low + 1) + " and " + (high + 1)
                                + " apart, since their slopes overlap; lower the roll-off, or use hybrid-gn");
            }
        }
        return true;
    }
}
