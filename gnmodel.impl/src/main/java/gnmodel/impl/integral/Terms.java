package gnmodel.impl.integral;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One thread's values of ∭ K over islands.
 *
 * <p>With R and R′ the rates of the observed channel and of n, an island is integrated in one of three ways:
 *
 * <ul>
 *   <li>In its true shape, as Σ W(u)·K(u) over the lattice, with W from {@link IslandWeights}.
 *   <li>For a distant cross-phase pump, with y held fixed, as ∫ (R − |x|)(R′ − |x|)·K(xy) dx. With r = min(R, R′) that is
 *       2r²·(r·M₂ + |R − R′|·M₁), where Mⱼ = ∫₀¹ (1 − v)ʲ·K(r·y·v) dv are the means of a {@link KernelTable}.
 *       {@link RidgeWeights} adds what roll-off changes, and the islands that overlapping slopes bring onto the axis.
 *   <li>Far from both axes, as its volume times K at its centre.
 * </ul>
 *
 * <p>The result is interpolated linearly in the frequency f + (x + y)/2, and between the two {@link Anchors} of k.
 *
 * <p>On a grid the same island comes up for one channel after another, and mostly between the same four kernel tables.
 * So each shape keeps its four integrals, and only their mixture is new. What is kept never changes a value.
 */
final class Terms {
    /** Beyond this many mean widths from an axis, an island's extent across that axis no longer matters. */
    private static final double DISTANT = 4;

    private static final int WAYS = 4;
    private static final int MOST_SLOTS = 1 << 16;

    private final Carrier[] carriers;
    private final Anchors anchors;
    private final Kernels kernels;
    private final Caches caches;
    private final @Nullable Term[] slots;
    private final Lattice.Stencil stencil = new Lattice.Stencil();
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
        Carrier k = carriers[kIndex];
        // Islands mostly come in the order that they did for the channel before, which saves the search.
        Term term = previous == null ? null : previous.next;
        if (term == null || !term.is(observed, m, n, k)) {
            term = find(observed, m, n, k);
            if (previous != null && !previous.evicted) {
                previous.next = term;
            }
        }
        previous = term;
        double middleHz = (m.frequencyHz + n.frequencyHz) / 2;
        Kernels.Cell cell = term.cell;
        if (cell == null || !cell.serves(anchors.lower[kIndex], anchors.upper[kIndex], middleHz, entries)) {
            cell = kernels.cell(kIndex, middleHz, entries);
            fill(term, cell);
        }
        double along = (middleHz - cell.fromHz) * cell.perHz;
        double lower = term.lowerFrom + along * term.lowerRise;
        double value = lower + anchors.fraction[kIndex] * (term.upperFrom + along * term.upperRise - lower);
        return value > 0 ? value : 0;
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
        Term term = new Term(observed, m, n, k);
        Term old = slots[slot & (slots.length - 1)];
        if (old != null) {
            // No chain may run through terms that have no slot, or the memory would have no bound.
            old.evicted = true;
            old.next = null;
        }
        slots[slot & (slots.length - 1)] = term;
        double distance = Math.abs(term.y);
        boolean far = distance >= DISTANT * (observed.rateBd + n.rateBd) / 2;
        boolean soft = SoftIsland.isSoft(observed, m, n, k);
        double narrower = Math.min(observed.rateBd, n.rateBd);
        if (far && term.x == 0 && term.y == term.z && term.pulse == term.mPulse && term.nPulse == term.kPulse) {
            // y is held at its harmonic mean, since a narrow kernel's area goes as 1/y.
            double spread = (observed.rateBd * observed.rateBd + n.rateBd * n.rateBd) / (12 * distance);
            term.logProduct = Math.log(narrower * (distance - spread));
            term.quadratic = 2 * narrower * narrower * narrower;
            term.linear = 2 * narrower * narrower * Math.abs(observed.rateBd - n.rateBd);
            term.ridge = soft ? caches.ridge(observed, m, n, k) : null;
        } else if (far && Math.abs(term.x) >= DISTANT * (observed.rateBd + m.rateBd) / 2) {
            term.logProduct = Math.log(Math.abs(term.x * term.y));
            term.volume = SoftIsland.volume(observed, m, n, k);
        } else if (soft && isDistant(observed, m, n, k) && observed.overlaps(m) && n.overlaps(k)) {
            term.logProduct = Math.log(narrower * Math.abs(n.sharedHz(k) - observed.sharedHz(m)));
            term.ridge = caches.ridge(observed, m, n, k);
        } else {
            term.weights = caches.weights(observed, m, n, k);
        }
        return term;
    }

    /** Whether y can be held fixed across an island on the axis x = 0. */
    static boolean isDistant(Carrier observed, Carrier m, Carrier n, Carrier k) {
        return Math.abs(n.sharedHz(k) - observed.sharedHz(m))
                >= DISTANT * (Math.max(observed.rateBd, m.rateBd) + Math.max(n.rateBd, k.rateBd)) / 2;
    }

    private void fill(Term term, Kernels.Cell cell) {
        if (term.weights == null) {
            stencil.at(term.logProduct);
        }
        KernelTable[] tables = cell.tables;
        term.cell = cell;
        term.lowerFrom = integral(term, tables[0]);
        term.lowerRise = integral(term, tables[1]) - term.lowerFrom;
        term.upperFrom = tables.length == 2 ? term.lowerFrom : integral(term, tables[2]);
        term.upperRise = tables.length == 2 ? term.lowerRise : integral(term, tables[3]) - term.upperFrom;
    }

    private double integral(Term term, KernelTable table) {
        if (term.weights != null) {
            return term.weights.integrate(table);
        }
        double sum = term.ridge == null ? 0 : term.ridge.integrate(table, stencil);
        if (term.quadratic == 0) {
            return sum + term.volume * stencil.of(table.kernel);
        }
        return sum
                + term.quadratic * stencil.of(table.quadraticMean)
                + (term.linear == 0 ? 0 : term.linear * stencil.of(table.linearMean));
    }

    /** An island's shape, and its integrals at the corners of the cell that it last lay in. */
    private static final class Term {
        final double x;
        final double y;
        final double z;
        final int pulse;
        final int mPulse;
        final int nPulse;
        final int kPulse;

        /** Without weights: where the tables are read, and the factors of K, M₁ and M₂ there. */
        double logProduct;

        double volume;
        double linear;
        double quadratic;

        @Nullable
        RidgeWeights ridge;

        @Nullable
        IslandWeights weights;

        Kernels.@Nullable Cell cell;

        @Nullable
        Term next;

        boolean evicted;
        double lowerFrom;
        double lowerRise;
        double upperFrom;
        double upperRise;

        Term(Carrier observed, Carrier m, Carrier n, Carrier k) {
            x = m.frequencyHz - observed.frequencyHz;
            y = n.frequencyHz - observed.frequencyHz;
            z = k.frequencyHz - observed.frequencyHz;
            pulse = observed.pulseNumber;
            mPulse = m.pulseNumber;
            nPulse = n.pulseNumber;
            kPulse = k.pulseNumber;
        }

        boolean is(Carrier observed, Carrier m, Carrier n, Carrier k) {
            return y == n.frequencyHz - observed.frequencyHz
                    && z == k.frequencyHz - observed.frequencyHz
                    && x == m.frequencyHz - observed.frequencyHz
                    && pulse == observed.pulseNumber
                    && mPulse == m.pulseNumber
                    && nPulse == n.pulseNumber
                    && kPulse == k.pulseNumber;
        }
    }
}
