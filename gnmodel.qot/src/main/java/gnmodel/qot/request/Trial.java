package gnmodel.qot.request;

import gnmodel.api.qot.ChannelQuality;
import gnmodel.qot.network.Lightpaths;
import gnmodel.qot.network.TransceiverType;
import java.util.OptionalDouble;

/**
 * One transceiver mode on one path, with the whole grid lit.
 *
 * @param neededDb the mode's OSNR plus the system margin
 */
public record Trial(TransceiverType.Mode mode, Lightpaths.Estimate estimate, double neededDb) {
    /** The lowest GSNR in 12.5 GHz less the penalties, to two decimals. */
    public double scoreDb() {
        double lowest = estimate.report().channels().stream()
                .mapToDouble(channel -> channel.gsnrDb()
                        + channel.toReferenceBandwidthDb()
                        - mode.penalties().keySet().stream()
                                .mapToDouble(impairment -> penaltyDb(impairment, channel))
                                .sum())
                .min()
                .orElseThrow();
        return Math.rint(lowest * 100) / 100;
    }

    /** Negative infinity where an impairment is beyond what the mode tolerates. */
    public double marginDb() {
        return Math.rint((scoreDb() - neededDb) * 1e9) / 1e9;
    }

    /** Empty if the mode has no penalty for the impairment. */
    public OptionalDouble meanPenaltyDb(TransceiverType.Impairment impairment) {
        return estimate.report().channels().stream()
                .filter(channel -> mode.penalties().containsKey(impairment))
                .mapToDouble(channel -> penaltyDb(impairment, channel))
                .average();
    }

    private double penaltyDb(TransceiverType.Impairment impairment, ChannelQuality channel) {
        TransceiverType.Penalty penalty = mode.penalties().get(impairment);
        return penalty == null ? 0 : penalty.at(impairment.of(channel));
    }
}
