package gnmodel.impl.integral;

import gnmodel.impl.kernel.Field;
import gnmodel.impl.kernel.Piece;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The glass at one frequency, with the ends of its pieces in order of accumulated dispersion. That order lets one
 * running sum evaluate the analytic kernel H for any carrier's power profile.
 *
 * <p>The {@link Field} is a sum over the ends, X = Σ c·e^(−iθB). Here c = w/(a + iθβ) at a piece's start, and −e^(−aℓ) times
 * that at its exit; c̄ is the same with −β. On the real axis K = |X|² is the real part of
 *
 * <pre>H(θ) = Σ c·c̄ + 2 Σ c·c̄′·e^(−iθ(B − B′)),    the second sum over pairs with B′ before B</pre>
 *
 * <p>As B − B′ ≥ 0, every term decays on the {@link Lattice}'s ray. In {@code table}, c is {@code weight·response}, c̄ is
 * {@code weight·mirrored}, and {@code earlier} is Σ c̄′·e^(−iθ(B − B′)) over the ends so far. Spans that add as powers
 * are separate runs, with no pairs between them.
 */
public final class DispersionMap {
    /** Below this phase across the whole link, in radians, the kernel is a parabola. */
    private static final double FLAT_PHASE = 0.3;

    /** A map keeps its phases, of about 3 kB a piece, only up to this many pieces. */
    static final int MOST_KEPT_PIECES = 4000;

    /** Pieces whose fields add, and the kernel |X|² of just those pieces. */
    public record Source(List<Piece> pieces, KernelTable kernel) {}

    /** One end of a piece, with the dispersion since the previous end and, if it is kept, its phase. */
    private record End(
            int entry,
            int piece,
            boolean isExit,
            double gap,
            @Nullable RayValues phase) {}

    private record Mark(int entry, int piece, boolean isExit, double dispersion) {}

    /** Ends whose fields add, and how many times their power counts. */
    private record Run(List<End> ends, int times) {}

    private final Glass glass;
    private final boolean coherent;
    private final Caches caches;
    private final double[] beta2;
    private final double[] gamma;
    private final List<Run> runs = new ArrayList<>();
    private final int from;
    private final int to;
    private double range;

    /** Its tables reach to the given frequency product. */
    public DispersionMap(Load load, double frequencyHz, boolean coherent, double largestProduct, Caches caches) {
        this.glass = load.glass;
        this.coherent = coherent;
        this.caches = caches;
        this.beta2 = glass.beta2(frequencyHz);
        this.gamma = glass.relativeGamma(frequencyHz);
        List<Mark> marks = new ArrayList<>();
        double dispersion = 0;
        for (int s = 0; s < glass.entries(); s++) {
            for (int repeat = 0; repeat < (coherent ? glass.count(s) : 1); repeat++) {
                for (int p = glass.firstPiece(s); p < glass.firstPiece(s + 1); p++) {
                    marks.add(new Mark(s, p, false, dispersion));
                    dispersion += beta2[p] * glass.lengthM(p);
                    marks.add(new Mark(s, p, true, dispersion));
                }
            }
            if (!coherent || s == glass.entries() - 1) {
                addRun(marks, coherent ? 1 : glass.count(s));
                marks.clear();
                dispersion = 0;
            }
        }
        from = Math.max(Lattice.REACH, (int) Lattice.place(Math.log(FLAT_PHASE / (Field.THETA_PER_HZ2 * range))));
        to = Math.min(
                Lattice.SIZE - Lattice.REACH, Math.max(from + 1, (int) Lattice.place(Math.log(largestProduct)) + 4));
    }

    private void addRun(List<Mark> marks, int times) {
        marks.sort(Comparator.comparingDouble(Mark::dispersion));
        List<End> ends = new ArrayList<>();
        Map<Double, RayValues> phases = new HashMap<>();
        double previous = marks.get(0).dispersion();
        for (Mark mark : marks) {
            // Dropping the last bits makes a fibre's gap the same wherever in a route it lies.
            double gap =
                    Double.longBitsToDouble((Double.doubleToLongBits(mark.dispersion() - previous) + 0x800) & ~0xfffL);
            ends.add(new End(
                    mark.entry(),
                    mark.piece(),
                    mark.isExit(),
                    gap,
                    gap == 0 || glass.size() > MOST_KEPT_PIECES ? null : phases.computeIfAbsent(gap, caches::phase)));
            previous = mark.dispersion();
        }
        range = Math.max(range, previous - marks.get(0).dispersion());
        runs.add(new Run(ends, times));
    }

    /** The kernel for a pump's profile on some entries, without the mean γ. */
    KernelTable table(Carrier pump, BitSet entries) {
        return table(pump, entries, runs);
    }

    /** The same for all the spans of one entry, in a map that is not coherent. */
    KernelTable table(Carrier pump, int entry) {
        return table(pump, pump.lit, List.of(runs.get(entry)));
    }

    private KernelTable table(Carrier pump, BitSet entries, List<Run> summed) {
        int low = from - Lattice.REACH;
        int high = to + Lattice.REACH;
        boolean flat = range * Field.THETA_PER_HZ2 * Lattice.PRODUCT[from] < FLAT_PHASE / 2;
        RayValues sum = new RayValues();
        RayValues earlier = new RayValues();
        RayValues response = new RayValues();
        RayValues mirrored = new RayValues();
        double attenuation = Double.NaN;
        double beta = Double.NaN;
        double atZero = 0;
        for (Run run : summed) {
            earlier.clear();
            double field = 0;
            for (End end : run.ends()) {
                if (end.gap() != 0) {
                    earlier.multiply(end.phase() != null ? end.phase() : caches.phase(end.gap()), low, high);
                }
                int p = end.piece();
                if (!entries.get(end.entry()) || pump.weight[p] == 0) {
                    continue;
                }
                if (attenuation != pump.attenuationPerM[p] || beta != beta2[p]) {
                    attenuation = pump.attenuationPerM[p];
                    beta = beta2[p];
                    response.setResponse(attenuation, beta, low, high);
                    mirrored.setResponse(attenuation, -beta, low, high);
                }
                double weight = weight(pump, p) * (end.isExit() ? -Math.exp(-attenuation * glass.lengthM(p)) : 1);
                field += weight / attenuation;
                // Half of the end joins the running sum first, which gives its own term c·c̄ in the same product.
                earlier.add(weight / 2, mirrored, low, high);
                sum.addProduct(2 * weight * run.times(), response, earlier, low, high);
                earlier.add(weight / 2, mirrored, low, high);
            }
            atZero += run.times() * field * field;
        }
        return new KernelTable(sum, atZero, flat ? to : from, to);
    }

    /** The parts of a pump's kernel that add as powers: the whole link if it is coherent, or else each entry alone. */
    public List<Source> sources(Carrier pump, BitSet entries) {
        if (coherent) {
            return List.of(new Source(crossed(pump, entries), table(pump, entries)));
        }
        // The noise is quadratic in the field, so √N times one span's field stands for N spans.
        return entries.stream()
                .mapToObj(s -> new Source(
                        pieces(pump, s, Math.sqrt(glass.count(s))), table(pump, entries, List.of(runs.get(s)))))
                .toList();
    }

    /** The pieces that a pump crosses from its transmitter on, with no weight outside the given entries. */
    private List<Piece> crossed(Carrier pump, BitSet entries) {
        List<Piece> pieces = new ArrayList<>();
        for (int s = pump.lit.nextSetBit(0); s < entries.length(); s++) {
            Collections.nCopies(glass.count(s), pieces(pump, s, entries.get(s) ? 1 : 0))
                    .forEach(pieces::addAll);
        }
        return pieces;
    }

    /** One span of an entry, with its field scaled. */
    private List<Piece> pieces(Carrier pump, int entry, double scale) {
        List<Piece> pieces = new ArrayList<>();
        for (int p = glass.firstPiece(entry); p < glass.firstPiece(entry + 1); p++) {
            pieces.add(new Piece(scale * weight(pump, p), pump.attenuationPerM[p], beta2[p], glass.lengthM(p)));
        }
        return pieces;
    }

    /**
     * The observed channel lies as far on one side of this frequency as the pump does on the other, so its relative γ is
     * the square of this one's over the pump's.
     */
    private double weight(Carrier pump, int piece) {
        return pump.weight[piece] * gamma[piece] * gamma[piece];
    }
}
