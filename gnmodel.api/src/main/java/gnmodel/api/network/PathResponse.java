package gnmodel.api.network;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The answer to a request. */
@ProviderType
public interface PathResponse {
    /** The request, with its powers filled in. Those that were merged have their ids joined by " | ". */
    PathRequest request();

    /** Empty if it is served. */
    Optional<Blocking> blocking();

    /** Why it is blocked, in words; empty if it is served. */
    Optional<String> reason();

    /** Present if a route was estimated, even where the request is blocked. */
    Optional<ModeMargin> forward();

    /** Likewise the way back, for a bidirectional request. */
    Optional<ModeMargin> backward();

    /** The spectrum that it was given. */
    List<Slot> slots();
}
