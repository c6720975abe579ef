package gnmodel.qot.request;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The answer to a request.
 *
 * @param forward present if a route was estimated, even where the request is blocked
 * @param backward likewise, for a bidirectional request
 */
public record PathResponse(
        PathRequest request,
        Optional<Blocking> blocking,
        Optional<Trial> forward,
        Optional<Trial> backward,
        List<Slot> slots) {
    /** Why a request gets no service. */
    public enum Blocking {
        NO_PATH,
        NO_PATH_WITH_CONSTRAINT,
        NO_FEASIBLE_BAUDRATE_WITH_SPACING,
        /** No channel of the transceiver lies in the route's bands. */
        NO_COMPUTED_SNR,
        NO_FEASIBLE_MODE,
        MODE_NOT_FEASIBLE,
        NO_SPECTRUM,
        NOT_ENOUGH_RESERVED_SPECTRUM
    }

    /** A centre of 193.1 THz + n·6.25 GHz and a width of m·12.5 GHz. */
    public record Slot(int n, int m) {}

    /** Those of its estimates. */
    public Stream<String> warnings() {
        return Stream.concat(forward.stream(), backward.stream())
                .flatMap(trial -> trial.estimate().report().warnings().stream());
    }

    static PathResponse unrouted(PathRequest request, Blocking reason) {
        return new PathResponse(request, Optional.of(reason), Optional.empty(), Optional.empty(), List.of());
    }
}
