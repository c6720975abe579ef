package gnmodel.qot.network;

import gnmodel.qot.input.Names;
import gnmodel.qot.input.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Elements and the one-way connections between them. It is immutable, and keeps the order in which they were given. */
public final class Network {
    public record Connection(String from, String to) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Connection that && from.equals(that.from) && to.equals(that.to);
        }

        /** The generated one multiplies by 31 as strings do, so similar uids would collide. */
        @Override
        public int hashCode() {
            return from.hashCode() * 0x9e3779b1 + to.hashCode();
        }
    }

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final List<Connection> connections;
    private final Map<String, List<Node>> successors = new HashMap<>();

    /** Only transceivers and ROADMs may have more than one neighbour on a side. */
    public Network(Collection<? extends Node> elements, Collection<Connection> connections) {
        for (Node node : elements) {
            if (nodes.put(node.uid(), node) != null) {
                throw new IllegalArgumentException("the uid " + Text.quote(node.uid()) + " appears twice");
            }
        }
        this.connections = List.copyOf(new LinkedHashSet<>(connections));
        Set<String> entered = new HashSet<>();
        for (Connection connection : this.connections) {
            Node from = node(connection.from());
            Node to = node(connection.to());
            List<Node> next = successors.computeIfAbsent(from.uid(), uid -> new ArrayList<>());
            next.add(to);
            boolean branches = !from.isHub() && next.size() > 1;
            if (branches || (!to.isHub() && !entered.add(to.uid()))) {
                throw new IllegalArgumentException(
                        Text.quote(branches ? from.uid() : to.uid()) + " has more than one connection "
                                + (branches ? "out" : "in") + ", which only a ROADM or transceiver may have");
            }
        }
    }

    public Collection<Node> nodes() {
        return Collections.unmodifiableCollection(nodes.values());
    }

    public List<Connection> connections() {
        return connections;
    }

    public Optional<Node> find(String uid) {
        return Optional.ofNullable(nodes.get(uid));
    }

    public Node node(String uid) {
        return find(uid)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no element " + Text.quote(uid) + Names.suggest(uid, nodes.keySet())));
    }

    public List<Node> terminals() {
        return nodes.values().stream()
                .filter(node -> node instanceof Node.Terminal)
                .toList();
    }

    List<Node> successors(Node node) {
        return successors.getOrDefault(node.uid(), List.of());
    }

    /** The lines that leave a hub: each is the hub and the elements after it, up to the next hub or a loose end. */
    public List<List<Node>> lines(Node hub) {
        List<List<Node>> lines = new ArrayList<>();
        for (Node first : successors(hub)) {
            List<Node> line = new ArrayList<>(List.of(hub, first));
            for (Node at = first; !at.isHub() && !successors(at).isEmpty(); line.add(at)) {
                at = successors(at).get(0);
            }
            lines.add(line);
        }
        return lines;
    }

    /** The element that a user wants a route to pass. A place's name means its ROADM, though fibres may bear it too. */
    public Node waypoint(String typed) {
        List<Node> roadms = nodes.values().stream()
                .filter(node -> node instanceof RoadmSite)
                .toList();
        boolean namesRoadm =
                roadms.stream().anyMatch(roadm -> Names.loose(roadm.uid()).contains(Names.loose(typed)));
        return find(typed).orElseGet(() -> match(typed, "element", namesRoadm ? roadms : nodes.values()));
    }

    /**
     * The element that a user means: by its uid, else by its uid without case, accents and punctuation, else by a part
     * of it, if only one candidate fits.
     */
    public static Node match(String typed, String what, Collection<Node> candidates) {
        String loose = Names.loose(typed);
        List<Predicate<String>> tests = List.of(
                typed::equals,
                uid -> Names.loose(uid).equals(loose),
                uid -> !loose.isEmpty() && Names.loose(uid).endsWith(loose),
                uid -> !loose.isEmpty() && Names.loose(uid).contains(loose));
        for (Predicate<String> test : tests) {
            List<Node> fits =
                    candidates.stream().filter(node -> test.test(node.uid())).toList();
            if (fits.size() == 1) {
                return fits.get(0);
            }
            if (!fits.isEmpty()) {
                throw new IllegalArgumentException(Text.quote(typed) + " could be "
                        + fits.stream()
                                .limit(6)
                                .map(node -> Text.quote(node.uid()))
                                .collect(Collectors.joining(" or ")) + (fits.size() > 6 ? " or others" : ""));
            }
        }
        throw new IllegalArgumentException("there is no " + what + " " + Text.quote(typed)
                + Names.suggest(typed, candidates.stream().map(Node::uid).toList()));
    }
}
