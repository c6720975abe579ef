package gnmodel.qot.gnpy;

import gnmodel.api.Units;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Names;
import gnmodel.qot.input.Quantity;
import gnmodel.qot.input.Text;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Network;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.TransceiverType;
import gnmodel.qot.request.PathRequest;
import gnmodel.qot.request.Planner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads path requests. */
public final class Requests {
    private static final int MOST_REQUESTS = 100_000;
    private static final int MOST_RELATED = 1000;
    private static final Quantity WATTS = Quantity.of(1e-13, 1, "W").or("mW", 1e-3);

    private final Network network;
    private final Equipment equipment;

    private Requests(Network network, Equipment equipment) {
        this.network = network;
        this.equipment = equipment;
    }

    /** The elements that requests name are those of the designed network. */
    public static Planner.Batch read(Field root, Network network, Equipment equipment) {
        Field content = Documents.unwrap(root, "services");
        Requests reader = new Requests(network, equipment);
        Map<String, PathRequest> requests = new LinkedHashMap<>();
        for (Field item : content.get("path-request").items(MOST_REQUESTS)) {
            String id = item.get("request-id").text();
            if (requests.put(id, reader.request(id, item.named(id))) != null) {
                throw item.get("request-id").error(Text.quote(id) + " appears twice");
            }
        }
        List<List<String>> groups = content.get("synchronization").items().stream()
                .map(group -> group.get("svec").get("request-id-number").items(MOST_RELATED).stream()
                        .map(id -> id.required().lookUp(requests, "request", "").id())
                        .toList())
                .toList();
        if (groups.stream().mapToLong(List::size).sum() > MOST_RELATED) {
            throw content.get("synchronization").error("names more than the limit of " + MOST_RELATED + " requests");
        }
        return new Planner.Batch(List.copyOf(requests.values()), groups);
    }

    private PathRequest request(String id, Field item) {
        Field wanted = item.get("path-constraints")
                .get("te-bandwidth")
                .required()
                .expecting(
                        "technology",
                        "trx_type",
                        "trx_mode",
                        "spacing",
                        "path_bandwidth",
                        "max-nb-of-channel",
                        "output-power",
                        "tx_power",
                        "effective-freq-slot");
        List<PathRequest.Slot> slots = wanted.get("effective-freq-slot").items().stream()
                .map(slot ->
                        new PathRequest.Slot(whole(slot.get("N"), -15_000, 33_000), whole(slot.get("M"), 1, 10_000)))
                .toList();
        return new PathRequest(
                id,
                way(item),
                signal(wanted),
                wanted.get("path_bandwidth").number(Quantity.of(0, 1e16, "b/s"), 0),
                slots);
    }

    private static OptionalInt whole(Field field, int lowest, int highest) {
        return field.isPresent() ? OptionalInt.of(field.integer(lowest, highest)) : OptionalInt.empty();
    }

    private PathRequest.Way way(Field item) {
        List<Node> via = new ArrayList<>();
        boolean strict = false;
        List<Field> objects = new ArrayList<>(item.get("explicit-route-objects")
                .get("route-object-include-exclude")
                .items());
        objects.sort(Comparator.comparingInt(
                object -> whole(object.get("index"), 0, Integer.MAX_VALUE).orElse(0)));
        for (Field object : objects) {
            if (object.get("explicit-route-usage").text("").contains("exclude")) {
                throw object.get("explicit-route-usage").error("excluding elements is not supported");
            }
            Field hop = object.get("num-unnum-hop");
            boolean required = hop.get("hop-type")
                    .map(type -> type.choice(List.of("STRICT", "LOOSE")))
                    .orElse("STRICT")
                    .equals("STRICT");
            Field uid = hop.get("node-id");
            if (required || network.find(uid.text()).isPresent()) {
                via.add(uid.build(() -> network.node(uid.text())));
                strict |= required;
            } else {
                uid.warn("there is no element " + Text.quote(uid.text()) + ", so this loose hop is left out");
            }
        }
        Node source = terminal(item.get("source"));
        if (source.equals(terminal(item.get("destination")))) {
            throw item.get("destination").error(Text.quote(source.uid()) + " is the source too");
        }
        return new PathRequest.Way(
                source,
                terminal(item.get("destination")),
                via,
                strict,
                item.get("bidirectional").flag(false));
    }

    private Node terminal(Field uid) {
        return network.find(uid.text())
                .filter(node -> node instanceof Node.Terminal)
                .orElseThrow(() -> uid.error("there is no transceiver " + Text.quote(uid.text())
                        + Names.suggest(
                                uid.text(),
                                network.terminals().stream().map(Node::uid).toList())));
    }

    private PathRequest.Signal signal(Field wanted) {
        TransceiverType type =
                wanted.get("trx_type").required().lookUp(equipment.transceivers(), "transceiver type", "");
        Optional<TransceiverType.Mode> mode = wanted.get("trx_mode").map(name -> name.lookUp(type.modes(), "mode", ""));
        Field spacing = wanted.get("spacing");
        double spacingHz = spacing.number(Quantity.WIDTH_HZ);
        if (mode.isPresent() && mode.get().leastSpacingHz() > spacingHz) {
            throw spacing.error("is " + Text.plain(spacingHz / 1e9) + " GHz, but mode "
                    + Text.quote(mode.get().name()) + " needs "
                    + Text.plain(mode.get().leastSpacingHz() / 1e9) + " GHz");
        }
        Equipment.Load load = equipment.load();
        double referenceW =
                wanted.get("output-power").number(WATTS, load.channel().powerW());
        double transmitW = wanted.get("tx_power")
                .number(WATTS, load.transmitPowerDbm().isPresent() ? Units.fromDbm(load.launchDbm()) : referenceW);
        return new PathRequest.Signal(
                type,
                mode,
                spacingHz,
                whole(wanted.get("max-nb-of-channel"), 1, Integer.MAX_VALUE).orElse(Integer.MAX_VALUE),
                referenceW,
                transmitW);
    }
}
