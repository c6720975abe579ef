package gnmodel.api.network;

import gnmodel.api.Units;
import gnmodel.api.qot.ChannelQuality;

/** What a mode's penalty depends on. */
public enum Impairment {
    PDL,
    DISPERSION,
    PMD,
    RECEIVED_POWER;

    /** In the units of data sheets: dB, ps/nm, ps and dBm. */
    public double of(ChannelQuality channel) {
        return switch (this) {
            case PDL -> channel.pdlDb();
            case DISPERSION -> channel.dispersionSPerM() * 1e3;
            case PMD -> channel.pmdS() * 1e12;
            case RECEIVED_POWER -> Units.toDbm(channel.totalPowerW());
        };
    }
}
