package gnmodel.impl.integral;

import gnmodel.api.ChannelNoise;
import gnmodel.impl.support.Work;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the integral by quadrature where dispersion passes through zero, for many carriers in one pass.
 *
 * <p>The pumps lie at c ± d, and the observed and third waves at c ∓ t. Then xy = t² − d², dispersion is taken at c, and
 * eq. (18) of Carena et al., J. Lightwave Technol. 30, 1524 (2012), through the filter S of channel i, becomes
 *
 * <pre>P_NLI = (16/27)·2 ∫dc ∫dt S(c−t)·G(c+t) ∫dd G(c+d)·G(c−d)·K(4π²β₂(c)·(t² − d²))</pre>
 *
 * <p>At one c this is a convolution in t² and d² of the {@link MirrorPairs} with themselves. The ridges x = 0 and y = 0
 * are t² = d², which {@link MismatchKernel} integrates exactly. The third is β₂(c) = 0, which {@link Midpoints} resolves.
 */
final class MirrorSum implements ChannelSum {
    /** A node of the tree serves as one box from this many times its own range away. */
    private static final double FAR = 1;

    /** The sums are kept apart for each of this many ranges of c, so that the threads cannot change the result. */
    private static final int TASKS = 64;

    private static final int SOURCES = ChannelNoise.Source.values().length;

    private final Load load;
    private final MismatchTables tables;
    private final WavePowers powers;
    private final Staircase spectrum;
    private final Midpoints midpoints;

    /** Each carrier's place among the observed ones, or −1. */
    private final int[] slots;

    private final int[] observed;

    /** For each observed carrier, the format's factor on its pair with each carrier; null for Gaussian symbols. */
    private final double[] @Nullable [] pairFactors;

    private final double[] sums;

    private MirrorSum(Load load, double[] zerosHz, MismatchTables tables, int[] observed) {
        this.load = load;
        this.tables = tables;
        this.observed = observed;
        powers = new WavePowers(load, tables);
        spectrum = new Staircase(load);
        midpoints = new Midpoints(load, zerosHz, tables);
        slots = new int[load.carriers.length];
        Arrays.fill(slots, -1);
        for (int slot = 0; slot < observed.length; slot++) {
            slots[observed[slot]] = slot;
        }
        pairFactors = new double[observed.length][];
        sums = new double[SOURCES * observed.length];
    }

    /**
     * Prepares the sum, which {@link #run} then takes.
     *
     * @param observed distinct carriers in rising order, at least one
     * @return null if the load needs {@link SampledSum}
     */
    static @Nullable MirrorSum of(Load load, double[] zerosHz, int[] observed, boolean coherent, int threads) {
        MismatchTables tables =
                Midpoints.suits(load) && WavePowers.suits(load) ? MismatchTables.of(load, coherent, threads) : null;
        return tables == null ? null : new MirrorSum(load, zerosHz, tables, observed);
    }

    @SuppressWarnings("ReferenceEquality") // Identity spares a table of ones.
    void run(FormatCorrection correction, int threads, DoubleConsumer progress) {
        if (correction != FormatCorrection.NONE) {
            Work.forEach(observed.length, threads, () -> slot -> {
                pairFactors[slot] = SampledSum.pairFactors(load, load.carriers[observed[slot]], correction);
            });
        }
        double[][] parts = new double[TASKS][sums.length];
        AtomicInteger done = new AtomicInteger();
        long nodes = midpoints.nodesHz.length;
        Work.forEach(TASKS, threads, () -> {
            Sweep sweep = new Sweep();
            return task -> {
                for (int node = (int) (nodes * task / TASKS); node < nodes * (task + 1) / TASKS; node++) {
                    Work.checkInterrupt();
                    sweep.add(midpoints.nodesHz[node], midpoints.weightsHz[node], parts[task]);
                }
                progress.accept((double) done.incrementAndGet() / TASKS);
            };
        });
        for (double[] part : parts) {
            Arrays.setAll(sums, at -> sums[at] + part[at]);
        }
    }

    @Override
    public Parts noiseToSignal(int carrier) {
        // The Jacobian is 2, and the pairs hold only d > 0.
        double scale = 16.0 / 27 * 4 / load.carriers[carrier].rateBd;
        int at = SOURCES * slots[carrier];
        return new Parts(
                scale * sums[at + ChannelNoise.Source.SELF.ordinal()],
                scale * sums[at + ChannelNoise.Source.CROSS.ordinal()],
                scale * sums[at + ChannelNoise.Source.MULTI.ordinal()],
                OptionalDouble.empty());
    }

    /** One thread's work on one c after another. */
    private final class Sweep {
        private final MirrorPairs pairs = new MirrorPairs(spectrum, powers);
        private final double[] weights = new double[powers.size];
        private final int[] stack = new int[Integer.SIZE + 1];
        private double middleHz;
        private double stepsPerHz2;

        void add(double nodeHz, double weightHz, double[] into) {
            double[] edges = spectrum.edgesHz;
            double lowHz = load.frequenciesHz[observed[0]] - load.widestReachHz;
            double highHz = load.frequenciesHz[observed[observed.length - 1]] + load.widestReachHz;
            if (2 * nodeHz <= edges[0] + Math.max(edges[0], lowHz)
                    || 2 * nodeHz >= edges[edges.length - 1] + Math.min(edges[edges.length - 1], highHz)) {
                return;
            }
            middleHz = nodeHz;
            stepsPerHz2 = tables.stepsPerHz2(nodeHz);
            pairs.centreOn(nodeHz, stepsPerHz2);
            for (int leaf = 0; leaf < 2 * pairs.leaves; leaf++) {
                int target = leaf / 2;
                int i = leaf % 2 == 0 ? pairs.lower[target] : pairs.upper[target];
                if (slots[i] >= 0) {
                    int k = pairs.lower[target] + pairs.upper[target] - i;
                    observe(target, i, k, weightHz * pairs.extentHz[target], into);
                }
            }
        }

        /** Adds the noise that all the pairs cause in carrier i on one leaf, whose other wave is in carrier k. */
        private void observe(int target, int i, int k, double areaHz2, double[] into) {
            for (int z = 0; z < weights.length; z++) {
                weights[z] = areaHz2 * powers.third[k][z] * powers.observer[i][z];
            }
            // Self- and cross-channel pumps lie in this range of d², where the leaves must be told apart.
            double offsetI = Math.abs(load.frequenciesHz[i] - middleHz);
            double offsetK = Math.abs(load.frequenciesHz[k] - middleHz);
            double reachI = load.carriers[i].pulse.reachHz();
            double reachK = load.carriers[k].pulse.reachHz();
            boolean central = offsetI < reachI || offsetK < reachK;
            double nearHz = central ? 0 : Math.max(offsetI - reachI, offsetK - reachK);
            double farHz = central
                    ? Math.max(offsetI + reachI, offsetK + reachK)
                    : Math.min(offsetI + reachI, offsetK + reachK);
            double ownFrom = nearHz * nearHz;
            double ownTo = farHz * farHz;

            MismatchKernel kernel = tables.kernels[k];
            double[] from = pairs.from;
            double[] to = pairs.to;
            double centre = pairs.centre[target];
            double width = stepsPerHz2 * pairs.width[target];
            double multi = 0;
            int depth = 0;
            stack[depth++] = pairs.size - 1;
            while (depth > 0) {
                int node = stack[--depth];
                boolean own = to[node] > ownFrom && from[node] < ownTo;
                double margin = FAR * (to[node] - from[node]);
                if (node >= pairs.leaves
                        && (own || (to[node] + margin > from[target] && from[node] - margin < to[target]))) {
                    stack[depth++] = pairs.lower[node];
                    if (pairs.upper[node] >= 0) {
                        stack[depth++] = pairs.upper[node];
                    }
                    continue;
                }
                double value = mass(node)
                        * kernel.mean(
                                stepsPerHz2 * (centre - pairs.centre[node]), width, stepsPerHz2 * pairs.width[node]);
                if (own) {
                    addOwn(i, pairs.lower[node], pairs.upper[node], k, value, into);
                } else {
                    multi += value;
                }
            }
            into[SOURCES * slots[i] + ChannelNoise.Source.MULTI.ordinal()] += multi;
        }

        private double mass(int node) {
            double[] masses = pairs.masses;
            int first = node * weights.length;
            double sum = weights[0] * masses[first];
            for (int z = 1; z < weights.length; z++) {
                sum += weights[z] * masses[first + z];
            }
            return sum;
        }

        private void addOwn(int i, int m, int n, int k, double value, double[] into) {
            double[] factors = pairFactors[slots[i]];
            boolean paired = (m == i && n == k) || (n == i && m == k);
            into[SOURCES * slots[i] + ChannelSum.source(i, m, n, k).ordinal()] +=
                    paired && factors != null ? value * factors[k] : value;
        }
    }
}
