package gnmodel.qot.network;

import gnmodel.api.Channel;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The equipment that a network may use, and the rules for designing with it. The maps keep the library's order.
 *
 * @param grids the bands that the reference loads cover
 */
public record Equipment(
        Map<String, AmplifierType> amplifiers,
        Map<String, MultibandType> multibands,
        Map<String, TransceiverType> transceivers,
        Rules rules,
        Load load,
        List<Grid> grids) {

    /** One amplifier type for each band, in one box. */
    public record MultibandType(String name, List<AmplifierType> bands, boolean allowedForDesign) {}

    /**
     * The load that the network is designed for.
     *
     * @param channel each of its channels, at the reference power
     * @param transmitPowerDbm empty where transmitters send the reference power
     * @param countsForDesign whether design uses its number of channels, rather than the number that a line can hold
     */
    public record Load(
            Grid grid, Channel channel, OptionalDouble transmitPowerDbm, double marginDb, boolean countsForDesign) {
        public double referenceDbm() {
            return Units.toDbm(channel.powerW());
        }

        public double launchDbm() {
            return transmitPowerDbm.orElse(referenceDbm());
        }

        /** The full grid as transmitted. */
        public Spectrum spectrum() {
            return grid.fill(
                    channel.toBuilder().powerW(Units.fromDbm(launchDbm())).build(), Integer.MAX_VALUE);
        }
    }

    /**
     * How design sets amplifiers.
     *
     * @param powerMode whether gains follow from the wanted powers, even where a gain is given
     * @param extendedGainDb how far beyond its flat range an amplifier may be used
     */
    public record Rules(
            boolean powerMode,
            SpanRules spans,
            PowerRule power,
            double extendedGainDb,
            double ramanLossDbPerKm,
            AttenuatorRule attenuator) {}

    /**
     * How design shapes spans.
     *
     * @param paddingDb the least loss of a span
     * @param ageingDb the margin added to each span
     */
    public record SpanRules(
            double longestM, double paddingDb, double ageingDb, double inputConnectorDb, double outputConnectorDb) {}

    /** A span's launch power above the reference: a slope times its loss above a reference loss, rounded and clamped. */
    public record PowerRule(double referenceLossDb, double slope, double lowestDb, double highestDb, double stepDb) {
        double offsetDb(double spanLossDb) {
            return Math.min(highestDb, Math.max(lowestDb, round(slope * (spanLossDb - referenceLossDb), stepDb)));
        }
    }

    /** How spare gain goes into an output attenuator. */
    public record AttenuatorRule(double stepDb, double marginDb) {
        double settingDb(double spareDb) {
            return Math.max(0, round(spareDb, stepDb) - marginDb);
        }
    }

    /** To the even multiple of a step of whole tenths; to hundredths for no step. */
    private static double round(double value, double step) {
        double tenths = Math.rint(step * 10);
        return tenths == 0 ? Math.rint(value * 100) / 100 : Math.rint(value / (tenths / 10)) * tenths / 10;
    }
}
