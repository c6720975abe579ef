package gnmodel.qot.gnpy;

import gnmodel.api.input.Names;
import gnmodel.api.input.Quantity;
import gnmodel.api.input.Text;
import gnmodel.api.network.AmplifierSite;
import gnmodel.api.network.AmplifierStage;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.MultibandType;
import gnmodel.api.network.Network;
import gnmodel.api.network.Node;
import gnmodel.api.network.Splice;
import gnmodel.api.network.Terminal;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a topology file. */
final class Topology {
    private static final List<String> TYPES =
            List.of("Transceiver", "Roadm", "Fiber", "RamanFiber", "Fused", "Edfa", "Multiband_amplifier");

    final Field content;
    final Library library;
    final Map<String, Field> elements = new LinkedHashMap<>();
    private final Equipment equipment;
    private final LibraryCatalogue catalogue;

    Topology(Field root, Equipment equipment) {
        this.content = Documents.unwrap(root, "topology");
        this.equipment = equipment;
        this.catalogue = LibraryCatalogue.of(equipment)
                .orElseThrow(() ->
                        root.error("needs equipment that was read from a library, for its fibre and ROADM types"));
        this.library = catalogue.library();
    }

    /** The network as written. */
    Network network(String name) {
        if (!content.get("elements").isPresent()) {
            throw content.get("elements")
                    .error("is missing; is this a topology?"
                            + (content.get("spans").isPresent()
                                    ? " It looks like a link file, for the link command"
                                    : ""));
        }
        for (Field item : content.get("elements").items(Limits.ELEMENTS)) {
            String uid = item.get("uid").text();
            add(uid, item.named(uid));
        }
        List<Network.Connection> connections = new ArrayList<>();
        for (Field item : content.get("connections").items()) {
            connections.add(new Network.Connection(known(item.get("from_node")), known(item.get("to_node"))));
        }
        catalogue.segments().ifPresent(table -> table.apply(this, connections));

        Cables cables = new Cables(library, catalogue.raman());
        List<Node> nodes = new ArrayList<>();
        elements.forEach((uid, element) -> nodes.add(element.build(() -> node(uid, element, cables))));
        Network.Builder network =
                Network.builder(equipment).name(name).conventions(new Provenance(this, nodes, cables.cutTypes));
        nodes.forEach(network::add);
        connections.forEach(connection -> network.connect(connection.from(), connection.to()));
        return content.get("connections").build(network::build);
    }

    static String type(Field element) {
        return element.get("type").choice(TYPES);
    }

    void add(String uid, Field element) {
        if (elements.put(uid, element) != null) {
            throw element.get("uid").error(Text.quote(uid) + " appears twice");
        }
    }

    private String known(Field uid) {
        if (!elements.containsKey(uid.text())) {
            throw uid.error(
                    "there is no element " + Text.quote(uid.text()) + Names.suggest(uid.text(), elements.keySet()));
        }
        return uid.text();
    }

    private Node node(String uid, Field element, Cables cables) {
        element.expecting(
                "uid", "type", "type_variety", "variety_list", "params", "operational", "amplifiers", "metadata");
        return switch (type(element)) {
            case "Transceiver" -> Terminal.of(uid);
            case "Roadm" -> Roadms.read(uid, element, library, equipment);
            case "Fused" ->
                Splice.of(
                        uid, element.get("params").expecting("loss").get("loss").number(Quantity.LOSS_DB, 1));
            case "Edfa" ->
                AmplifierSite.builder(uid, List.of(stage(element)))
                        .shortlist(Library.amplifierNames(element.get("variety_list"), equipment))
                        .build();
            case "Multiband_amplifier" -> multiband(uid, element);
            default -> cables.read(uid, element);
        };
    }

    private AmplifierSite multiband(String uid, Field element) {
        Optional<MultibandType> box = variety(element, equipment.multibands(), "multiband amplifier type");
        List<AmplifierStage> stages = new ArrayList<>();
        for (Field item : element.get("amplifiers").items()) {
            stages.add(stage(item));
            if (stages.get(stages.size() - 1).type().isEmpty()) {
                throw item.get("type_variety").error("is missing, so the band of these settings is unknown");
            }
        }
        if (stages.isEmpty()) {
            box.ifPresent(type -> type.bands()
                    .forEach(band ->
                            stages.add(AmplifierStage.builder().type(band).build())));
        }
        AmplifierSite.Builder site = AmplifierSite.builder(uid, stages)
                .multiband(true)
                .shortlist(Library.amplifierNames(element.get("variety_list"), equipment));
        box.ifPresent(site::multibandType);
        return site.build();
    }

    private AmplifierStage stage(Field element) {
        element.get("params").expecting();
        Field settings =
                element.get("operational").expecting("gain_target", "delta_p", "tilt_target", "out_voa", "in_voa");
        AmplifierStage.Builder stage = AmplifierStage.builder()
                .tiltDb(settings.get("tilt_target").number(Quantity.GAIN_DB, 0))
                .inputLossDb(settings.get("in_voa").number(Quantity.LOSS_DB, 0));
        variety(element, equipment.amplifiers(), "amplifier type").ifPresent(stage::type);
        settings.get("gain_target").optionalNumber(Quantity.GAIN_DB).ifPresent(stage::gainDb);
        settings.get("delta_p").optionalNumber(Quantity.GAIN_DB).ifPresent(stage::powerOffsetDb);
        settings.get("out_voa").optionalNumber(Quantity.LOSS_DB).ifPresent(stage::outputLossDb);
        return stage.build();
    }

    private static <T> Optional<T> variety(Field element, Map<String, T> known, String what) {
        Field name = element.get("type_variety");
        return name.text("").isEmpty() ? Optional.empty() : Optional.of(name.lookUp(known, what, ""));
    }
}
