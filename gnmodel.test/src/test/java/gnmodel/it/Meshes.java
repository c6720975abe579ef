package gnmodel.it;

import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Topologies without coordinates: sites on a square grid, each joined to its neighbours. */
final class Meshes {
    private Meshes() {}

    /** The first fibre has a Raman pump if asked. */
    static String of(List<String> sites, boolean pumped) {
        SplittableRandom random = new SplittableRandom(1);
        List<Map<String, Object>> elements = new ArrayList<>();
        List<Map<String, String>> connections = new ArrayList<>();
        BiConsumer<String, String> connect = (from, to) -> connections.add(Map.of("from_node", from, "to_node", to));
        int side = (int) Math.ceil(Math.sqrt(sites.size()));
        for (int k = 0; k < sites.size(); k++) {
            String site = sites.get(k);
            elements.add(Map.of("uid", "trx " + site, "type", "Transceiver"));
            elements.add(Map.of("uid", "roadm " + site, "type", "Roadm"));
            connect.accept("trx " + site, "roadm " + site);
            connect.accept("roadm " + site, "trx " + site);
            for (int other : IntStream.of(k % side == 0 ? -1 : k - 1, k - side)
                    .filter(one -> one >= 0)
                    .toArray()) {
                double km = Math.rint(random.nextDouble(70, 130));
                for (List<String> ends : List.of(List.of(site, sites.get(other)), List.of(sites.get(other), site))) {
                    String uid = String.join("-", ends);
                    elements.add(fibre(uid, km, pumped && k == 1));
                    connect.accept("roadm " + ends.get(0), uid);
                    connect.accept(uid, "roadm " + ends.get(1));
                }
            }
        }
        return new GsonBuilder()
                .disableHtmlEscaping()
                .create()
                .toJson(Map.of("elements", elements, "connections", connections));
    }

    static String of(int sites) {
        return of(IntStream.range(0, sites).mapToObj(k -> "S" + k).toList(), false);
    }

    private static Map<String, Object> fibre(String uid, double km, boolean pumped) {
        Map<String, Object> fibre = new HashMap<>(Map.of(
                "uid",
                uid,
                "type",
                pumped ? "RamanFiber" : "Fiber",
                "type_variety",
                "SSMF",
                "params",
                Map.of("length", km, "length_units", "km", "loss_coef", 0.2, "con_in", 0.3, "con_out", 0.3)));
        if (pumped) {
            fibre.put(
                    "operational",
                    Map.of(
                            "temperature",
                            283,
                            "raman_pumps",
                            List.of(Map.of(
                                    "power", 0.2, "frequency", 205e12, "propagation_direction", "counterprop"))));
        }
        return fibre;
    }
}
