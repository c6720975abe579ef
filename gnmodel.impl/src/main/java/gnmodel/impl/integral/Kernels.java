package gnmodel.impl.integral;

import gnmodel.impl.support.Work;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One thread's view of a link's kernels: the table for a pump and a middle frequency, as a mixture of those at two
 * anchors and two frequency nodes.
 */
final class Kernels {
    /** About 8 MB of tables. */
    private static final int MOST_TABLES = 2000;

    private static final int MOST_MAPS = 500;
    private static final int MOST_ISLANDS = 20_000;

    private record Key(int anchor, int node, BitSet entries) {
        // Written out, as the generated method would pin this bundle's class loader on Java 17.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && anchor == that.anchor
                    && node == that.node
                    && entries.equals(that.entries);
        }

        @Override
        public int hashCode() {
            return (anchor * 1021 + node) * 31 + entries.hashCode();
        }
    }

    private final Load load;
    private final Anchors anchors;
    private final FrequencyNodes nodes;
    private final boolean coherent;
    private final Caches caches;
    private final Map<Integer, DispersionMap> maps = new HashMap<>();
    private final Map<Key, KernelTable> known = new HashMap<>();
    private final Map<Island, IslandWeights> islands = new HashMap<>();
    private final Lattice.Stencil stencil = new Lattice.Stencil();

    private final KernelTable[] tables = new KernelTable[4];
    private final double[] shares = new double[4];
    private int size;
    private int lower = -1;
    private int upper = -1;
    private int node;
    private BitSet entries = new BitSet();

    Kernels(Load load, Anchors anchors, FrequencyNodes nodes, boolean coherent, Caches caches) {
        this.load = load;
        this.anchors = anchors;
        this.nodes = nodes;
        this.coherent = coherent;
        this.caches = caches;
    }

    /** Chooses the kernel that the other methods use. */
    void select(int pump, double middleHz, BitSet lit) {
        boolean sameCell = middleHz >= nodes.frequencyHz(node) && middleHz < nodes.frequencyHz(node + 1);
        if (!sameCell || anchors.lower[pump] != lower || anchors.upper[pump] != upper || !lit.equals(entries)) {
            lower = anchors.lower[pump];
            upper = anchors.upper[pump];
            node = nodes.below(middleHz);
            entries = lit;
            size = lower == upper ? 2 : 4;
            for (int t = 0; t < size; t++) {
                tables[t] = table(new Key(t < 2 ? lower : upper, node + t % 2, lit));
            }
        }
        double along = nodes.fraction(node, middleHz);
        double across = anchors.fraction[pump];
        shares[0] = (1 - across) * (1 - along);
        shares[1] = (1 - across) * along;
        shares[2] = across * (1 - along);
        shares[3] = across * along;
    }

    /** ∭ K over an island in its true shape. */
    double island(Island island) {
        IslandWeights weights = islands.get(island);
        if (weights == null) {
            weights = caches.weights(island);
            remember(islands, island, weights, MOST_ISLANDS);
        }
        double sum = 0;
        for (int t = 0; t < size; t++) {
            sum += shares[t] * weights.integrate(tables[t]);
        }
        return sum;
    }

    /** K at a frequency product. */
    double at(double product) {
        stencil.at(Math.log(product));
        double sum = 0;
        for (int t = 0; t < size; t++) {
            sum += shares[t] * stencil.of(tables[t].kernel);
        }
        return sum;
    }

    /**
     * ∭ K over the cross-channel island of a distant pump: ∫ (R − |x|)(R′ − |x|)·K(xy) dx, with y held at its harmonic
     * mean since a narrow kernel's area goes as 1/y.
     */
    double distantPair(double rate, double otherRate, double distance) {
        double narrower = Math.min(rate, otherRate);
        double excess = Math.abs(rate - otherRate);
        stencil.at(Math.log(narrower * (distance - (rate * rate + otherRate * otherRate) / (12 * distance))));
        double sum = 0;
        for (int t = 0; t < size; t++) {
            double mean = narrower * stencil.of(tables[t].quadraticMean);
            sum += shares[t] * (excess == 0 ? mean : mean + excess * stencil.of(tables[t].linearMean));
        }
        return 2 * narrower * narrower * sum;
    }

    /** Raises each entry, one per binary exponent of u, to the largest K from the middle of that octave on. */
    void envelope(double[] byExponent) {
        double largest = 0;
        int q = Lattice.SIZE - 1;
        double middle = Math.scalb(Math.sqrt(2), byExponent.length - 1);
        for (int exponent = byExponent.length - 1; exponent >= 0; exponent--, middle /= 2) {
            for (; q >= 0 && Lattice.PRODUCT[q] >= middle; q--) {
                for (int t = 0; t < size; t++) {
                    largest = Math.max(largest, tables[t].kernel[q]);
                }
            }
            byExponent[exponent] = Math.max(byExponent[exponent], largest);
        }
    }

    private KernelTable table(Key key) {
        KernelTable table = known.get(key);
        if (table == null) {
            Work.checkInterrupt();
            DispersionMap map = maps.get(key.node());
            if (map == null) {
                map = new DispersionMap(load, nodes.frequencyHz(key.node()), coherent, load.largestProduct(), caches);
                remember(maps, key.node(), map, MOST_MAPS);
            }
            table = map.table(load.carriers[key.anchor()], key.entries());
            remember(known, key, table, MOST_TABLES);
        }
        return table;
    }

    private static <K, V> void remember(Map<K, V> map, K key, V value, int limit) {
        if (map.size() >= limit) {
            map.clear();
        }
        map.put(key, value);
    }
}
