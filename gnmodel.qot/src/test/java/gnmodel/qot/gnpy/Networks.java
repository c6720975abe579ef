package gnmodel.qot.gnpy;

import gnmodel.api.Channel;
import gnmodel.api.Spectrum;
import gnmodel.api.qot.QotEstimator;
import gnmodel.qot.estimate.ClassPathEstimator;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Json;
import gnmodel.qot.network.Lightpaths;
import gnmodel.qot.network.Network;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Small networks in GNPy's JSON, written with single quotes. */
final class Networks {
    static final String LIBRARY = """
            {'Edfa': [
               {'type_variety': 'c', 'type_def': 'fixed_gain', 'nf0': 5, 'gain_min': 10, 'gain_flatmax': 30, 'p_max': 23, 'allowed_for_design': true},
               {'type_variety': 'l', 'type_def': 'fixed_gain', 'nf0': 6, 'gain_min': 10, 'gain_flatmax': 30, 'p_max': 23, 'f_min': 186e12, 'f_max': 190.5e12},
               {'type_variety': 'cl', 'type_def': 'multi_band', 'amplifiers': ['c', 'l'], 'allowed_for_design': true},
               {'type_variety': 'mask', 'type_def': 'openroadm_preamp', 'gain_min': 0, 'gain_flatmax': 30, 'p_max': 23}],
             'Fiber': [{'type_variety': 'SSMF', 'dispersion': 1.67e-5, 'effective_area': 83e-12}],
             'Span': [{'delta_power_range_db': [0, 0, 0.5]}],
             'Roadm': [{'target_pch_out_db': -20}],
             'SI': [{'f_min': 193e12, 'f_max': 193.4e12}],
             'Transceiver': [{'type_variety': 't', 'frequency': {'min': 193e12, 'max': 193.4e12}, 'mode': [
               {'format': 'easy', 'baud_rate': 32e9, 'bit_rate': 1e11, 'OSNR': 10, 'min_spacing': 50e9},
               {'format': 'hard', 'baud_rate': 32e9, 'bit_rate': 2e11, 'OSNR': 50, 'min_spacing': 50e9},
               {'format': 'fussy', 'baud_rate': 32e9, 'bit_rate': 1.5e11, 'OSNR': 10, 'min_spacing': 50e9,
                'penalties': [{'chromatic_dispersion': 100, 'penalty_value': 0.5}]}]},
               {'type_variety': 'hopeless', 'frequency': {'min': 193e12, 'max': 193.4e12}, 'mode': [
                 {'format': 'hard', 'baud_rate': 32e9, 'bit_rate': 2e11, 'OSNR': 50, 'min_spacing': 50e9}]},
               {'type_variety': 'far', 'frequency': {'min': 200e12, 'max': 200.4e12}, 'mode': [
                 {'format': 'easy', 'baud_rate': 32e9, 'bit_rate': 1e11, 'OSNR': 10, 'min_spacing': 50e9}]}]}
            """;

    final List<String> warnings = new ArrayList<>();
    final Library library = new Library(List.of(json(LIBRARY)), name -> Optional.empty(), OptionalDouble.empty());
    final QotEstimator estimator = new ClassPathEstimator();

    private final Map<String, String> elements = new LinkedHashMap<>();
    private final List<String> connections = new ArrayList<>();

    Field json(String text) {
        return Json.parse("test.json", text.replace('\'', '"'), warnings::add);
    }

    static String fiber(double km, String more) {
        return "'type': 'Fiber', 'type_variety': 'SSMF', 'params': {'length': " + km
                + (more.contains("loss_coef") ? "" : ", 'loss_coef': 0.2") + more + "}";
    }

    /** A transceiver on a ROADM named r and its name. */
    Networks site(String name, String params) {
        elements.put(name, "'type': 'Transceiver'");
        elements.put("r" + name, "'type': 'Roadm', 'params': {" + params + "}");
        connect(name, "r" + name);
        connect("r" + name, name);
        return this;
    }

    /** Elements named after the two sites and their place, from one ROADM to another. */
    Networks line(String from, String to, String... parts) {
        Stream.of(from, to).filter(name -> !elements.containsKey(name)).toList().forEach(name -> site(name, ""));
        String previous = "r" + from;
        for (int k = 0; k < parts.length; k++) {
            elements.put(from + to + k, parts[k]);
            connect(previous, from + to + k);
            previous = from + to + k;
        }
        connect(previous, "r" + to);
        return this;
    }

    private void connect(String from, String to) {
        connections.add("{'from_node': '" + from + "', 'to_node': '" + to + "'}");
    }

    Topology topology(boolean raman) {
        String list = elements.entrySet().stream()
                .map(entry -> "{'uid': '" + entry.getKey() + "', " + entry.getValue() + "}")
                .collect(Collectors.joining(","));
        return read("{'elements': [" + list + "], 'connections': " + connections + "}", raman);
    }

    Topology read(String text, boolean raman) {
        return new Topology(json(text), new Catalogue(library, raman, Optional.empty()));
    }

    /** From A to B. */
    Lightpaths.Estimate estimate(Network network, Spectrum load) {
        List<Node> path = new Router(network)
                .shortestFrom(network.node("A"))
                .apply(network.node("B"))
                .orElseThrow();
        return new Lightpaths(library.equipment()).estimate(estimator, path, load);
    }

    Lightpaths.Estimate estimate(Network network) {
        return estimate(network, library.equipment().load().spectrum());
    }

    Spectrum spectrum(double... frequenciesThz) {
        return Spectrum.of(Arrays.stream(frequenciesThz)
                .mapToObj(thz ->
                        Channel.builder(thz * 1e12, 32e9).slotWidthHz(50e9).build())
                .toList());
    }
}
