package gnmodel.qot.request;

import gnmodel.api.network.AmplifierSite;
import gnmodel.api.network.Band;
import gnmodel.api.network.Network;
import gnmodel.api.network.Node;
import gnmodel.api.network.Slot;
import gnmodel.api.network.SlotWish;
import gnmodel.qot.network.Router;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which 6.25 GHz cells of each line are taken. Cell n starts at 193.1 THz + n·6.25 GHz. */
final class Occupancy {
    private static final double ANCHOR_HZ = 193.1e12;
    private static final double CELL_HZ = 6.25e9;
    private static final double GUARD_HZ = 25e9;

    /** Makes the cell of 0 Hz the first bit. */
    private static final int SHIFT = (int) (ANCHOR_HZ / CELL_HZ);

    private final BitSet usable;
    private final Map<Network.Connection, BitSet> taken = new HashMap<>();

    /** A guard band stays free at the two ends of the range of the network's amplifiers. */
    Occupancy(Network network) {
        Band unamplified = network.equipment().load().grid().band();
        List<Band> bands = network.nodes().stream()
                .flatMap(node -> node instanceof AmplifierSite site ? site.bands().stream() : Stream.empty())
                .toList();
        usable = cells(
                bands.stream().mapToDouble(Band::lowestHz).min().orElse(unamplified.lowestHz() - GUARD_HZ) + GUARD_HZ,
                bands.stream().mapToDouble(Band::highestHz).max().orElse(unamplified.highestHz() + GUARD_HZ)
                        - GUARD_HZ);
    }

    /** The width, in 12.5 GHz, of one carrier. */
    static int width(double spacingHz) {
        return (int) Math.ceil(spacingHz / (2 * CELL_HZ) - 1e-9);
    }

    /** The centres of the carriers that fit into some slots, side by side about the middle of each. */
    static List<Double> carriersHz(List<Slot> slots, int width, long most) {
        return slots.stream()
                .flatMap(slot -> IntStream.range(0, slot.m() / width)
                        .mapToObj(k -> slot.centreHz() + (2 * k + 1 - slot.m() / width) * width * CELL_HZ))
                .limit(most)
                .toList();
    }

    void take(List<List<Node>> lines, List<Slot> slots) {
        lines.stream()
                .flatMap(line -> Router.link(line).stream())
                .map(link -> taken.computeIfAbsent(link, key -> new BitSet()))
                .forEach(cells ->
                        slots.forEach(slot -> cells.set(SHIFT + slot.n() - slot.m(), SHIFT + slot.n() + slot.m())));
    }

    /** The asked slots, with what is left open placed first-fit; empty if any is not free on all the lines. */
    Optional<List<Slot>> find(List<List<Node>> lines, List<SlotWish> asked, long carriers, int width) {
        BitSet free = (BitSet) usable.clone();
        for (List<Node> line : lines) {
            line.forEach(node -> free.and(node instanceof AmplifierSite site ? cells(site.bands()) : usable));
            Router.link(line).map(taken::get).ifPresent(free::andNot);
        }

        List<Slot> slots = new ArrayList<>();
        long missing = carriers;
        for (SlotWish slot : fixedFirst(asked)) {
            if (missing > 0 || slot.m().isPresent()) {
                Optional<Slot> placed = place(free, slot, (int) Math.min(missing * width, free.size()), width);
                if (placed.isEmpty()) {
                    return Optional.empty();
                }
                slots.add(placed.get());
                free.clear(
                        SHIFT + placed.get().n() - placed.get().m(),
                        SHIFT + placed.get().n() + placed.get().m());
                missing -= placed.get().m() / width;
            }
        }
        return missing > 0 ? Optional.empty() : Optional.of(slots);
    }

    private static List<SlotWish> fixedFirst(List<SlotWish> asked) {
        return asked.isEmpty()
                ? List.of(new SlotWish(OptionalInt.empty(), OptionalInt.empty()))
                : asked.stream()
                        .sorted(Comparator.comparingInt(slot ->
                                (slot.m().isPresent() ? 0 : 2) + (slot.n().isPresent() ? 0 : 1)))
                        .toList();
    }

    private static Optional<Slot> place(BitSet free, SlotWish slot, int wanted, int width) {
        int m = slot.m().orElse(wanted);
        if (slot.n().isPresent()) {
            int centre = SHIFT + slot.n().getAsInt();
            int room = Math.min(free.nextClearBit(centre) - centre, centre - 1 - free.previousClearBit(centre - 1));
            int fitting = slot.m().isPresent() ? m : Math.min(m, room / width * width);
            return fitting > 0 && fitting <= room ? Optional.of(new Slot(centre - SHIFT, fitting)) : Optional.empty();
        }
        for (int start = free.nextSetBit(0); start >= 0; start = free.nextSetBit(free.nextClearBit(start))) {
            if (free.nextClearBit(start) - start >= 2 * m) {
                return Optional.of(new Slot(start + m - SHIFT, m));
            }
        }
        return Optional.empty();
    }

    private static BitSet cells(List<Band> bands) {
        BitSet cells = new BitSet();
        bands.forEach(band -> cells.or(cells(band.lowestHz(), band.highestHz())));
        return cells;
    }

    private static BitSet cells(double lowestHz, double highestHz) {
        BitSet cells = new BitSet();
        int from = (int) Math.ceil(lowestHz / CELL_HZ - 1e-6);
        cells.set(from, Math.max(from, (int) Math.floor(highestHz / CELL_HZ + 1e-6)));
        return cells;
    }
}
