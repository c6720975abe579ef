package gnmodel.impl.integral;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Carriers of one pulse and one route on evenly spaced slots, some of which may be empty, as flat arrays by slot. */
final class Comb {
    /** A sparser comb is quicker to sum channel by channel. */
    private static final int MOST_SLOTS_PER_CARRIER = 3;

    final int slots;
    final double spacingHz;
    final int[] slotOfCarrier;

    /** An empty slot has the carrier before it, with no density. */
    final int[] carrier;

    final double[] density;

    /** The share of the upper anchor. */
    final double[] fraction;

    /** The next slot with other anchors. */
    final int[] anchorsEnd;

    /** By the sum of the slots of m and n: the node below their middle, the way to the next, and the first sum past it. */
    final int[] node;

    final double[] along;
    final int[] nodeEnd;

    /** What neighbours share, as {@link Overlaps} counts it. */
    final double overlap;

    private Comb(Load load, Anchors anchors, FrequencyNodes nodes, Overlaps overlaps, int closest) {
        double[] frequenciesHz = load.frequenciesHz;
        spacingHz = frequenciesHz[closest + 1] - frequenciesHz[closest];
        overlap = overlaps.share(closest, closest + 1);
        slotOfCarrier = new int[frequenciesHz.length];
        Arrays.setAll(slotOfCarrier, c -> (int) Math.rint((frequenciesHz[c] - frequenciesHz[0]) / spacingHz));
        slots = slotOfCarrier[frequenciesHz.length - 1] + 1;
        carrier = new int[slots];
        density = new double[slots];
        fraction = new double[slots];
        anchorsEnd = new int[slots];
        for (int slot = slots - 1, c = frequenciesHz.length - 1; slot >= 0; slot--) {
            int after = c;
            c -= slotOfCarrier[c] > slot ? 1 : 0;
            carrier[slot] = c;
            density[slot] = slotOfCarrier[c] == slot ? load.carriers[c].density : 0;
            fraction[slot] = anchors.fraction[c];
            boolean same = slot < slots - 1
                    && anchors.lower[c] == anchors.lower[after]
                    && anchors.upper[c] == anchors.upper[after];
            anchorsEnd[slot] = same ? anchorsEnd[slot + 1] : slot + 1;
        }
        node = new int[2 * slots - 1];
        along = new double[node.length];
        nodeEnd = new int[node.length];
        for (int sum = node.length - 1; sum >= 0; sum--) {
            double middleHz = frequenciesHz[0] + sum * spacingHz / 2;
            node[sum] = nodes.below(middleHz);
            along[sum] = nodes.fraction(node[sum], middleHz);
            nodeEnd[sum] = sum < node.length - 1 && node[sum + 1] == node[sum] ? nodeEnd[sum + 1] : sum + 1;
        }
    }

    /** Null if the load is no such comb. */
    static @Nullable Comb of(Load load, Anchors anchors, FrequencyNodes nodes, Overlaps overlaps) {
        double[] frequenciesHz = load.frequenciesHz;
        Carrier first = load.carriers[0];
        int closest = 0;
        double spacingHz = Double.MAX_VALUE;
        for (int c = 1; c < frequenciesHz.length; c++) {
            if (frequenciesHz[c] - frequenciesHz[c - 1] < spacingHz) {
                closest = c - 1;
                spacingHz = frequenciesHz[c] - frequenciesHz[c - 1];
            }
        }
        double bandHz = frequenciesHz[frequenciesHz.length - 1] - first.frequencyHz;
        // Beyond next neighbours, no slopes may overlap.
        if (bandHz == 0
                || spacingHz < first.pulse.reachHz()
                || bandHz > spacingHz * MOST_SLOTS_PER_CARRIER * frequenciesHz.length) {
            return null;
        }
        for (Carrier other : load.carriers) {
            double offsetHz = other.frequencyHz - first.frequencyHz;
            if (other.pulseNumber != first.pulseNumber
                    || !other.lit.equals(first.lit)
                    || Math.rint(offsetHz / spacingHz) * spacingHz != offsetHz) {
                return null;
            }
        }
        return new Comb(load, anchors, nodes, overlaps, closest);
    }
}
