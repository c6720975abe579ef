package gnmodel.qot.request;

import gnmodel.api.network.Blocking;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.Slot;
import gnmodel.api.network.TransceiverMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Judges each request with its transceiver's whole grid lit. */
final class FullGridAdmission implements Admission {
    private final ModeTrials trials;
    private final Occupancy occupancy;

    FullGridAdmission(ModeTrials trials, Occupancy occupancy) {
        this.trials = trials;
        this.occupancy = occupancy;
    }

    @Override
    public Answer admit(Demand demand, List<TransceiverMode> modes) {
        PathRequest request = demand.request();
        List<ModeMargin> ways = new ArrayList<>();
        for (TransceiverMode mode : modes) {
            ways.clear();
            trials.attempt(demand.path(), request, mode).ifPresent(ways::add);
            if (ways.isEmpty() || demand.accepts(ways.get(0))) {
                break;
            }
        }
        if (!ways.isEmpty() && request.bidirectional()) {
            trials.attempt(demand.back().orElseThrow(), request, ways.get(0).mode())
                    .ifPresent(ways::add);
        }
        if (ways.size() < demand.ways().size()) {
            return Answer.unrouted(request, Blocking.NO_COMPUTED_SNR);
        }
        Answer answer = Answer.estimated(request, ways);
        TransceiverMode mode = ways.get(0).mode();
        if (!demand.accepts(ways.get(0))) {
            return answer.blocked(demand.infeasible());
        }
        if (ways.stream().anyMatch(way -> way.marginDb() < 0)) {
            return answer.blocked(Blocking.MODE_NOT_FEASIBLE);
        }
        if (demand.reservesTooLittle(mode)) {
            return answer.blocked(Blocking.NOT_ENOUGH_RESERVED_SPECTRUM);
        }
        Optional<List<Slot>> slots =
                occupancy.find(demand.lines(), request.slots(), demand.carriers(mode), demand.width());
        slots.ifPresent(found -> occupancy.take(demand.lines(), found));
        return slots.map(answer::served).orElseGet(() -> answer.blocked(Blocking.NO_SPECTRUM));
    }
}
