package gnmodel.impl.support;

import gnmodel.api.ChannelNoise;

/** Divides a link's noise among its spans. */
public final class Shares {
    private Shares() {}

    /** The total, in proportion to weights that are not negative; evenly if all are zero. */
    public static ChannelNoise divide(double total, double[] weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        double[] shares = new double[weights.length];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = total * (sum > 0 ? weights[i] / sum : 1.0 / shares.length);
        }
        return ChannelNoise.ofSpans(shares);
    }
}
