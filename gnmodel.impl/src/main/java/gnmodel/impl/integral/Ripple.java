package gnmodel.impl.integral;

import java.util.BitSet;

/** Corrects an island, span by span, for launch powers that are not log-linear in frequency. Each thread has its own. */
final class Ripple {
    private final double[] spanWeights;
    /** Each entry's weight over the observed carrier's power there; 0 where that is dark. */
    private final double[] perObserved;

    Ripple(double[] spanWeights) {
        this.spanWeights = spanWeights;
        this.perObserved = new double[spanWeights.length];
    }

    /** False if every carrier's launch power changes from span to span in the same way. */
    static boolean exists(Load load) {
        double[] first = load.carriers[0].pattern;
        for (Carrier carrier : load.carriers) {
            for (int s = 0; s < first.length; s++) {
                if (Math.abs(carrier.pattern[s] - first[s]) > 1e-10 * first[s]) {
                    return true;
                }
            }
        }
        return false;
    }

    void observe(Carrier observed) {
        for (int s = 0; s < perObserved.length; s++) {
            perObserved[s] = observed.pattern[s] > 0 ? spanWeights[s] / observed.pattern[s] : 0;
        }
    }

    /** The four waves' own powers over those that k's profile stands for. */
    double factor(Carrier m, Carrier n, Carrier k, BitSet entries) {
        double actual = 0;
        double assumed = 0;
        for (int from = entries.nextSetBit(0), to; from >= 0; from = entries.nextSetBit(to)) {
            to = entries.nextClearBit(from);
            for (int s = from; s < to; s++) {
                actual += perObserved[s] * m.pattern[s] * n.pattern[s] * k.pattern[s];
                assumed += spanWeights[s] * k.pattern[s] * k.pattern[s];
            }
        }
        return assumed > 0 ? actual / assumed : 1;
    }
}
