package gnmodel.api.network;

import gnmodel.api.Spectrum;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Result;
import gnmodel.api.qot.QotEstimator;
import gnmodel.api.qot.QotReport;
import gnmodel.api.qot.Route;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Questions about one network. It is thread-safe, and worth keeping, since it remembers the network's links.
 *
 * <p>Each method blocks, uses one model throughout, and may throw what {@link QotEstimator} does. So an interrupt cancels it.
 */
@ProviderType
public interface Planning {
    Network network();

    /** The same network with another model or other settings. */
    Planning withEstimator(QotEstimator estimator);

    /**
     * The shortest loop-free path by fibre length that passes some elements in order. Names are matched by {@link Network#terminal} and {@link Network#waypoint}.
     *
     * @throws InputException if there is none
     */
    NetworkPath path(String source, String destination, String... via);

    /**
     * Each stretch of fibre from a ROADM or terminal to the next, one way, in the network's order. Its estimate is that of a lightpath that is added at its start and dropped at its end.
     */
    List<NetworkPath> links();

    /** The path's equipment, for estimates of one's own. */
    Route route(NetworkPath path);

    /** Under the equipment's reference load. */
    default QotReport estimate(NetworkPath path) {
        return estimate(path, network().equipment().load().spectrum());
    }

    /** Under those channels of a load whose slots lie in a band of every amplifier. */
    QotReport estimate(NetworkPath path, Spectrum load);

    /** Each mode on a full grid of its own least spacing; highest bit rate first. */
    List<ModeMargin> modes(NetworkPath path, TransceiverType type);

    /** Each mode that fits a spacing, on a full grid of it; highest bit rate first. */
    List<ModeMargin> modes(NetworkPath path, TransceiverType type, double spacingHz);

    /** The {@linkplain #best best} of a type's {@linkplain #modes(NetworkPath, TransceiverType) modes}. */
    default Optional<ModeMargin> bestMode(NetworkPath path, TransceiverType type) {
        return best(modes(path, type));
    }

    /** The mode of highest bit rate that has a margin above zero. */
    static Optional<ModeMargin> best(List<ModeMargin> modes) {
        return modes.stream()
                .filter(mode -> mode.marginDb() > 0)
                .max(Comparator.comparingDouble(mode -> mode.mode().bitRateBps()));
    }

    /**
     * Estimates every ordered pair of terminals that are connected, in the network's order and in bounded memory. A pair whose path can carry no channel is left out, with a warning.
     *
     * @return the number of pairs that the listener was given
     */
    Result<Long> allPairs(Spectrum load, int threads, PairListener listener);

    /** Gives each request a route, a mode and spectrum, in a network that is empty at first. Requests with a mode that differ only in bit rate and slots are merged. */
    Result<List<PathResponse>> answer(RequestBatch batch, Loading loading);

    /** A new, empty set. */
    LightpathSet newLightpathSet();
}
