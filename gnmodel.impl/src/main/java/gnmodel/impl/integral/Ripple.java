package gnmodel.impl.integral;

import java.util.BitSet;

/** Corrects an island, span by span, for launch powers that are not log-linear in frequency. */
final class Ripple {

    private final Carrier[] carriers;
    private final double[] spanWeights;

    /** For each carrier, each entry's weight over its power there; 0 where it is dark. */
    private final double[][] perObserved;

    /** For each carrier, the inverse of what its profile stands for over its whole route; 0 if that is nothing. */
    private final double[] perAssumed;

    /** For each carrier, its mean power over the first one's, as the entries weigh in that one's noise. */
    private final double[] levels;

    /** The largest standard deviations of such a ratio over the entries: of a carrier to the next, and to the first. */
    private double step;

    private double range;

    Ripple(Load load, double[] spanWeights) {
        this.carriers = load.carriers;
        this.spanWeights = spanWeights;
        perObserved = new double[carriers.length][spanWeights.length];
        perAssumed = new double[carriers.length];
        for (int c = 0; c < carriers.length; c++) {
            double[] pattern = carriers[c].pattern;
            double assumed = 0;
            for (int s = 0; s < pattern.length; s++) {
                perObserved[c][s] = pattern[s] > 0 ? spanWeights[s] / pattern[s] : 0;
                assumed += spanWeights[s] * pattern[s] * pattern[s];
            }
            perAssumed[c] = assumed > 0 ? 1 / assumed : 0;
        }
        levels = new double[carriers.length];
        double[] departures = new double[spanWeights.length];
        for (int c = 0; c < carriers.length; c++) {
            measure(c, departures);
        }
    }

    /** Takes the departures of the carrier before from its level, and leaves this one's. */
    private void measure(int c, double[] departures) {
        double[] first = carriers[0].pattern;
        double[] pattern = carriers[c].pattern;
        double sum = 0;
        for (int s = 0; s < pattern.length; s++) {
            sum += spanWeights[s] * first[s] * pattern[s];
        }
        levels[c] = sum * perAssumed[0];
        double perLevel = 1 / levels[c];
        double fromFirst = 0;
        double fromLast = 0;
        for (int s = 0; s < pattern.length; s++) {
            double departure = pattern[s] * perLevel - first[s];
            fromFirst += spanWeights[s] * departure * departure;
            fromLast += spanWeights[s] * (departure - departures[s]) * (departure - departures[s]);
            departures[s] = departure;
        }
        range = Math.max(range, Math.sqrt(fromFirst * perAssumed[0]));
        step = Math.max(step, Math.sqrt(fromLast * perAssumed[0]));
    }

    /**
     * To first order in the ripple, {@link #factor} is the levels of m and n over those of k and the observed carrier. All
     * carriers must be lit on the same entries.
     */
    double level(int carrier) {
        return levels[carrier];
    }

    /**
     * About the most by which that errs, relative. The second order is a sum of covariances over the entries, between the
     * four waves' imbalance and one wave's departure, and Cauchy-Schwarz bounds them.
     *
     * @param steps the carriers from the observed one to m, and from n to k
     */
    double firstOrderError(int steps) {
        return steps * step * (steps * step / 2 + 3 * range);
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

    /** The four waves' own powers over those that k's profile stands for, if all are lit wherever k is. */
    double factor(int observed, int m, int n, int k) {
        return perAssumed[k] > 0 ? actual(observed, m, n, k) * perAssumed[k] : 1;
    }

    /** The same if they are lit together only on some entries. */
    double factor(int observed, int m, int n, int k, BitSet entries) {
        if (entries.equals(carriers[k].lit)) {
            return factor(observed, m, n, k);
        }
        double[] pattern = carriers[k].pattern;
        double assumed = 0;
        for (int s = entries.nextSetBit(0); s >= 0; s = entries.nextSetBit(s + 1)) {
            assumed += spanWeights[s] * pattern[s] * pattern[s];
        }
        return assumed > 0 ? actual(observed, m, n, k) / assumed : 1;
    }

    private double actual(int observed, int m, int n, int k) {
        double[] weights = perObserved[observed];
        double[] first = carriers[m].pattern;
        double[] second = carriers[n].pattern;
        double[] third = carriers[k].pattern;
        double sum = 0;
        for (int s = 0; s < weights.length; s++) {
            sum += weights[s] * first[s] * second[s] * third[s];
        }
        return sum;
    }
}
