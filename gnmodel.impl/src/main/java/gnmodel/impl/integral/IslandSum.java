package gnmodel.impl.integral;

import gnmodel.api.ChannelNoise;
import gnmodel.impl.support.Work;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Sums the islands of one observed channel after another. Each thread has its own. */
final class IslandSum implements ChannelSum {
    /**
     * An island is left out if it is estimated below this fraction of the self-channel one. The estimate uses only the
     * island's own channels, so adding a channel never removes an island.
     */
    private static final double NEGLIGIBLE = 5e-5;

    /** Beyond this many mean widths from an axis, an island's extent across that axis no longer matters. */
    private static final double DISTANT = 4;

    /** The typical distance from an axis of an island's noise, beyond its nearest edge, in mean widths. */
    private static final double INSET = 0.4;

    private final Load load;
    private final Carrier[] carriers;
    private final Kernels kernels;
    private final FormatCorrection correction;
    private final double @Nullable [] spanWeights;
    private final double densest;
    private final double narrowestBd;
    private final double[] envelope = new double[100];

    private int index;
    private Carrier observed;
    private double threshold;
    private double self;
    private double cross;
    private double multi;

    /** The span weights are null if all carriers have one profile. */
    IslandSum(Load load, Kernels kernels, FormatCorrection correction, double @Nullable [] spanWeights) {
        this.load = load;
        this.carriers = load.carriers;
        this.kernels = kernels;
        this.correction = correction;
        this.spanWeights = spanWeights;
        this.densest = Arrays.stream(carriers)
                .mapToDouble(carrier -> carrier.density)
                .max()
                .orElse(0);
        this.narrowestBd = Arrays.stream(carriers)
                .mapToDouble(carrier -> carrier.rateBd)
                .min()
                .orElse(0);
        this.observed = carriers[0];
    }

    @Override
    public Parts noiseToSignal(int carrier) {
        index = carrier;
        observed = carriers[carrier];
        cross = 0;
        multi = 0;
        addSelf();
        for (int pump = 0; pump < carriers.length; pump++) {
            if (pump != index) {
                addPair(pump);
            }
            addAlongAxis(pump);
        }
        addRows(-1);
        addRows(1);
        double gamma = load.glass.meanGamma(observed.frequencyHz);
        double scale = 16.0 / 27 * gamma * gamma / (observed.density * observed.rateBd);
        return new Parts(scale * self, scale * cross, scale * multi, OptionalDouble.empty());
    }

    private void addSelf() {
        Island island = Island.of(observed, observed, observed, observed);
        // With a dispersion slope, the kernel is widest at one end of the band.
        Arrays.fill(envelope, 0);
        for (Carrier at : List.of(carriers[0], carriers[carriers.length - 1], observed)) {
            kernels.select(index, at.frequencyHz, observed.lit);
            kernels.envelope(envelope);
        }
        double gaussian = Math.max(0, kernels.island(island)) * observed.density * observed.density * observed.density;
        threshold = NEGLIGIBLE * gaussian;
        self = gaussian * correction.factor(observed, observed, observed.lit, () -> island);
    }

    /** The cross-phase island and its mirror image. Only the pump's power profile enters them. */
    private void addPair(int pumpIndex) {
        Carrier victim = observed;
        Carrier pump = carriers[pumpIndex];
        BitSet entries = pump.litAmong(victim.lit);
        if (entries.isEmpty()) {
            return;
        }
        kernels.select(pumpIndex, (victim.frequencyHz + pump.frequencyHz) / 2, entries);
        double distance = Math.abs(pump.frequencyHz - victim.frequencyHz);
        double value = distance >= DISTANT * (victim.rateBd + pump.rateBd) / 2
                ? kernels.distantPair(victim.rateBd, pump.rateBd, distance)
                : kernels.island(Island.of(victim, victim, pump, pump));
        double factor = correction.factor(victim, pump, entries, () -> Island.of(victim, victim, pump, pump));
        cross += 2 * Math.max(0, value) * victim.density * pump.density * pump.density * factor;
    }

    /** Islands with f + x in the observed channel, and the other two waves in channels close to each other. */
    private void addAlongAxis(int n) {
        Carrier pump = carriers[n];
        double rate = observed.rateBd;
        double y = inset(pump);
        for (int step = -1; step <= 1; step += 2) {
            for (int k = n + step; k >= 0 && k < carriers.length; k += step) {
                Carrier other = carriers[k];
                if (Math.abs(other.frequencyHz - pump.frequencyHz) >= rate + (pump.rateBd + load.widestRateBd) / 2) {
                    break;
                }
                double gap = pump.gap(other);
                double reach = Math.max(0, rate - gap);
                double size =
                        reach * reach * Math.min(reach, pump.rateBd) * observed.density * pump.density * other.density;
                if (size * envelope((gap + INSET * Math.min(rate, pump.rateBd)) * y) > threshold) {
                    add(index, n, k);
                }
            }
        }
    }

    /** Islands off both axes, with m walking away from the observed channel on one side. */
    private void addRows(int step) {
        double widest = load.widestRateBd;
        double nearest = INSET * (observed.rateBd + narrowestBd) / 2;
        for (int m = index + step; m >= 0 && m < carriers.length; m += step) {
            Work.checkInterrupt();
            double most = observed.rateBd * widest * widest * densest * densest * densest;
            if (most * envelope(leastInset(carriers[m]) * nearest) <= threshold) {
                break;
            }
            addRow(m, -1);
            addRow(m, 1);
        }
    }

    /** Each unordered pair of m and n comes up once, with n at least as far out as m. */
    private void addRow(int m, int step) {
        Carrier inner = carriers[m];
        double x = inset(inner);
        double size = observed.rateBd * inner.rateBd * inner.density;
        int start = Math.abs(m - index) + (step < 0 && m > index ? 1 : 0);
        for (int n = index + step * start; n >= 0 && n < carriers.length; n += step) {
            Carrier outer = carriers[n];
            if (size * load.widestRateBd * densest * densest * envelope(x * leastInset(outer)) <= threshold) {
                break;
            }
            if (size * outer.rateBd * outer.density * outer.density * envelope(x * inset(outer)) > threshold) {
                double centre = inner.frequencyHz + outer.frequencyHz - observed.frequencyHz;
                double reach = (observed.rateBd + inner.rateBd + outer.rateBd) / 2;
                double margin = reach + load.widestRateBd / 2;
                for (int k = load.firstFrom(centre - margin);
                        k < carriers.length && carriers[k].frequencyHz < centre + margin;
                        k++) {
                    if (Math.abs(carriers[k].frequencyHz - centre) < 0.98 * (reach + carriers[k].rateBd / 2)) {
                        add(m, n, k);
                    }
                }
            }
        }
    }

    private void add(int mIndex, int nIndex, int kIndex) {
        Carrier victim = observed;
        Carrier m = carriers[mIndex];
        Carrier n = carriers[nIndex];
        Carrier k = carriers[kIndex];
        BitSet entries = k.litAmong(n.litAmong(m.litAmong(victim.lit)));
        if (entries.isEmpty()) {
            return;
        }
        // Where log power is linear in frequency, the four profiles combine into k's alone.
        kernels.select(kIndex, (m.frequencyHz + n.frequencyHz) / 2, entries);
        double x = Math.abs(m.frequencyHz - victim.frequencyHz);
        double y = Math.abs(n.frequencyHz - victim.frequencyHz);
        double value = x >= DISTANT * (victim.rateBd + m.rateBd) / 2 && y >= DISTANT * (victim.rateBd + n.rateBd) / 2
                ? volume(m, n, k) * kernels.at(x * y)
                : kernels.island(Island.of(victim, m, n, k));
        value = Math.max(0, value)
                * m.density
                * n.density
                * k.density
                * ripple(m, n, k, entries)
                * (mIndex == nIndex ? 1 : 2);
        if (nIndex == kIndex || nIndex == mIndex) {
            value *= correction.factor(victim, n, entries, () -> Island.of(victim, m, n, k));
        } else if (mIndex == kIndex) {
            value *= correction.factor(victim, m, entries, () -> Island.of(victim, n, m, k));
        }
        if (ChannelSum.source(index, mIndex, nIndex, kIndex) == ChannelNoise.Source.CROSS) {
            cross += value;
        } else {
            multi += value;
        }
    }

    /** Corrects for launch powers that are not log-linear in frequency, span by span. */
    private double ripple(Carrier m, Carrier n, Carrier k, BitSet entries) {
        if (spanWeights == null) {
            return 1;
        }
        double actual = 0;
        double assumed = 0;
        for (int s = entries.nextSetBit(0); s >= 0; s = entries.nextSetBit(s + 1)) {
            double weight = spanWeights[s] * k.pattern[s];
            actual += weight * m.pattern[s] * n.pattern[s] / observed.pattern[s];
            assumed += weight * k.pattern[s];
        }
        return assumed > 0 ? actual / assumed : 1;
    }

    /** The convolution of the four rectangles, as a fourth difference of |d|³/12. */
    private double volume(Carrier m, Carrier n, Carrier k) {
        double offset = m.frequencyHz + n.frequencyHz - k.frequencyHz - observed.frequencyHz;
        double wide = (observed.rateBd + m.rateBd) / 2;
        double flat = (observed.rateBd - m.rateBd) / 2;
        return (difference(offset + wide, n, k)
                        + difference(offset - wide, n, k)
                        - difference(offset + flat, n, k)
                        - difference(offset - flat, n, k))
                / 12;
    }

    private static double difference(double offset, Carrier n, Carrier k) {
        double wide = (n.rateBd + k.rateBd) / 2;
        double flat = (n.rateBd - k.rateBd) / 2;
        return cube(offset + wide) + cube(offset - wide) - cube(offset + flat) - cube(offset - flat);
    }

    private static double cube(double value) {
        return Math.abs(value * value * value);
    }

    private double inset(Carrier other) {
        return observed.gap(other) + INSET * (observed.rateBd + other.rateBd) / 2;
    }

    /** A lower bound on the inset of this carrier and of all beyond it. */
    private double leastInset(Carrier other) {
        double distance = Math.abs(other.frequencyHz - observed.frequencyHz);
        return Math.max(INSET * distance, distance - (1 - INSET) * (observed.rateBd + load.widestRateBd) / 2);
    }

    private double envelope(double product) {
        return envelope[Math.max(0, Math.min(Math.getExponent(product), envelope.length - 1))];
    }
}
