package gnmodel.qot.request;

import gnmodel.api.qot.QotEstimator;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Lightpaths;
import gnmodel.qot.network.Network;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.Router;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers a batch of requests in order, so that earlier ones get the lower spectrum. */
public final class Planner {
    /**
     * Requests that are planned together.
     *
     * @param disjoint groups of request ids whose paths must share no link between ROADMs
     */
    public record Batch(List<PathRequest> requests, List<List<String>> disjoint) {}

    private final Router router;
    private final ModeTrials trials;
    private final Occupancy occupancy;

    private Planner(QotEstimator estimator, Network network, Equipment equipment) {
        router = new Router(network);
        trials = new ModeTrials(estimator, equipment);
        occupancy = new Occupancy(network, equipment.load().grid().band());
    }

    /** One model answers the whole batch. */
    public static List<PathResponse> plan(QotEstimator estimator, Network network, Equipment equipment, Batch batch) {
        return estimator.holding(held -> new Planner(held, network, equipment).plan(batch));
    }

    private List<PathResponse> plan(Batch batch) {
        List<PathRequest> requests = merged(batch);
        Routing routing = new Routing(router, requests, batch.disjoint());
        List<PathResponse> responses = new ArrayList<>();
        for (PathRequest request : requests) {
            try {
                responses.add(routing.path(request)
                        .map(path -> answer(request, path))
                        .orElseGet(() -> PathResponse.unrouted(request, routing.reason(request))));
            } catch (Lightpaths.OutOfBandException e) {
                responses.add(PathResponse.unrouted(request, PathResponse.Blocking.NO_COMPUTED_SNR));
            }
        }
        return responses;
    }

    /** Requests with a mode that differ only in capacity and slots become one, in the place of the last. */
    private static List<PathRequest> merged(Batch batch) {
        Set<String> grouped = batch.disjoint().stream().flatMap(List::stream).collect(Collectors.toSet());
        Map<Object, PathRequest> merged = new LinkedHashMap<>();
        for (PathRequest request : batch.requests()) {
            Object key = request.signal().mode().isEmpty() || grouped.contains(request.id())
                    ? request.id()
                    : List.of(request.way(), request.signal());
            PathRequest earlier = merged.remove(key);
            merged.put(key, earlier == null ? request : request.absorbing(earlier));
        }
        return List.copyOf(merged.values());
    }

    private PathResponse answer(PathRequest request, List<Node> path) {
        PathRequest.Signal signal = request.signal();
        Optional<List<Node>> back = router.reverse(path);
        if (request.way().bidirectional() && back.isEmpty()) {
            return PathResponse.unrouted(request, PathResponse.Blocking.NO_PATH);
        }
        Optional<Trial> chosen =
                signal.mode().map(mode -> trials.attempt(path, signal, mode)).or(() -> trials.choose(path, signal));
        if (chosen.isEmpty()) {
            return PathResponse.unrouted(request, PathResponse.Blocking.NO_FEASIBLE_BAUDRATE_WITH_SPACING);
        }
        Trial forward = chosen.get();
        Optional<Trial> backward = back.filter(unused -> request.way().bidirectional())
                .map(reverse -> trials.attempt(reverse, signal, forward.mode()));
        Function<PathResponse.Blocking, PathResponse> blocked =
                reason -> new PathResponse(request, Optional.of(reason), chosen, backward, List.of());
        if (signal.mode().isEmpty() && forward.marginDb() <= 0) {
            return blocked.apply(PathResponse.Blocking.NO_FEASIBLE_MODE);
        }
        if (forward.marginDb() < 0
                || backward.filter(trial -> trial.marginDb() < 0).isPresent()) {
            return blocked.apply(PathResponse.Blocking.MODE_NOT_FEASIBLE);
        }
        long carriers =
                Math.max(1, (long) Math.ceil(request.bitRate() / forward.mode().bitRate() - 1e-9));
        int width = Occupancy.width(signal.spacingHz());
        if (!request.slots().isEmpty()
                && request.slots().stream().allMatch(slot -> slot.m().isPresent())
                && request.slots().stream()
                                .mapToLong(slot -> slot.m().orElseThrow() / width)
                                .sum()
                        < carriers) {
            return blocked.apply(PathResponse.Blocking.NOT_ENOUGH_RESERVED_SPECTRUM);
        }
        List<List<Node>> lines = Stream.concat(Stream.of(path), back.stream())
                .flatMap(way -> Router.lines(way).stream())
                .toList();
        return occupancy
                .assign(lines, request.slots(), carriers, width)
                .map(slots -> new PathResponse(request, Optional.empty(), chosen, backward, slots))
                .orElseGet(() -> blocked.apply(PathResponse.Blocking.NO_SPECTRUM));
    }
}
