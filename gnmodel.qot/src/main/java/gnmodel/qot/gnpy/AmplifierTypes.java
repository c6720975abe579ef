package gnmodel.qot.gnpy;

import gnmodel.api.Curve;
import gnmodel.api.input.Quantity;
import gnmodel.api.input.Text;
import gnmodel.api.network.AmplifierType;
import gnmodel.api.network.Band;
import gnmodel.api.network.MultibandType;
import gnmodel.api.qot.NoiseFigure;
import gnmodel.qot.input.Field;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads the library's amplifier entries, with the configs that they name. */
final class AmplifierTypes {
    static final Quantity PMD_S = Quantity.of(0, 1e-9, "s").or("ps", 1e-12);

    private static final String DEFAULT_CONFIG = "default_edfa_config.json";
    private static final Band C_BAND = new Band(191.275e12, 196.125e12);
    private static final Quantity COEFFICIENT = Quantity.of(-1e6, 1e6, "");
    private static final List<String> KINDS = List.of(
            "variable_gain",
            "fixed_gain",
            "advanced_model",
            "openroadm",
            "openroadm_preamp",
            "openroadm_booster",
            "dual_stage",
            "multi_band");

    private final Map<String, Field> entries;
    private final Function<String, Optional<Field>> configs;
    private final Map<String, AmplifierType> singleBand = new LinkedHashMap<>();

    AmplifierTypes(Map<String, Field> entries, Function<String, Optional<Field>> configs) {
        this.entries = entries;
        this.configs = configs;
        entries.forEach((name, entry) -> {
            if (!kind(entry).equals("multi_band")) {
                singleBand.put(name, type(name, entry));
            }
        });
    }

    Map<String, AmplifierType> singleBand() {
        return singleBand;
    }

    Map<String, MultibandType> multiband() {
        Map<String, MultibandType> types = new LinkedHashMap<>();
        entries.forEach((name, entry) -> {
            if (kind(entry).equals("multi_band")) {
                List<AmplifierType> bands = entry.get("amplifiers").items(100).stream()
                        .map(item -> item.required().lookUp(singleBand, "single-band amplifier type", ""))
                        .toList();
                types.put(
                        name,
                        MultibandType.builder(name, bands)
                                .allowedForDesign(
                                        entry.get("allowed_for_design").flag(false))
                                .build());
            }
        });
        return types;
    }

    private static String kind(Field entry) {
        return entry.get("type_def").map(kind -> kind.choice(KINDS)).orElse(KINDS.get(0));
    }

    private AmplifierType type(String name, Field entry) {
        String kind = kind(entry);
        Field config = config(entry, kind);
        Band band = Documents.band(
                entry.get("f_min").or(config.get("f_min")), entry.get("f_max").or(config.get("f_max")), C_BAND);
        AmplifierType.Builder type =
                kind.equals("dual_stage") ? dualStage(name, entry) : singleStage(name, entry, config);
        spread(config.get("gain_ripple"), band).ifPresent(type::gainRippleDb);
        spread(config.get("nf_ripple"), band).ifPresent(type::noiseRippleDb);
        spread(config.get("dgt"), band).ifPresent(type::tiltShape);
        return type.band(band)
                .pmdS(entry.get("pmd").number(PMD_S, 0))
                .pdlDb(entry.get("pdl").number(Quantity.LOSS_DB, 0))
                .allowedForDesign(entry.get("allowed_for_design").flag(false))
                .automaticAttenuator(entry.get("out_voa_auto").flag(false))
                .raman(entry.get("raman").flag(false))
                .build();
    }

    private AmplifierType.Builder dualStage(String name, Field entry) {
        double leastDb = entry.get("gain_min").number(Quantity.GAIN_DB);
        AmplifierType first = stage(entry.get("preamp_variety"));
        AmplifierType second = stage(entry.get("booster_variety"));
        return AmplifierType.builder(
                name,
                NoiseFigures.dualStage(first, second),
                leastDb,
                first.flatGainDb() + second.flatGainDb(),
                second.maxOutputDbm());
    }

    private static AmplifierType.Builder singleStage(String name, Field entry, Field config) {
        NoiseFigures.Gains range = new NoiseFigures.Gains(
                entry.get("gain_min").number(Quantity.GAIN_DB),
                entry.get("gain_flatmax").number(Quantity.GAIN_DB));
        double mostDbm = entry.get("p_max").number(Quantity.POWER_DBM);
        NoiseFigure figure = entry.build(() -> switch (kind(entry)) {
            case "fixed_gain" -> NoiseFigures.fixed(range, entry.get("nf0").number(Quantity.GAIN_DB));
            case "advanced_model" -> NoiseFigures.polynomial(range, coefficients(config.get("nf_fit_coeff")));
            case "openroadm" -> NoiseFigures.openRoadm(range, coefficients(entry.get("nf_coef")));
            case "openroadm_preamp" -> NoiseFigures.openRoadmPreamp(range);
            case "openroadm_booster" -> NoiseFigures.fixed(range, Double.NEGATIVE_INFINITY);
            default ->
                NoiseFigures.variableGain(
                        range,
                        entry.get("nf_min").number(Quantity.GAIN_DB),
                        entry.get("nf_max").number(Quantity.GAIN_DB));
        });
        return AmplifierType.builder(name, figure, range.leastGainDb(), range.flatGainDb(), mostDbm);
    }

    private AmplifierType stage(Field name) {
        Field entry = name.required().lookUp(entries, "amplifier type", "");
        if (List.of("dual_stage", "multi_band").contains(kind(entry))) {
            throw name.error(Text.quote(name.text()) + " cannot be a stage, since it has stages or bands itself");
        }
        return type(name.text(), entry);
    }

    /** The config that the entry names, else the default one, else an empty place. */
    private Field config(Field entry, String kind) {
        Field named = kind.equals("advanced_model")
                ? entry.get("advanced_config_from_json").required()
                : entry.get("default_config_from_json");
        String name = named.text(DEFAULT_CONFIG).replaceFirst(".*[/\\\\]", "");
        Optional<Field> config = configs.apply(name).map(root -> Documents.unwrap(root, "edfa-config"));
        if (config.isEmpty() && !name.equals(DEFAULT_CONFIG)) {
            throw named.error("the amplifier config " + Text.quote(name)
                    + " is neither beside the library nor given with --amplifier-config");
        }
        return config.orElse(entry.get("(built-in config)"));
    }

    /** Values at even steps across the band. */
    private static Optional<Curve> spread(Field list, Band band) {
        return list.map(present -> {
            double[] values = list.numbers(Quantity.GAIN_DB);
            double stepHz = (band.highestHz() - band.lowestHz()) / Math.max(1, values.length - 1);
            return Documents.curve(
                    list,
                    IntStream.range(0, values.length)
                            .mapToDouble(k -> band.lowestHz() + k * stepHz)
                            .toArray(),
                    values);
        });
    }

    private static double[] coefficients(Field list) {
        List<Field> items = list.items(20);
        return items.get(0).isObject()
                ? items.stream()
                        .sorted(Comparator.comparingInt(
                                item -> item.get("coef_order").integer(0, 20)))
                        .mapToDouble(item -> item.get("nf_coef").number(COEFFICIENT))
                        .toArray()
                : list.numbers(COEFFICIENT);
    }
}
