package gnmodel.qot.linkfile;

import gnmodel.api.Channel;
import gnmodel.api.Modulation;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Limits;
import gnmodel.qot.input.Names;
import gnmodel.qot.input.Quantity;
import gnmodel.qot.input.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the spectrum of a link file: a uniform comb, or a list of channels. */
public final class SpectrumEntry {
    private static final double DEFAULT_CENTRE_THZ = 193.414489;
    private static final Quantity FREQUENCY_THZ =
            Quantity.of(100, 400, "THz").or("Hz", 1e-12).or("GHz", 1e-3);
    private static final Quantity RATE_GBD = Quantity.of(0.1, 10_000, "GBd").or("Bd", 1e-9);
    private static final Quantity SPACING_GHZ =
            Quantity.of(0.1, 100_000, "GHz").or("Hz", 1e-9).or("THz", 1e3);

    private SpectrumEntry() {}

    static Spectrum read(Field entry) {
        if (entry.isList()) {
            List<Channel> channels = entry.items(Limits.CHANNELS).stream()
                    .map(item -> channel(
                            item.withOnly("frequency_thz", "symbol_rate_gbd", "power_dbm", "modulation"),
                            item.get("frequency_thz").number(FREQUENCY_THZ)))
                    .toList();
            return entry.build(() -> Spectrum.of(channels));
        }
        entry.withOnly("channels", "symbol_rate_gbd", "spacing_ghz", "center_thz", "power_dbm", "modulation");
        int count = entry.get("channels").integer(1, Limits.CHANNELS);
        Channel centre = channel(entry, entry.get("center_thz").number(FREQUENCY_THZ, DEFAULT_CENTRE_THZ));
        Field spacing = entry.get("spacing_ghz");
        double spacingHz = spacing.map(ghz -> ghz.number(SPACING_GHZ) * 1e9).orElse(centre.symbolRateBd());
        double halfThz = (count - 1) * spacingHz / 2e12;
        if (FREQUENCY_THZ
                .fault(centre.frequencyHz() / 1e12 - halfThz)
                .or(() -> FREQUENCY_THZ.fault(centre.frequencyHz() / 1e12 + halfThz))
                .isPresent()) {
            throw entry.error("is " + Text.plain(2 * halfThz) + " THz wide, and so reaches outside 100 to 400 THz");
        }
        return spacing.or(entry).build(() -> Spectrum.comb(centre, count, spacingHz));
    }

    private static Channel channel(Field entry, double frequencyThz) {
        return Channel.builder(frequencyThz * 1e12, entry.get("symbol_rate_gbd").number(RATE_GBD) * 1e9)
                .powerW(Units.fromDbm(entry.get("power_dbm").number(Quantity.POWER_DBM, 0)))
                .modulation(entry.get("modulation")
                        .map(name -> name.build(() -> modulation(name.text())))
                        .orElse(Modulation.GAUSSIAN))
                .build();
    }

    /** The format that a name such as {@code 16qam} or {@code 16-QAM} stands for. */
    public static Modulation modulation(String name) {
        Map<String, Modulation> known = new LinkedHashMap<>();
        known.put("gaussian", Modulation.GAUSSIAN);
        Stream.of(4, 16, 64, 256, 1024, 4096)
                .map(Modulation::qam)
                .forEach(format -> known.put(format.toString(), format));
        Modulation format = known.get(Names.loose(name).replaceFirst("^4qam$", "qpsk"));
        if (format == null) {
            throw new IllegalArgumentException("the modulation must be one of " + String.join(", ", known.keySet())
                    + ", but is " + Text.quote(name));
        }
        return format;
    }
}
