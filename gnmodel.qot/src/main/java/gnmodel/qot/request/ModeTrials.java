package gnmodel.qot.request;

import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.input.InputException;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Grid;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.TransceiverMode;
import gnmodel.api.network.TransceiverType;
import gnmodel.api.qot.QotEstimator;
import gnmodel.qot.network.Routes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** Tries transceiver modes on the paths of one network, with the whole grid lit. */
public final class ModeTrials {
    private final QotEstimator estimator;
    private final Equipment equipment;
    private final Routes routes;

    public ModeTrials(QotEstimator estimator, Equipment equipment, Routes routes) {
        this.estimator = estimator;
        this.equipment = equipment;
        this.routes = routes;
    }

    /** Every mode that fits a spacing, or else each at its own least spacing; highest bit rate first. */
    public List<ModeMargin> all(NetworkPath path, TransceiverType type, OptionalDouble spacingHz) {
        double powerW = Units.fromDbm(equipment.load().launchDbm());
        return type.modes().stream()
                .filter(mode -> mode.leastSpacingHz() <= spacingHz.orElse(Double.POSITIVE_INFINITY))
                .sorted(Comparator.comparingDouble(mode -> -mode.bitRateBps()))
                .map(mode -> attempt(
                                path,
                                mode,
                                new Grid(type.band(), spacingHz.orElse(mode.leastSpacingHz())),
                                Integer.MAX_VALUE,
                                powerW)
                        .orElseThrow(() -> new InputException(Routes.outOfBand(path.nodes()))))
                .toList();
    }

    /** Empty if the path carries no channel of the request's grid. */
    Optional<ModeMargin> attempt(NetworkPath path, PathRequest request, TransceiverMode mode) {
        return attempt(
                path,
                mode,
                new Grid(request.transceiver().band(), request.spacingHz()),
                request.mostChannels(),
                request.transmitPowerW().orElseThrow());
    }

    private Optional<ModeMargin> attempt(
            NetworkPath path, TransceiverMode mode, Grid grid, int mostChannels, double powerW) {
        Spectrum load =
                grid.fill(mode.carrier(grid.band().highestHz()).powerW(powerW).build(), mostChannels);
        return routes.estimate(estimator, path.nodes(), load).map(report -> Trial.of(mode, path, report, equipment));
    }

    /** The modes to try for a request, in order: its own, or those that fit by falling symbol rate, levelling offset and bit rate. As in GNPy, each offset is tried with all modes of its symbol rate. */
    static List<TransceiverMode> candidates(PathRequest request) {
        if (request.mode().isPresent()) {
            return List.of(request.mode().get());
        }
        List<TransceiverMode> modes = request.transceiver().modes().stream()
                .filter(mode -> mode.leastSpacingHz() <= request.spacingHz())
                .sorted(Comparator.<TransceiverMode>comparingDouble(mode -> -mode.bitRateBps())
                        .thenComparingDouble(mode -> -mode.levellingOffsetDb()))
                .toList();
        Set<TransceiverMode> loads = new TreeSet<>(Comparator.comparingDouble(TransceiverMode::symbolRateBd)
                .thenComparingDouble(TransceiverMode::levellingOffsetDb)
                .reversed());
        loads.addAll(modes);
        return loads.stream()
                .flatMap(tried -> modes.stream()
                        .filter(mode -> mode.symbolRateBd() == tried.symbolRateBd())
                        .map(mode -> mode.levellingOffsetDb() == tried.levellingOffsetDb()
                                ? mode
                                : mode.toBuilder()
                                        .levellingOffsetDb(tried.levellingOffsetDb())
                                        .build()))
                .toList();
    }
}
