package gnmodel.qot.network;

import gnmodel.api.Channel;
import gnmodel.api.Curve;
import gnmodel.api.qot.ChannelQuality;
import java.util.Map;

/** A transceiver of the library, with its modes by name. */
public record TransceiverType(String name, Band band, Map<String, Mode> modes) {
    /** What a penalty depends on. */
    public enum Impairment {
        PDL,
        DISPERSION,
        PMD;

        /** In the units of data sheets: dB, ps/nm and ps. */
        public double of(ChannelQuality channel) {
            return switch (this) {
                case PDL -> channel.pdlDb();
                case DISPERSION -> channel.dispersionSPerM() * 1e3;
                case PMD -> channel.pmdS() * 1e12;
            };
        }
    }

    /** A penalty in dB that is known over a range of the impairment, and infinite outside it. */
    public record Penalty(double lowest, double highest, Curve db) {
        public double at(double value) {
            return value < lowest || value > highest ? Double.POSITIVE_INFINITY : db.at(value);
        }
    }

    /**
     * One way to run it.
     *
     * @param channel its symbol rate, transmitter OSNR and levelling offset
     * @param neededOsnrDb in 12.5 GHz
     */
    public record Mode(
            String name,
            Channel channel,
            double bitRate,
            double neededOsnrDb,
            double leastSpacingHz,
            Map<Impairment, Penalty> penalties) {}
}
