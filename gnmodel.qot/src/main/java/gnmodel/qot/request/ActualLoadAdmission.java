package gnmodel.qot.request;

import gnmodel.api.network.Blocking;
import gnmodel.api.network.Lightpath;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.Slot;
import gnmodel.api.network.TransceiverMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges each request among the carriers that are really lit, and admits none that takes an earlier one's margin. */
final class ActualLoadAdmission implements Admission {
    private final EstablishedLightpaths lit;
    private final Occupancy occupancy;

    ActualLoadAdmission(EstablishedLightpaths lit, Occupancy occupancy) {
        this.lit = lit;
        this.occupancy = occupancy;
    }

    @Override
    public Answer admit(Demand demand, List<TransceiverMode> modes) {
        Answer answer = attempt(demand, modes.get(0));
        // A slower mode needs no fewer carriers, so only a lack of margin is worth another try.
        for (int k = 1; k < modes.size() && answer.blocking().equals(Optional.of(demand.infeasible())); k++) {
            answer = attempt(demand, modes.get(k));
        }
        return answer;
    }

    /** Later requests have changed the load. */
    @Override
    public Answer settled(Answer answer) {
        return answer.blocking().isPresent()
                ? answer
                : Answer.estimated(
                                answer.request(),
                                IntStream.range(0, answer.backward().isPresent() ? 2 : 1)
                                        .mapToObj(k -> lit.margin(id(answer.request(), k)))
                                        .toList())
                        .served(answer.slots());
    }

    private Answer attempt(Demand demand, TransceiverMode mode) {
        PathRequest request = demand.request();
        if (demand.reservesTooLittle(mode)) {
            return Answer.unrouted(request, Blocking.NOT_ENOUGH_RESERVED_SPECTRUM);
        }
        List<Slot> slots = occupancy
                .find(demand.lines(), request.slots(), demand.carriers(mode), demand.width())
                .orElse(List.of());
        if (slots.isEmpty()) {
            return Answer.unrouted(request, Blocking.NO_SPECTRUM);
        }
        List<Double> carriersHz = Occupancy.carriersHz(slots, demand.width(), demand.carriers(mode));
        List<Lightpath> added = IntStream.range(0, demand.ways().size())
                .mapToObj(k -> Lightpath.builder(id(request, k), demand.ways().get(k), mode, carriersHz)
                        .slotWidthHz(request.spacingHz())
                        .transmitPowerW(request.transmitPowerW().orElseThrow())
                        .build())
                .toList();
        if (!added.stream().allMatch(lit::isCarried)) {
            return Answer.unrouted(request, Blocking.NO_COMPUTED_SNR);
        }
        Map<String, ModeMargin> margins = lit.tryAdding(
                added,
                all -> demand.accepts(Objects.requireNonNull(all.get(id(request, 0))))
                        && all.values().stream().allMatch(margin -> margin.marginDb() >= 0));
        Answer answer = Answer.estimated(
                request,
                added.stream()
                        .map(one -> Objects.requireNonNull(margins.get(one.id())))
                        .toList());
        if (!lit.has(id(request, 0))) {
            return answer.blocked(demand.infeasible());
        }
        occupancy.take(demand.lines(), slots);
        return answer.served(slots);
    }

    /** The prefix keeps the way back apart from any request's id. */
    private static String id(PathRequest request, int way) {
        return (way == 0 ? "> " : "< ") + request.id();
    }
}
