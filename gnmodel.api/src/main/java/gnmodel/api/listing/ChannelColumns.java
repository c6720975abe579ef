package gnmodel.api.listing;

import gnmodel.api.ChannelNoise;
import gnmodel.api.Units;
import gnmodel.api.qot.ChannelQuality;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** What is listed of each channel. A new column goes last, since scripts may read CSV by position. */
final class ChannelColumns {
    private static final Column<ChannelQuality> NUMBER =
            Column.number("channel", "ch", "", 0, channel -> channel.index() + 1);
    private static final Column<ChannelQuality> FREQUENCY = Column.number(
            "frequency_thz", "frequency", "THz", 4, channel -> channel.channel().frequencyHz() / 1e12);

    private static final Column<ChannelQuality> SIGNAL = dbm("signal_dbm", "signal", ChannelQuality::signalW);
    private static final Column<ChannelQuality> OSNR = db("osnr_ase_db", "OSNR", ChannelQuality::osnrDb);
    private static final Column<ChannelQuality> NONLINEAR = db("snr_nli_db", "SNR NLI", ChannelQuality::nonlinearSnrDb);
    private static final Column<ChannelQuality> GSNR = db("gsnr_db", "GSNR", ChannelQuality::gsnrDb);
    private static final Column<ChannelQuality> GSNR_REFERENCE =
            db("gsnr_01nm_db", "GSNR 0.1nm", channel -> channel.gsnrDb() + channel.toReferenceBandwidthDb());
    private static final Column<ChannelQuality> Q = Column.number("q_db", "Q", "dB", 2, ChannelQuality::qDb);
    private static final Column<ChannelQuality> BER =
            Column.formatted("ber", "BER", "", "%.1e", ChannelQuality::bitErrorRatio);
    private static final Column<ChannelQuality> RATE =
            Column.number("achievable_gbps", "achievable", "Gb/s", 0, channel -> channel.achievableRateBps() / 1e9);
    private static final Column<ChannelQuality> CAPACITY =
            Column.data("capacity_gbps", channel -> channel.capacityBps() / 1e9);
    private static final Column<ChannelQuality> ON_OFF =
            Column.number("on_off_gain_db", "on-off", "dB", 2, ChannelQuality::onOffGainDb);
    private static final Column<ChannelQuality> FIGURE =
            Column.number("effective_nf_db", "eff. NF", "dB", 2, ChannelQuality::effectiveNoiseFigureDb);
    private static final Column<ChannelQuality> STANDARD_ERROR =
            error("nli_standard_error_db", "NLI error", ChannelNoise::relativeStandardError);

    private ChannelColumns() {}

    static List<Column<ChannelQuality>> ofLink() {
        return List.of(
                NUMBER,
                FREQUENCY,
                rate("symbol_rate_gbd"),
                SIGNAL,
                dbm("ase_dbm", "ASE", ChannelQuality::aseW),
                dbm("nli_dbm", "NLI", ChannelQuality::nonlinearW),
                dbm("mpi_dbm", "MPI", ChannelQuality::multipathW),
                OSNR,
                NONLINEAR,
                GSNR,
                GSNR_REFERENCE,
                Q,
                BER,
                source("nli_self_dbm", ChannelNoise.Source.SELF),
                source("nli_cross_dbm", ChannelNoise.Source.CROSS),
                source("nli_multi_dbm", ChannelNoise.Source.MULTI),
                STANDARD_ERROR,
                Column.formatted(
                        "nli_relative_error_bound",
                        "tail bound",
                        "",
                        "%.1e",
                        channel -> channel.nonlinearDetail().relativeErrorBound()),
                RATE,
                CAPACITY,
                ON_OFF,
                FIGURE);
    }

    static List<Column<ChannelQuality>> ofRoute(int route) {
        return List.of(
                Column.data("route", channel -> route),
                NUMBER,
                FREQUENCY,
                rate("baud_rate_gbd"),
                Column.data("slot_width_ghz", channel -> channel.channel().slotWidthHz() / 1e9),
                SIGNAL,
                dbm("total_power_dbm", "", ChannelQuality::totalPowerW),
                OSNR,
                db("osnr_ase_01nm_db", "", channel -> channel.osnrDb() + channel.toReferenceBandwidthDb()),
                NONLINEAR,
                GSNR,
                GSNR_REFERENCE,
                Q,
                Column.number("cd_ps_nm", "CD", "ps/nm", 0, channel -> channel.dispersionSPerM() * 1e3),
                Column.number("pmd_ps", "PMD", "ps", 2, channel -> channel.pmdS() * 1e12),
                db("pdl_db", "PDL", ChannelQuality::pdlDb),
                Column.number("latency_ms", "latency", "ms", 3, channel -> channel.latencyS() * 1e3),
                STANDARD_ERROR,
                BER,
                RATE,
                CAPACITY,
                ON_OFF,
                FIGURE);
    }

    private static Column<ChannelQuality> rate(String key) {
        return Column.number(key, "rate", "GBd", 1, channel -> channel.channel().symbolRateBd() / 1e9);
    }

    private static Column<ChannelQuality> db(String key, String heading, ToDoubleFunction<ChannelQuality> value) {
        return Column.number(key, heading, "dB", 2, value::applyAsDouble);
    }

    private static Column<ChannelQuality> dbm(String key, String heading, ToDoubleFunction<ChannelQuality> watts) {
        return Column.number(key, heading, "dBm", 2, channel -> Units.toDbm(watts.applyAsDouble(channel)));
    }

    private static Column<ChannelQuality> source(String key, ChannelNoise.Source source) {
        return dbm(
                key,
                "",
                channel -> channel.signalW()
                        * channel.nonlinearDetail().noiseToSignalFrom(source).orElse(0));
    }

    private static Column<ChannelQuality> error(
            String key, String heading, Function<ChannelNoise, OptionalDouble> relative) {
        return db(
                key,
                heading,
                channel ->
                        Units.toDb(1 + relative.apply(channel.nonlinearDetail()).orElse(Double.NaN)));
    }
}
