package gnmodel.qot.gnpy;

import gnmodel.api.input.Quantity;
import gnmodel.api.network.Band;
import gnmodel.api.network.Impairment;
import gnmodel.api.network.Penalty;
import gnmodel.api.network.TransceiverMode;
import gnmodel.api.network.TransceiverType;
import gnmodel.qot.input.Field;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the library's transceiver entries. */
final class TransceiverTypes {
    private static final Quantity BIT_RATE = Quantity.of(1e6, 1e15, "b/s").or("Gb/s", 1e9);

    private TransceiverTypes() {}

    static TransceiverType read(String name, Field entry) {
        Band band = Documents.band(
                entry.get("frequency").get("min"), entry.get("frequency").get("max"));
        List<TransceiverMode> modes = new ArrayList<>();
        Library.byName(entry.get("mode"), "format").forEach((format, mode) -> modes.add(mode(format, mode)));
        return TransceiverType.of(name, band, modes);
    }

    private static TransceiverMode mode(String name, Field entry) {
        TransceiverMode.Builder mode = TransceiverMode.builder(
                        name,
                        entry.get("baud_rate").number(Quantity.WIDTH_HZ),
                        entry.get("bit_rate").number(BIT_RATE),
                        entry.get("OSNR").number(Library.OSNR_DB))
                .narrowestSlotHz(entry.get("min_spacing").number(Quantity.WIDTH_HZ))
                .levellingOffsetDb(entry.get("equalization_offset_db").number(Quantity.GAIN_DB, 0))
                .penalties(penalties(entry.get("penalties")));
        entry.get("tx_osnr").optionalNumber(Library.OSNR_DB).ifPresent(mode::transmitterOsnrDb);
        return mode.build();
    }

    private static Map<Impairment, Penalty> penalties(Field list) {
        Map<Impairment, Penalty> penalties = new EnumMap<>(Impairment.class);
        for (Impairment impairment : Impairment.values()) {
            String key = switch (impairment) {
                case PDL -> "pdl";
                case DISPERSION -> "chromatic_dispersion";
                case PMD -> "pmd";
            };
            TreeMap<Double, Double> points = new TreeMap<>();
            list.items().stream()
                    .filter(point -> point.get(key).isPresent())
                    .forEach(point -> points.put(
                            point.get(key).number(Quantity.of(-1e9, 1e9, "")) + 0.0,
                            point.get("penalty_value").number(Quantity.GAIN_DB)));
            if (!points.isEmpty()) {
                if (points.firstKey() > 0) {
                    points.put(0.0, 0.0);
                }
                penalties.put(
                        impairment,
                        Penalty.of(
                                points.keySet().stream().mapToDouble(at -> at).toArray(),
                                points.values().stream().mapToDouble(db -> db).toArray()));
            }
        }
        return penalties;
    }
}
