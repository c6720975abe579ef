package gnmodel.qot.request;

import gnmodel.qot.network.AmplifierSite;
import gnmodel.qot.network.Band;
import gnmodel.qot.network.Network;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.RoadmSite;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Which 6.25 GHz cells of each line are taken. Cell n starts at 193.1 THz + n·6.25 GHz. */
final class Occupancy {
    private static final double ANCHOR_HZ = 193.1e12;
    private static final double CELL_HZ = 6.25e9;
    private static final double GUARD_HZ = 25e9;

    /** Makes the cell of 0 Hz the first bit. */
    private static final int SHIFT = (int) (ANCHOR_HZ / CELL_HZ);

    private final BitSet usable;
    private final Map<List<String>, BitSet> taken = new HashMap<>();

    /** A guard band stays free at the two ends of the range of the network's amplifiers. */
    Occupancy(Network network, Band unamplified) {
        List<Band> bands = network.nodes().stream()
                .flatMap(node -> node instanceof AmplifierSite site ? site.bands().stream() : Stream.empty())
                .toList();
        usable = cells(List.of(new Band(
                bands.stream().mapToDouble(Band::lowestHz).min().orElse(unamplified.lowestHz() - GUARD_HZ) + GUARD_HZ,
                bands.stream().mapToDouble(Band::highestHz).max().orElse(unamplified.highestHz() + GUARD_HZ)
                        - GUARD_HZ)));
    }

    /** The width, in 12.5 GHz, of one carrier. */
    static int width(double spacingHz) {
        return (int) Math.ceil(spacingHz / (2 * CELL_HZ) - 1e-9);
    }

    /** Takes the asked slots on all the lines, placing what is left open first-fit; takes nothing if any does not fit. */
    Optional<List<PathResponse.Slot>> assign(
            List<List<Node>> lines, List<PathRequest.Slot> asked, long carriers, int width) {
        BitSet free = (BitSet) usable.clone();
        List<BitSet> occupied = new ArrayList<>();
        for (List<Node> line : lines) {
            line.forEach(node -> free.and(node instanceof AmplifierSite site ? cells(site.bands()) : usable));
            // A transceiver's patch to its ROADM is no shared line.
            if (line.size() > 2 || line.stream().allMatch(node -> node instanceof RoadmSite)) {
                occupied.add(taken.computeIfAbsent(
                        List.of(line.get(0).uid(), line.get(1).uid()), key -> new BitSet()));
            }
        }
        occupied.forEach(free::andNot);

        List<PathResponse.Slot> slots = new ArrayList<>();
        long missing = carriers;
        for (PathRequest.Slot slot : fixedFirst(asked)) {
            if (missing > 0 || slot.m().isPresent()) {
                Optional<PathResponse.Slot> placed =
                        place(free, slot, (int) Math.min(missing * width, free.size()), width);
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
        if (missing > 0) {
            return Optional.empty();
        }
        slots.forEach(
                slot -> occupied.forEach(cells -> cells.set(SHIFT + slot.n() - slot.m(), SHIFT + slot.n() + slot.m())));
        return Optional.of(slots);
    }

    private static List<PathRequest.Slot> fixedFirst(List<PathRequest.Slot> asked) {
        return asked.isEmpty()
                ? List.of(new PathRequest.Slot(OptionalInt.empty(), OptionalInt.empty()))
                : asked.stream()
                        .sorted(Comparator.comparingInt(slot ->
                                (slot.m().isPresent() ? 0 : 2) + (slot.n().isPresent() ? 0 : 1)))
                        .toList();
    }

    private static Optional<PathResponse.Slot> place(BitSet free, PathRequest.Slot slot, int wanted, int width) {
        int m = slot.m().orElse(wanted);
        if (slot.n().isPresent()) {
            int centre = SHIFT + slot.n().getAsInt();
            int room = Math.min(free.nextClearBit(centre) - centre, centre - 1 - free.previousClearBit(centre - 1));
            int fitting = slot.m().isPresent() ? m : Math.min(m, room / width * width);
            return fitting > 0 && fitting <= room
                    ? Optional.of(new PathResponse.Slot(centre - SHIFT, fitting))
                    : Optional.empty();
        }
        for (int start = free.nextSetBit(0); start >= 0; start = free.nextSetBit(free.nextClearBit(start))) {
            if (free.nextClearBit(start) - start >= 2 * m) {
                return Optional.of(new PathResponse.Slot(start + m - SHIFT, m));
            }
        }
        return Optional.empty();
    }

    private static BitSet cells(List<Band> bands) {
        BitSet cells = new BitSet();
        for (Band band : bands) {
            int from = (int) Math.ceil(band.lowestHz() / CELL_HZ - 1e-6);
            cells.set(from, Math.max(from, (int) Math.floor(band.highestHz() / CELL_HZ + 1e-6)));
        }
        return cells;
    }
}
