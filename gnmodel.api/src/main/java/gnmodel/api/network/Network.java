package gnmodel.api.network;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Names;
import gnmodel.api.input.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Elements and the one-way connections between them. It is immutable, and keeps the order in which they were given. */
public final class Network {
    /** The way from one element to another, by their uids. */
    public record Connection(String from, String to) {
        public Connection {
            Objects.requireNonNull(from);
            Objects.requireNonNull(to);
        }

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

    private final String name;
    private final Equipment equipment;
    private final Conventions conventions;
    private final List<Node> nodes;
    private final List<Connection> connections = new ArrayList<>();
    private final Map<String, Place> places;

    private Network(Builder builder) {
        name = builder.name;
        equipment = builder.equipment;
        conventions = builder.conventions;
        nodes = List.copyOf(builder.nodes.values());
        places = new HashMap<>(2 * nodes.size());
        nodes.forEach(node -> places.put(node.uid(), new Place(node)));
        Set<Connection> betweenHubs = new HashSet<>();
        for (Connection connection : builder.connections) {
            Place from = place(connection.from());
            Place to = place(connection.to());
            boolean branches = !from.node.isHub() && !from.successors.isEmpty();
            boolean merges = !to.node.isHub() && to.entered;
            if (branches || merges) {
                if (from.successors.stream().noneMatch(next -> next.uid().equals(connection.to()))) {
                    throw new InputException(Text.quote(branches ? connection.from() : connection.to())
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

    /** Starts an empty network. */
    public static Builder builder(Equipment equipment) {
        return new Builder(equipment);
    }

    /** Starts a network that is like this one. */
    public Builder toBuilder() {
        Builder builder = toEmptyBuilder();
        nodes.forEach(builder::add);
        builder.connections.addAll(connections);
        return builder;
    }

    /** Starts a network with this one's name, equipment and conventions, but no elements. */
    public Builder toEmptyBuilder() {
        return builder(equipment).name(name).conventions(conventions);
    }

    /** What messages call it, such as its file. */
    public String name() {
        return name;
    }

    public Equipment equipment() {
        return equipment;
    }

    /** Those of the format that it was read from. */
    public Conventions conventions() {
        return conventions;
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

    /**
     * The element of a uid.
     *
     * @throws InputException with the uids that may have been meant
     */
    public Node node(String uid) {
        return place(uid).node;
    }

    private Place place(String uid) {
        Place place = places.get(uid);
        if (place == null) {
            throw new InputException("there is no element " + Text.quote(uid)
                    + Names.suggest(uid, nodes.stream().map(Node::uid).toList()));
        }
        return place;
    }

    public List<Terminal> terminals() {
        return nodes.stream()
                .filter(Terminal.class::isInstance)
                .map(Terminal.class::cast)
                .toList();
    }

    private List<Node> successors(Node node) {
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

    /** The terminal that a user means, by {@link Names#match}. */
    public Terminal terminal(String typed) {
        return (Terminal) find(typed)
                .filter(Terminal.class::isInstance)
                .orElseGet(() -> match(typed, "transceiver", terminals()));
    }

    /** Likewise the element that a route is to pass. A place's name means its ROADM, though fibres may bear it too. */
    public Node waypoint(String typed) {
        return find(typed).orElseGet(() -> {
            List<Node> roadms =
                    nodes.stream().filter(node -> node instanceof RoadmSite).toList();
            boolean namesRoadm =
                    roadms.stream().anyMatch(roadm -> Names.loose(roadm.uid()).contains(Names.loose(typed)));
            return match(typed, "element", namesRoadm ? roadms : nodes);
        });
    }

    private Node match(String typed, String what, List<? extends Node> candidates) {
        return node(Names.match(typed, candidates.stream().map(Node::uid).toList(), what));
    }

    /** Collects elements and connections in any order. Not thread-safe. */
    public static final class Builder {
        private final Equipment equipment;
        private final Map<String, Node> nodes = new LinkedHashMap<>();
        private final List<Connection> connections = new ArrayList<>();
        private String name = "the network";
        private Conventions conventions = new Conventions() {};

        private Builder(Equipment equipment) {
            this.equipment = Objects.requireNonNull(equipment);
        }

        public Builder name(String value) {
            name = Objects.requireNonNull(value);
            return this;
        }

        public Builder conventions(Conventions value) {
            conventions = Objects.requireNonNull(value);
            return this;
        }

        /** Adds an element whose uid is new. */
        public Builder add(Node node) {
            if (nodes.putIfAbsent(node.uid(), node) != null) {
                throw new InputException("the uid " + Text.quote(node.uid()) + " appears twice");
            }
            return this;
        }

        /** Puts an element in the place of the one with its uid. */
        public Builder replace(Node node) {
            if (nodes.replace(node.uid(), node) == null) {
                throw new InputException("there is no element " + Text.quote(node.uid()) + " to replace");
            }
            return this;
        }

        /** Connects each element to the next, one way. A repeated connection counts once. */
        public Builder connect(String... uids) {
            for (int k = 1; k < uids.length; k++) {
                connections.add(new Connection(uids[k - 1], uids[k]));
            }
            return this;
        }

        /**
         * The network.
         *
         * @throws InputException if an element other than a terminal or ROADM has several neighbours on one side
         */
        public Network build() {
            return new Network(this);
        }
    }
}
