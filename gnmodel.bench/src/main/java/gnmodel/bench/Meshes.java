package gnmodel.bench;

import gnmodel.api.Discovery;
import gnmodel.api.io.EquipmentSources;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** Generated networks: ROADMs on a square grid, joined to their neighbours by undesigned fibre of 100 to 700 km. */
final class Meshes {
    static final Formats FORMATS = Discovery.service(Formats.class);
    static final NetworkPlanner PLANNER = Discovery.service(NetworkPlanner.class);

    private Meshes() {}

    static Source topology(int sites) {
        SplittableRandom random = new SplittableRandom(1);
        StringJoiner elements = new StringJoiner(",");
        StringJoiner connections = new StringJoiner(",");
        BiConsumer<String, String> connect =
                (from, to) -> connections.add("{'from_node':'" + from + "','to_node':'" + to + "'}");
        int side = (int) Math.ceil(Math.sqrt(sites));
        for (int site = 0; site < sites; site++) {
            elements.add("{'uid':'t" + site + "','type':'Transceiver'},{'uid':'r" + site + "','type':'Roadm'}");
            connect.accept("t" + site, "r" + site);
            connect.accept("r" + site, "t" + site);
            for (int other : new int[] {site % side == 0 ? -1 : site - 1, site - side}) {
                double km = random.nextDouble(100, 700);
                for (int[] ends : other < 0 ? new int[0][] : new int[][] {{site, other}, {other, site}}) {
                    String uid = "f" + ends[0] + "-" + ends[1];
                    elements.add("{'uid':'" + uid + "','type':'Fiber','type_variety':'SSMF','params':{'length':" + km
                            + ",'loss_coef':0.2}}");
                    connect.accept("r" + ends[0], uid);
                    connect.accept(uid, "r" + ends[1]);
                }
            }
        }
        return Source.ofText(
                "mesh", ("{'elements':[" + elements + "],'connections':[" + connections + "]}").replace('\'', '"'));
    }

    /** A library of 76 channels, or the given one with the amplifier configs beside it. */
    static Equipment equipment(String file) {
        return equipment(file, false);
    }

    static Equipment equipment(String file, boolean raman) {
        String builtIn = """
                {"Edfa": [{"type_variety": "a", "gain_min": 14, "gain_flatmax": 25, "nf_min": 5.7, "nf_max": 9.5, "p_max": 22, "allowed_for_design": true}],
                 "Fiber": [{"type_variety": "SSMF", "dispersion": 1.67e-5, "effective_area": 83e-12}],
                 "Span": [{"delta_power_range_db": [-2, 3, 0.5]}], "Roadm": [{"target_pch_out_db": -20}],
                 "SI": [{"f_min": 191.3e12, "f_max": 195.1e12}]}""";
        return FORMATS.readEquipment(EquipmentSources.builder()
                        .libraries(
                                List.of(file.isEmpty() ? Source.ofText("library", builtIn) : Source.of(Path.of(file))))
                        .simulation(Source.ofText("simulation", "{\"raman_params\": {\"flag\": " + raman + "}}"))
                        .build())
                .value();
    }

    static Network designed(Source topology, Equipment equipment) {
        return PLANNER.design(FORMATS.readNetwork(topology, equipment).value()).value();
    }
}
