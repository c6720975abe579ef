package gnmodel.qot.request;

import gnmodel.api.Channel;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.qot.QotEstimator;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Grid;
import gnmodel.qot.network.Lightpaths;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.TransceiverType;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/** Tries transceiver modes on the paths of one network. */
public final class ModeTrials {
    private final QotEstimator estimator;
    private final Equipment.Load load;
    private final Lightpaths lightpaths;

    public ModeTrials(QotEstimator estimator, Equipment equipment) {
        this.estimator = estimator;
        this.load = equipment.load();
        this.lightpaths = new Lightpaths(equipment);
    }

    /** Every mode that fits a spacing, or else each at its own least spacing; highest bit rate first. */
    public List<Trial> all(List<Node> path, TransceiverType type, OptionalDouble spacingHz) {
        double powerW = Units.fromDbm(load.launchDbm());
        return type.modes().values().stream()
                .distinct()
                .filter(mode -> mode.leastSpacingHz() <= spacingHz.orElse(Double.POSITIVE_INFINITY))
                .sorted(Comparator.comparingDouble(mode -> -mode.bitRate()))
                .map(mode -> attempt(
                        path,
                        new PathRequest.Signal(
                                type,
                                Optional.of(mode),
                                spacingHz.orElse(mode.leastSpacingHz()),
                                Integer.MAX_VALUE,
                                powerW,
                                powerW),
                        mode))
                .toList();
    }

    Trial attempt(List<Node> path, PathRequest.Signal signal, TransceiverType.Mode mode) {
        return attempt(path, signal, mode, mode.channel().levellingOffsetDb());
    }

    private Trial attempt(List<Node> path, PathRequest.Signal signal, TransceiverType.Mode mode, double offsetDb) {
        Channel template = mode.channel().toBuilder()
                .powerW(signal.transmitW())
                .levellingOffsetDb(offsetDb)
                .build();
        Spectrum spectrum = new Grid(signal.type().band(), signal.spacingHz()).fill(template, signal.mostChannels());
        return new Trial(mode, lightpaths.estimate(estimator, path, spectrum), mode.neededOsnrDb() + load.marginDb());
    }

    /**
     * The first mode with a margin above zero, or else the last one tried; empty if no mode fits the spacing. As in GNPy,
     * symbol rates and levelling offsets are tried from the highest down, each with all modes of that symbol rate.
     */
    Optional<Trial> choose(List<Node> path, PathRequest.Signal signal) {
        List<TransceiverType.Mode> modes = signal.type().modes().values().stream()
                .filter(mode -> mode.leastSpacingHz() <= signal.spacingHz())
                .sorted(Comparator.<TransceiverType.Mode>comparingDouble(mode -> -mode.bitRate())
                        .thenComparingDouble(mode -> -mode.channel().levellingOffsetDb()))
                .toList();
        Set<Channel> loads = new TreeSet<>(Comparator.comparingDouble(Channel::symbolRateBd)
                .thenComparingDouble(Channel::levellingOffsetDb)
                .reversed());
        modes.forEach(mode -> loads.add(mode.channel()));
        Optional<Trial> last = Optional.empty();
        for (Channel tried : loads) {
            for (TransceiverType.Mode mode : modes) {
                if (mode.channel().symbolRateBd() == tried.symbolRateBd()) {
                    last = Optional.of(attempt(path, signal, mode, tried.levellingOffsetDb()));
                    if (last.get().marginDb() > 0) {
                        return last;
                    }
                }
            }
        }
        return last;
    }
}
