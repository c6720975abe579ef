package gnmodel.qot.request;

import gnmodel.api.network.Blocking;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.PathResponse;
import gnmodel.api.network.Slot;
import java.util.List;
import java.util.Optional;

/** The answer to a request. */
record Answer(
        PathRequest request,
        Optional<Blocking> blocking,
        Optional<ModeMargin> forward,
        Optional<ModeMargin> backward,
        List<Slot> slots)
        implements PathResponse {
    static Answer unrouted(PathRequest request, Blocking reason) {
        return new Answer(request, Optional.of(reason), Optional.empty(), Optional.empty(), List.of());
    }

    /** Not blocked, and without spectrum so far. The second margin, if any, is that of the way back. */
    static Answer estimated(PathRequest request, List<ModeMargin> ways) {
        return new Answer(
                request,
                Optional.empty(),
                Optional.of(ways.get(0)),
                ways.stream().skip(1).findFirst(),
                List.of());
    }

    Answer blocked(Blocking reason) {
        return new Answer(request, Optional.of(reason), forward, backward, List.of());
    }

    Answer served(List<Slot> given) {
        return new Answer(request, Optional.empty(), forward, backward, List.copyOf(given));
    }
}
