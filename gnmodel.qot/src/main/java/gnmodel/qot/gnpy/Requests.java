package gnmodel.qot.gnpy;

import gnmodel.api.input.Names;
import gnmodel.api.input.Quantity;
import gnmodel.api.input.Text;
import gnmodel.api.network.DisjointGroup;
import gnmodel.api.network.Network;
import gnmodel.api.network.Node;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.RequestBatch;
import gnmodel.api.network.SlotWish;
import gnmodel.api.network.Terminal;
import gnmodel.api.network.TransceiverType;
import gnmodel.qot.input.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Reads path requests. */
final class Requests {
    private static final int MOST_REQUESTS = 100_000;
    private static final int MOST_RELATED = 1000;
    private static final Quantity WATTS = Quantity.of(1e-13, 1, "W").or("mW", 1e-3);

    private final Network network;

    private Requests(Network network) {
        this.network = network;
    }

    static RequestBatch read(Field root, Network network) {
        Field content = Documents.unwrap(root, "services");
        Requests reader = new Requests(network);
        Map<String, PathRequest> requests = new LinkedHashMap<>();
        for (Field item : content.get("path-request").items(MOST_REQUESTS)) {
            String id = item.get("request-id").text();
            if (requests.put(id, reader.request(id, item.named(id))) != null) {
                throw item.get("request-id").error(Text.quote(id) + " appears twice");
            }
        }
        List<DisjointGroup> groups = content.get("synchronization").items().stream()
                .map(group -> group(group.get("svec"), requests))
                .toList();
        if (groups.stream().mapToLong(group -> group.requestIds().size()).sum() > MOST_RELATED) {
            throw content.get("synchronization").error("names more than the limit of " + MOST_RELATED + " requests");
        }
        return RequestBatch.of(List.copyOf(requests.values())).withGroups(groups);
    }

    private static DisjointGroup group(Field vector, Map<String, PathRequest> requests) {
        return DisjointGroup.builder(vector.get("request-id-number").items(MOST_RELATED).stream()
                        .map(id -> id.required().lookUp(requests, "request", "").id())
                        .toList())
                .build();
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
        String source = terminal(item.get("source"));
        String destination = terminal(item.get("destination"));
        if (source.equals(destination)) {
            throw item.get("destination").error(Text.quote(source) + " is the source too");
        }
        TransceiverType type =
                wanted.get("trx_type").required().lookUp(network.equipment().transceivers(), "transceiver type", "");
        PathRequest.Builder request = PathRequest.builder(
                        id, source, destination, type, wanted.get("spacing").number(Quantity.WIDTH_HZ))
                .bidirectional(item.get("bidirectional").flag(false))
                .bitRateBps(wanted.get("path_bandwidth").number(Quantity.of(0, 1e16, "b/s"), 0))
                .slots(wanted.get("effective-freq-slot").items().stream()
                        .map(slot ->
                                new SlotWish(whole(slot.get("N"), -15_000, 33_000), whole(slot.get("M"), 1, 10_000)))
                        .toList());
        wanted.get("trx_mode")
                .map(name -> name.build(() -> type.mode(name.text())))
                .ifPresent(request::mode);
        whole(wanted.get("max-nb-of-channel"), 1, Integer.MAX_VALUE).ifPresent(request::mostChannels);
        wanted.get("output-power").optionalNumber(WATTS).ifPresent(request::referencePowerW);
        wanted.get("tx_power").optionalNumber(WATTS).ifPresent(request::transmitPowerW);
        addHops(request, item.get("explicit-route-objects"));
        return wanted.get("spacing").build(request::build);
    }

    private static OptionalInt whole(Field field, int lowest, int highest) {
        return field.isPresent() ? OptionalInt.of(field.integer(lowest, highest)) : OptionalInt.empty();
    }

    private void addHops(PathRequest.Builder request, Field route) {
        List<String> via = new ArrayList<>();
        boolean strict = false;
        List<Field> objects =
                new ArrayList<>(route.get("route-object-include-exclude").items());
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
                via.add(uid.build(() -> network.node(uid.text())).uid());
                strict |= required;
            } else {
                uid.warn("there is no element " + Text.quote(uid.text()) + ", so this loose hop is left out");
            }
        }
        request.via(via).loose(!strict && !via.isEmpty());
    }

    private String terminal(Field uid) {
        return network.find(uid.text())
                .filter(node -> node instanceof Terminal)
                .orElseThrow(() -> uid.error("there is no transceiver " + Text.quote(uid.text())
                        + Names.suggest(
                                uid.text(),
                                network.terminals().stream().map(Node::uid).toList())))
                .uid();
    }
}
