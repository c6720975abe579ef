package gnmodel.qot.request;

import gnmodel.api.Units;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Text;
import gnmodel.api.input.Warning;
import gnmodel.api.network.Blocking;
import gnmodel.api.network.Loading;
import gnmodel.api.network.Network;
import gnmodel.api.network.Node;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.PathResponse;
import gnmodel.api.network.ReferenceLoad;
import gnmodel.api.network.RequestBatch;
import gnmodel.api.network.Terminal;
import gnmodel.api.network.TransceiverMode;
import gnmodel.api.qot.QotEstimator;
import gnmodel.qot.network.Router;
import gnmodel.qot.network.Routes;
import gnmodel.qot.network.Way;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers a batch of requests in order, so that earlier ones get the lower spectrum. */
public final class Planner {
    private final Network network;
    private final Router router;
    private final Admission admission;

    public Planner(QotEstimator estimator, Network network, Router router, Routes routes, Loading loading) {
        this.network = network;
        this.router = router;
        Occupancy occupancy = new Occupancy(network);
        this.admission = switch (loading) {
            case FULL -> new FullGridAdmission(new ModeTrials(estimator, network.equipment(), routes), occupancy);
            case ACTUAL -> new ActualLoadAdmission(new EstablishedLightpaths(estimator, network, routes), occupancy);
        };
    }

    public List<PathResponse> plan(RequestBatch batch, Consumer<Warning> warnings) {
        List<PathRequest> requests = merged(batch);
        Routing routing = new Routing(network, router, requests, batch.groups());
        List<Answer> answers = new ArrayList<>();
        for (PathRequest request : requests) {
            answers.add(routing.path(request)
                    .map(path -> answer(request, path))
                    .orElseGet(() -> Answer.unrouted(request, routing.reason(request))));
        }
        answers.replaceAll(admission::settled);
        answers.stream()
                .flatMap(answer -> Stream.concat(answer.forward().stream(), answer.backward().stream()))
                .flatMap(trial -> trial.report().warnings().stream())
                .forEach(text -> warnings.accept(Warning.of("", text)));
        return List.copyOf(answers);
    }

    /** Requests with a mode that differ only in capacity and slots become one, in the place of the last. */
    private List<PathRequest> merged(RequestBatch batch) {
        Set<String> grouped = batch.groups().stream()
                .flatMap(group -> group.requestIds().stream())
                .collect(Collectors.toSet());
        Map<Object, PathRequest> merged = new LinkedHashMap<>();
        for (PathRequest given : batch.requests()) {
            PathRequest request = completed(given);
            Object key = request.mode().isEmpty() || grouped.contains(request.id())
                    ? request.id()
                    : request.toBuilder().id("").bitRateBps(0).slots(List.of()).build();
            PathRequest earlier = merged.remove(key);
            merged.put(
                    key,
                    earlier == null
                            ? request
                            : request.toBuilder()
                                    .id(request.id() + " | " + earlier.id())
                                    .bitRateBps(request.bitRateBps() + earlier.bitRateBps())
                                    .slots(Stream.concat(request.slots().stream(), earlier.slots().stream())
                                            .toList())
                                    .build());
        }
        return List.copyOf(merged.values());
    }

    /** Checks the names, which a request made in code may have wrong, and fills in the powers. */
    private PathRequest completed(PathRequest request) {
        try {
            request.via().forEach(network::node);
            for (String end : List.of(request.source(), request.destination())) {
                if (!(network.node(end) instanceof Terminal)) {
                    throw new InputException(Text.quote(end) + " is no transceiver");
                }
            }
        } catch (InputException e) {
            throw e.at("request " + Text.quote(request.id()));
        }
        ReferenceLoad load = network.equipment().load();
        double referenceW = request.referencePowerW().orElse(load.channel().powerW());
        return request.toBuilder()
                .referencePowerW(referenceW)
                .transmitPowerW(request.transmitPowerW()
                        .orElse(load.transmitPowerDbm().isPresent() ? Units.fromDbm(load.launchDbm()) : referenceW))
                .build();
    }

    private Answer answer(PathRequest request, List<Node> path) {
        Demand demand = new Demand(request, new Way(path), router.reverse(path).map(Way::new));
        if (request.bidirectional() && demand.back().isEmpty()) {
            return Answer.unrouted(request, Blocking.NO_PATH);
        }
        List<TransceiverMode> modes = ModeTrials.candidates(request);
        return modes.isEmpty()
                ? Answer.unrouted(request, Blocking.NO_FEASIBLE_BAUDRATE_WITH_SPACING)
                : admission.admit(demand, modes);
    }
}
