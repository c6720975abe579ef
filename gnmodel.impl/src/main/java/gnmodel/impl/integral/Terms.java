package gnmodel.impl.integral;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One thread's values of ∭ K over islands.
 *
 * <p>A {@link Term}'s integral is interpolated linearly in the frequency f + (x + y)/2, and between the two {@link Anchors} of k.
 *
 * <p>On a grid the same island comes up for one channel after another, and mostly between the same four kernel tables.
 * So each shape keeps its four integrals, and only their mixture is new. What is kept never changes a value.
 */
final class Terms {
    private static final int WAYS = 4;
    private static final int MOST_SLOTS = 1 << 16;

    private final Carrier[] carriers;
    private final Anchors anchors;
    private final Kernels kernels;
    private final Caches caches;
    private final @Nullable Term[] slots;
    private int evictions;
    private @Nullable Term previous;

    Terms(Load load, Anchors anchors, Kernels kernels, Caches caches) {
        this.carriers = load.carriers;
        this.anchors = anchors;
        this.kernels = kernels;
        this.caches = caches;
        this.slots = new Term[Math.min(MOST_SLOTS, Integer.highestOneBit(64 * carriers.length))];
    }

    /** Where log power is linear in frequency, the four waves' profiles combine into k's alone. */
    double island(Carrier observed, Carrier m, Carrier n, int kIndex, BitSet entries) {
        Term term = term(observed, m, n, carriers[kIndex]);
        double middleHz = (m.frequencyHz + n.frequencyHz) / 2;
        Kernels.Cell cell = term.cell;
        if (cell == null || !cell.serves(anchors.lower[kIndex], anchors.upper[kIndex], middleHz, entries)) {
            cell = kernels.cell(kIndex, middleHz, entries);
            KernelTable[] tables = cell.tables;
            term.cell = cell;
            term.fill(tables[0], tables[1], tables[tables.length - 2], tables[tables.length - 1]);
        }
        return term.at((middleHz - cell.fromHz) * cell.perHz, anchors.fraction[kIndex]);
    }

    Term term(Carrier observed, Carrier m, Carrier n, Carrier k) {
        // Islands mostly come in the order that they did for the channel before, which saves the search.
        Term term = previous == null ? null : previous.next;
        if (term == null || !term.is(observed, m, n, k)) {
            term = find(observed, m, n, k);
            if (previous != null && !previous.evicted) {
                previous.next = term;
            }
        }
        previous = term;
        return term;
    }

    private Term find(Carrier observed, Carrier m, Carrier n, Carrier k) {
        double x = m.frequencyHz - observed.frequencyHz;
        double y = n.frequencyHz - observed.frequencyHz;
        double z = k.frequencyHz - observed.frequencyHz;
        long mixed = (long) (x + 61.7 * y + 3803.3 * z + 0.37 * observed.rateBd + 0.013 * n.rateBd);
        int first = (int) (((mixed ^ (mixed >>> 29)) * 0x9e3779b97f4a7c15L) >>> 40);
        for (int way = 0; way < WAYS; way++) {
            Term term = slots[(first + way) & (slots.length - 1)];
            if (term == null) {
                return claim(first + way, observed, m, n, k);
            }
            if (term.is(observed, m, n, k)) {
                return term;
            }
        }
        return claim(first + (evictions++ & (WAYS - 1)), observed, m, n, k);
    }

    private Term claim(int slot, Carrier observed, Carrier m, Carrier n, Carrier k) {
        Term term = new Term(observed, m, n, k, caches);
        Term old = slots[slot & (slots.length - 1)];
        if (old != null) {
            // No chain may run through terms that have no slot, or the memory would have no bound.
            old.evicted = true;
            old.next = null;
        }
        slots[slot & (slots.length - 1)] = term;
        return term;
    }
}
