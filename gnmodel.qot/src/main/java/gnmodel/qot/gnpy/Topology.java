package gnmodel.qot.gnpy;

import gnmodel.qot.input.Field;
import gnmodel.qot.input.Limits;
import gnmodel.qot.input.Names;
import gnmodel.qot.input.Quantity;
import gnmodel.qot.input.Text;
import gnmodel.qot.network.AmplifierSite;
import gnmodel.qot.network.Designer;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Network;
import gnmodel.qot.network.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A topology file: the network in it, and the text that it came from, so that saving loses nothing. */
public final class Topology {
    private static final List<String> TYPES =
            List.of("Transceiver", "Roadm", "Fiber", "RamanFiber", "Fused", "Edfa", "Multiband_amplifier");

    final Field content;
    final Library library;
    final Map<String, Field> elements = new LinkedHashMap<>();
    private final boolean raman;
    private final Network network;

    public Topology(Field root, Catalogue catalogue) {
        this.content = Documents.unwrap(root, "topology");
        this.library = catalogue.library();
        this.raman = catalogue.raman();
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

        Cables cables = new Cables(library, raman);
        List<Node> nodes = new ArrayList<>();
        elements.forEach((uid, element) -> nodes.add(element.build(() -> node(uid, element, cables))));
        network = content.get("connections").build(() -> new Network(nodes, connections));
    }

    /** The network as written. */
    public Network network() {
        return network;
    }

    /** The network completed by {@link Designer}. */
    public Network designed(boolean insertAmplifiers) {
        Network designed = content.build(() -> Designer.design(network, library.equipment(), insertAmplifiers));
        if (raman
                && designed.nodes().stream().anyMatch(node -> node instanceof AmplifierSite site && site.multiband())) {
            content.warn(
                    "its multiband amplifiers are designed with Raman transfer off, so their gains do not make up for its tilt");
        }
        return designed;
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
            case "Transceiver" -> new Node.Terminal(uid);
            case "Roadm" -> Roadms.read(uid, element, library);
            case "Fused" ->
                new Node.Splice(
                        uid, element.get("params").expecting("loss").get("loss").number(Quantity.LOSS_DB, 1));
            case "Edfa" ->
                new AmplifierSite(
                        uid,
                        false,
                        Optional.empty(),
                        library.amplifierNames(element.get("variety_list")),
                        List.of(stage(element)));
            case "Multiband_amplifier" -> multiband(uid, element);
            default -> cables.read(uid, element);
        };
    }

    private AmplifierSite multiband(String uid, Field element) {
        Optional<Equipment.MultibandType> box =
                variety(element, library.equipment().multibands(), "multiband amplifier type");
        List<AmplifierSite.Stage> stages = new ArrayList<>();
        for (Field item : element.get("amplifiers").items()) {
            stages.add(stage(item));
            if (stages.get(stages.size() - 1).type().isEmpty()) {
                throw item.get("type_variety").error("is missing, so the band of these settings is unknown");
            }
        }
        if (stages.isEmpty()) {
            box.ifPresent(
                    type -> type.bands().forEach(band -> stages.add(AmplifierSite.Stage.open(Optional.of(band)))));
        }
        return new AmplifierSite(uid, true, box, library.amplifierNames(element.get("variety_list")), stages);
    }

    private AmplifierSite.Stage stage(Field element) {
        element.get("params").expecting();
        Field settings =
                element.get("operational").expecting("gain_target", "delta_p", "tilt_target", "out_voa", "in_voa");
        return new AmplifierSite.Stage(
                variety(element, library.equipment().amplifiers(), "amplifier type"),
                settings.get("gain_target").optionalNumber(Quantity.GAIN_DB),
                settings.get("delta_p").optionalNumber(Quantity.GAIN_DB),
                settings.get("tilt_target").number(Quantity.GAIN_DB, 0),
                settings.get("in_voa").number(Quantity.LOSS_DB, 0),
                settings.get("out_voa").optionalNumber(Quantity.LOSS_DB));
    }

    private static <T> Optional<T> variety(Field element, Map<String, T> known, String what) {
        Field name = element.get("type_variety");
        return name.text("").isEmpty() ? Optional.empty() : Optional.of(name.lookUp(known, what, ""));
    }
}
