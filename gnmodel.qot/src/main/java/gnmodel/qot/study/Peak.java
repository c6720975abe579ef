package gnmodel.qot.study;

import gnmodel.api.Modulation;
import gnmodel.api.Units;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.api.qot.QotReport;
import gnmodel.qot.estimate.QFactor;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;

/** The worst channel of an estimate at the best launch power, predicted from the cubic law. */
public record Peak(ChannelQuality worst, double changeDb, double gsnrDb) {
    /** Empty if the link lacks amplifier noise or nonlinear noise. */
    public static Optional<Peak> of(QotReport report) {
        OptionalDouble change = report.bestPowerChangeDb();
        return change.isEmpty()
                ? Optional.empty()
                : report.channels().stream()
                        .map(channel -> at(channel, change.getAsDouble()))
                        .min(Comparator.comparingDouble(Peak::gsnrDb));
    }

    static Peak required(QotReport report) {
        return of(report)
                .orElseThrow(
                        () -> new IllegalArgumentException("a link without nonlinear noise has no best launch power"));
    }

    private static Peak at(ChannelQuality channel, double changeDb) {
        double factor = Units.fromDb(changeDb);
        double noiseW = channel.aseW() / factor + channel.multipathW() + channel.nonlinearW() * factor * factor;
        return new Peak(channel, changeDb, Units.toDb(channel.signalW() / noiseW));
    }

    /** The worst channel's launch power. */
    public double powerDbm() {
        return Units.toDbm(worst.channel().powerW()) + changeDb;
    }

    public OptionalDouble qDb() {
        Modulation modulation = worst.channel().modulation();
        return modulation.equals(Modulation.GAUSSIAN)
                ? OptionalDouble.empty()
                : OptionalDouble.of(QFactor.fromSnrDb(modulation, gsnrDb));
    }
}
