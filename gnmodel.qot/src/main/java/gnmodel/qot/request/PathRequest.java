package gnmodel.qot.request;

import gnmodel.qot.network.Node;
import gnmodel.qot.network.TransceiverType;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A wish for capacity between two transceivers.
 *
 * @param slots the spectrum that it asks for; empty for any
 */
public record PathRequest(String id, Way way, Signal signal, double bitRate, List<Slot> slots) {
    /**
     * Where it runs.
     *
     * @param strict whether it is blocked, rather than routed freely, if it cannot pass the given elements
     */
    public record Way(Node source, Node destination, List<Node> via, boolean strict, boolean bidirectional) {}

    /**
     * What it transmits.
     *
     * @param mode empty to have the best one chosen
     */
    public record Signal(
            TransceiverType type,
            Optional<TransceiverType.Mode> mode,
            double spacingHz,
            int mostChannels,
            double referenceW,
            double transmitW) {}

    /** A centre of 193.1 THz + n·6.25 GHz and a width of m·12.5 GHz, of which either may be left open. */
    public record Slot(OptionalInt n, OptionalInt m) {}

    /** This request with an earlier one's capacity and slots added. */
    PathRequest absorbing(PathRequest earlier) {
        return new PathRequest(
                id + " | " + earlier.id,
                way,
                signal,
                bitRate + earlier.bitRate,
                Stream.concat(slots.stream(), earlier.slots.stream()).toList());
    }
}
