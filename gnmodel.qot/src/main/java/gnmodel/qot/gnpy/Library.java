package gnmodel.qot.gnpy;

import gnmodel.api.Channel;
import gnmodel.api.Curve;
import gnmodel.api.Units;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Quantity;
import gnmodel.qot.input.Text;
import gnmodel.qot.network.Band;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Grid;
import gnmodel.qot.network.TransceiverType;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The equipment libraries. Fibre and ROADM entries stay as written, since an element overrides them key by key. */
public final class Library {
    static final String DEFAULT = "default";
    static final Quantity OSNR_DB = Quantity.of(-20, 300, "dB");
    static final Quantity LENGTH = Quantity.of(0, 1e8, "");

    private static final Quantity BIT_RATE = Quantity.of(1e6, 1e15, "b/s").or("Gb/s", 1e9);

    final Map<String, Field> fibers;
    final Map<String, Field> roadms;
    private final List<Field> libraries;
    private final Equipment equipment;

    /**
     * Later libraries add names, and never replace one.
     *
     * @param configs gives the amplifier config of a file name, if there is one
     * @param powerDbm a reference power in place of the library's
     */
    public Library(List<Field> documents, Function<String, Optional<Field>> configs, OptionalDouble powerDbm) {
        libraries = documents.stream()
                .map(root -> Documents.unwrap(root, "equipment"))
                .toList();
        fibers = entries("Fiber");
        entries("RamanFiber").forEach(fibers::putIfAbsent);
        roadms = entries("Roadm");
        Map<String, Field> loads = entries("SI");
        Map<String, Field> spans = entries("Span");
        if (loads.isEmpty() || spans.isEmpty()) {
            throw libraries
                    .get(0)
                    .get(loads.isEmpty() ? "SI" : "Span")
                    .error("is missing; is this an equipment library?");
        }
        AmplifierTypes amplifiers = new AmplifierTypes(entries("Edfa"), configs);
        Map<String, TransceiverType> transceivers = new LinkedHashMap<>();
        entries("Transceiver").forEach((name, entry) -> transceivers.put(name, transceiver(name, entry)));
        equipment = new Equipment(
                amplifiers.singleBand(),
                amplifiers.multiband(),
                transceivers,
                rules(standard(spans)),
                load(standard(loads), powerDbm),
                loads.values().stream().map(Library::grid).toList());
    }

    public Equipment equipment() {
        return equipment;
    }

    /** The amplifier types that a list names, as the library spells them. */
    List<String> amplifierNames(Field list) {
        Map<String, String> names = new LinkedHashMap<>();
        if (list.isPresent()) {
            Stream.concat(equipment.amplifiers().keySet().stream(), equipment.multibands().keySet().stream())
                    .forEach(name -> names.put(name, name));
        }
        return list.items().stream()
                .map(item -> item.required().lookUp(names, "amplifier type", ""))
                .toList();
    }

    /** A length in the unit that the object names. */
    static double metres(Field object, double length) {
        return length
                * (object.get("length_units")
                                .map(unit -> unit.choice(List.of("km", "m")))
                                .orElse("km")
                                .equals("km")
                        ? 1e3
                        : 1);
    }

    private Map<String, Field> entries(String list) {
        Map<String, Field> all = new LinkedHashMap<>();
        for (Field library : libraries) {
            byName(library.get(list), "type_variety").forEach(all::putIfAbsent);
        }
        return all;
    }

    private static Map<String, Field> byName(Field list, String key) {
        Map<String, Field> entries = new LinkedHashMap<>();
        for (Field item : list.items()) {
            String name = item.required().get(key).text(DEFAULT);
            Field entry = item.named(name);
            if (entries.put(name, entry) != null) {
                throw entry.error("the name " + Text.quote(name) + " appears twice");
            }
        }
        List.copyOf(entries.values())
                .forEach(entry ->
                        Documents.texts(entry.get("other_name")).forEach(alias -> entries.putIfAbsent(alias, entry)));
        return entries;
    }

    private static Field standard(Map<String, Field> entries) {
        return entries.getOrDefault(DEFAULT, entries.values().iterator().next());
    }

    private static Grid grid(Field entry) {
        return new Grid(
                Documents.band(entry.get("f_min"), entry.get("f_max"), new Band(191.35e12, 196.1e12)),
                entry.get("spacing").number(Quantity.WIDTH_HZ, 50e9));
    }

    private static Equipment.Load load(Field entry, OptionalDouble powerDbm) {
        Grid grid = grid(entry);
        Channel channel = entry.build(() -> Channel.builder(
                        grid.band().lowestHz(), entry.get("baud_rate").number(Quantity.WIDTH_HZ, 32e9))
                .slotWidthHz(grid.spacingHz())
                .powerW(Units.fromDbm(powerDbm.orElse(entry.get("power_dbm").number(Quantity.POWER_DBM, 0))))
                .transmitterOsnrDb(entry.get("tx_osnr").number(OSNR_DB, 45))
                .build());
        Equipment.Load load = new Equipment.Load(
                grid,
                channel,
                entry.get("tx_power_dbm").optionalNumber(Quantity.POWER_DBM),
                entry.get("sys_margins").number(Quantity.GAIN_DB, 0),
                entry.get("use_si_channel_count_for_design").flag(false));
        entry.build(load::spectrum);
        return load;
    }

    private static Equipment.Rules rules(Field entry) {
        Field list = entry.get("delta_power_range_db");
        Field object = entry.get("delta_power_range_dict_db");
        double[] range = object.isPresent()
                ? Stream.of("min_value", "max_value", "step")
                        .mapToDouble(key -> object.get(key).number(Quantity.GAIN_DB))
                        .toArray()
                : list.numbers(Quantity.GAIN_DB);
        if (range.length != 3 || range[0] > range[1] || range[2] < 0) {
            throw list.or(object)
                    .error("must give a lowest offset, a highest one and a step, but is " + Arrays.toString(range));
        }
        double longestM = metres(entry, entry.get("max_length").number(LENGTH, 150));
        if (longestM < 1e3 || longestM > 2e7) {
            throw entry.get("max_length").error("is " + Text.plain(longestM / 1e3) + " km; check its length_units");
        }
        return new Equipment.Rules(
                entry.get("power_mode").flag(true),
                new Equipment.SpanRules(
                        longestM,
                        entry.get("padding").number(Quantity.LOSS_DB, 10),
                        entry.get("EOL").number(Quantity.LOSS_DB, 0),
                        entry.get("con_in").number(Quantity.LOSS_DB, 0),
                        entry.get("con_out").number(Quantity.LOSS_DB, 0)),
                new Equipment.PowerRule(
                        entry.get("span_loss_ref").number(Quantity.LOSS_DB, 20),
                        entry.get("power_slope").number(Quantity.of(-10, 10, ""), 0.3),
                        range[0],
                        range[1],
                        range[2]),
                entry.get("target_extended_gain").number(Quantity.GAIN_DB, 2.5),
                entry.get("max_fiber_lineic_loss_for_raman").number(Quantity.LOSS_DB_PER_KM, 0.25),
                new Equipment.AttenuatorRule(
                        entry.get("voa_step").number(Quantity.LOSS_DB, 0.5),
                        entry.get("voa_margin").number(Quantity.LOSS_DB, 1)));
    }

    private static TransceiverType transceiver(String name, Field entry) {
        Band band = Documents.band(
                entry.get("frequency").get("min"), entry.get("frequency").get("max"));
        Map<String, TransceiverType.Mode> modes = new LinkedHashMap<>();
        byName(entry.get("mode"), "format").forEach((format, mode) -> {
            Channel.Builder channel = Channel.builder(
                            band.lowestHz(), mode.get("baud_rate").number(Quantity.WIDTH_HZ))
                    .transmitterOsnrDb(mode.get("tx_osnr").number(OSNR_DB, Double.POSITIVE_INFINITY))
                    .levellingOffsetDb(mode.get("equalization_offset_db").number(Quantity.GAIN_DB, 0));
            double spacingHz = mode.get("min_spacing").number(Quantity.WIDTH_HZ);
            modes.put(
                    format,
                    new TransceiverType.Mode(
                            format,
                            channel.build(),
                            mode.get("bit_rate").number(BIT_RATE),
                            mode.get("OSNR").number(OSNR_DB),
                            Math.max(spacingHz, channel.build().symbolRateBd()),
                            penalties(mode.get("penalties"))));
        });
        return new TransceiverType(name, band, modes);
    }

    private static Map<TransceiverType.Impairment, TransceiverType.Penalty> penalties(Field list) {
        Map<TransceiverType.Impairment, TransceiverType.Penalty> penalties =
                new EnumMap<>(TransceiverType.Impairment.class);
        for (TransceiverType.Impairment impairment : TransceiverType.Impairment.values()) {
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
                Curve curve = Curve.table(
                        points.keySet().stream().mapToDouble(at -> at).toArray(),
                        points.values().stream().mapToDouble(db -> db).toArray());
                penalties.put(impairment, new TransceiverType.Penalty(points.firstKey(), points.lastKey(), curve));
            }
        }
        return penalties;
    }
}
