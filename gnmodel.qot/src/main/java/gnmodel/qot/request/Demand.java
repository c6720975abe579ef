package gnmodel.qot.request;

import gnmodel.api.network.Blocking;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.Node;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.TransceiverMode;
import gnmodel.qot.network.Router;
import gnmodel.qot.network.Way;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A request with its route.
 *
 * @param back the way back through the same hubs, where its spectrum is kept free too
 */
record Demand(PathRequest request, Way path, Optional<Way> back) {
    /** The ways that must be feasible. */
    List<Way> ways() {
        return request.bidirectional() ? List.of(path, back.orElseThrow()) : List.of(path);
    }

    List<List<Node>> lines() {
        return Stream.concat(Stream.of(path), back.stream())
                .flatMap(way -> Router.lines(way.nodes()).stream())
                .toList();
    }

    int width() {
        return Occupancy.width(request.spacingHz());
    }

    long carriers(TransceiverMode mode) {
        return Math.max(1, (long) Math.ceil(request.bitRateBps() / mode.bitRateBps() - 1e-9));
    }

    /** Whether the slots that it asks for, if it gives all their widths, are too few for a mode. */
    boolean reservesTooLittle(TransceiverMode mode) {
        return !request.slots().isEmpty()
                && request.slots().stream().allMatch(slot -> slot.m().isPresent())
                && request.slots().stream()
                                .mapToLong(slot -> slot.m().orElseThrow() / width())
                                .sum()
                        < carriers(mode);
    }

    /** As in GNPy, a given mode may have a margin of zero, while a chosen one needs more. */
    boolean accepts(ModeMargin forward) {
        return request.mode().isPresent() ? forward.marginDb() >= 0 : forward.marginDb() > 0;
    }

    Blocking infeasible() {
        return request.mode().isPresent() ? Blocking.MODE_NOT_FEASIBLE : Blocking.NO_FEASIBLE_MODE;
    }
}
