package gnmodel.api.network;

import gnmodel.api.qot.ChannelQuality;

/** What a mode's penalty depends on. */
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
