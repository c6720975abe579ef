package gnmodel.qot.network;

import gnmodel.qot.input.Names;
import gnmodel.qot.input.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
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

    /** A node with what is connected to it. */
    private static final class Place {
        final Node node;
        final List<Node> successors = new ArrayList<>(1);
        boolean entered;

        Place(Node node) {
            this.node = node;
        }
    }

    private final List<Node> nodes;
    private final List<Connection> connections = new ArrayList<>();
    private final Map<String, Place> places;

    /** Only transceivers and ROADMs may have more than one neighbour on a side. A repeated connection counts once. */
    public Network(Collection<? extends Node> elements, Collection<Connection> given) {
        nodes = List.copyOf(elements);
        places = new HashMap<>(2 * nodes.size());
        for (Node node : nodes) {
            if (places.put(node.uid(), new Place(node)) != null) {
                throw new IllegalArgumentException("the uid " + Text.quote(node.uid()) + " appears twice");
            }
        }
        Set<Connection> betweenHubs = new HashSet<>();
        for (Connection connection : given) {
            Place from = place(connection.from());
            Place to = place(connection.to());
            boolean branches = !from.node.isHub() && !from.successors.isEmpty();
            boolean merges = !to.node.isHub() && to.entered;
            if (branches || merges) {
                if (from.successors.stream().noneMatch(next -> next.uid().equals(connection.to()))) {
                    throw new IllegalArgumentException(Text.quote(branches ? connection.from() : connection.to())
                            + " has more than one connection " + (branches ? "out" : "in")
                            + ", which only a ROADM or transceiver may have");
                }
            } else if (!from.node.isHub() || !to.node.isHub() || betweenHubs.add(connection)) {
                from.successors.add(to.node);
                to.entered = true;
                connections.add(connection);
            }
        }
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Connection> connections() {
        return Collections.unmodifiableList(connections);
    }

    public Optional<Node> find(String uid) {
        return Optional.ofNullable(places.get(uid)).map(place -> place.node);
    }

    public Node node(String uid) {
        return place(uid).node;
    }

    private Place place(String uid) {
        Place place = places.get(uid);
        if (place == null) {
            throw new IllegalArgumentException("there is no element " + Text.quote(uid)
                    + Names.suggest(uid, nodes.stream().map(Node::uid).toList()));
        }
        return place;
    }

    public List<Node> terminals() {
        return nodes.stream().filter(node -> node instanceof Node.Terminal).toList();
    }

    List<Node> successors(Node node) {
        return place(node.uid()).successors;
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
        List<Node> roadms =
                nodes.stream().filter(node -> node instanceof RoadmSite).toList();
        boolean namesRoadm =
                roadms.stream().anyMatch(roadm -> Names.loose(roadm.uid()).contains(Names.loose(typed)));
        return find(typed).orElseGet(() -> match(typed, "element", namesRoadm ? roadms : nodes));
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
