package gnmodel.qot.request;

import gnmodel.api.network.Equipment;
import gnmodel.api.network.Impairment;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.Penalty;
import gnmodel.api.network.TransceiverMode;
import gnmodel.api.qot.QotReport;
import java.util.OptionalDouble;

/** One transceiver mode on one path. */
record Trial(TransceiverMode mode, NetworkPath path, QotReport report, double neededDb) implements ModeMargin {
    static Trial of(TransceiverMode mode, NetworkPath path, QotReport report, Equipment equipment) {
        return new Trial(mode, path, report, mode.neededOsnrDb() + equipment.systemMarginDb());
    }

    @Override
    public double scoreDb() {
        double lowest = report.channels().stream()
                .mapToDouble(channel -> channel.gsnrDb()
                        + channel.toReferenceBandwidthDb()
                        - mode.penalties().entrySet().stream()
                                .mapToDouble(penalty ->
                                        penalty.getValue().db(penalty.getKey().of(channel)))
                                .sum())
                .min()
                .orElseThrow();
        return Math.rint(lowest * 100) / 100;
    }

    @Override
    public double marginDb() {
        return Math.rint((scoreDb() - neededDb) * 1e9) / 1e9;
    }

    @Override
    public OptionalDouble meanPenaltyDb(Impairment impairment) {
        Penalty penalty = mode.penalties().get(impairment);
        return penalty == null
                ? OptionalDouble.empty()
                : report.channels().stream()
                        .mapToDouble(channel -> penalty.db(impairment.of(channel)))
                        .average();
    }
}
