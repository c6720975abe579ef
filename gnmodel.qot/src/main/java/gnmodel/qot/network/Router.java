package gnmodel.qot.network;

import gnmodel.api.network.Cable;
import gnmodel.api.network.Network;
import gnmodel.api.network.Node;
import gnmodel.api.network.RoadmSite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.MaskSubgraph;
import org.jspecify.annotations.Nullable;

/** Finds paths through a network, as lists of its elements. It is thread-safe. */
public final class Router {
    /** What passing any element but a fibre weighs, in metres, so that the path with fewer of them wins a tie. */
    private static final double ELEMENT_WEIGHT = 0.01;

    private static final int MOST_PARTIAL_PATHS = 200_000;

    /** The elements from one hub to the next, both included. Its identity is what the graph goes by. */
    private static final class Line {
        final List<Node> nodes;
        final double weight;

        Line(List<Node> nodes) {
            this.nodes = nodes;
            this.weight = nodes.stream()
                    .skip(1)
                    .mapToDouble(node -> node instanceof Cable cable ? cable.lengthM() : ELEMENT_WEIGHT)
                    .sum();
        }

        String from() {
            return nodes.get(0).uid();
        }

        String to() {
            return nodes.get(nodes.size() - 1).uid();
        }
    }

    /** A path under way that has met so many of its stops. */
    private record Partial(
            @Nullable Partial before, @Nullable Line line, String hub, int met, double weight, double bound) {
        boolean visits(String uid) {
            Partial at = this;
            while (at != null && !at.hub.equals(uid)) {
                at = at.before;
            }
            return at != null;
        }
    }

    private final Graph<String, Line> graph = new DirectedWeightedPseudograph<>(null, null);
    private final Map<String, Line> lineOf = new HashMap<>();

    public Router(Network network) {
        List<Node> hubs = network.nodes().stream().filter(Node::isHub).toList();
        hubs.forEach(hub -> graph.addVertex(hub.uid()));
        hubs.stream()
                .flatMap(hub -> network.lines(hub).stream())
                .map(Line::new)
                .filter(line -> graph.containsVertex(line.to()))
                .forEach(line -> {
                    graph.addEdge(line.from(), line.to(), line);
                    line.nodes.subList(1, line.nodes.size() - 1).forEach(node -> lineOf.put(node.uid(), line));
                });
    }

    /** The lightest path from a hub to each other hub that it reaches. */
    public Function<Node, Optional<List<Node>>> shortestFrom(Node source) {
        SingleSourcePaths<String, Line> tree = new DijkstraShortestPath<>(weighted(graph)).getPaths(source.uid());
        return destination -> Optional.ofNullable(tree.getPath(destination.uid()))
                .map(GraphPath::getEdgeList)
                .filter(lines -> !lines.isEmpty())
                .map(Router::joined);
    }

    /**
     * The loop-free paths between two hubs that meet some elements in order, lightest first. It is a best-first search
     * with exact distances as its bound, since k-shortest-path algorithms would wade through all the paths that miss them.
     *
     * @param avoided pairs of hubs that the paths must not run directly between
     */
    public Stream<List<Node>> paths(Node source, List<Node> via, Node destination, Set<Set<String>> avoided) {
        List<String> stops = new ArrayList<>(via.stream().map(Node::uid).toList());
        if (stops.isEmpty() || !stops.get(stops.size() - 1).equals(destination.uid())) {
            stops.add(destination.uid());
        }
        if (source.uid().equals(destination.uid())
                || !stops.stream().allMatch(uid -> graph.containsVertex(uid) || lineOf.containsKey(uid))) {
            return Stream.empty();
        }
        Search search = new Search(
                source.uid(),
                stops,
                new MaskSubgraph<>(graph, hub -> false, line -> avoided.contains(ends(line.nodes))));
        return Stream.iterate(search.next(), Optional::isPresent, previous -> search.next())
                .map(Optional::orElseThrow);
    }

    /** The way back, through the same hubs. */
    public Optional<List<Node>> reverse(List<Node> path) {
        List<Line> lines = new ArrayList<>();
        for (List<Node> line : lines(path)) {
            double weight = new Line(line).weight;
            Optional<Line> back = graph
                    .getAllEdges(line.get(line.size() - 1).uid(), line.get(0).uid())
                    .stream()
                    .min(Comparator.comparingDouble(other -> Math.abs(other.weight - weight)));
            if (back.isEmpty()) {
                return Optional.empty();
            }
            lines.add(0, back.get());
        }
        return Optional.of(joined(lines));
    }

    /** A path's parts from each hub to the next, both included. */
    public static List<List<Node>> lines(List<Node> path) {
        List<List<Node>> lines = new ArrayList<>();
        for (int from = 0, to = 1; to < path.size(); to++) {
            if (path.get(to).isHub()) {
                lines.add(path.subList(from, to + 1));
                from = to;
            }
        }
        return lines;
    }

    /** What tells a line from all others; empty for a terminal's patch to its ROADM, which no two lightpaths share. */
    public static Optional<Network.Connection> link(List<Node> line) {
        return line.size() > 2 || line.stream().allMatch(node -> node instanceof RoadmSite)
                ? Optional.of(
                        new Network.Connection(line.get(0).uid(), line.get(1).uid()))
                : Optional.empty();
    }

    /** The uids of a line's two hubs, without direction. */
    public static Set<String> ends(List<Node> line) {
        return Set.copyOf(List.of(line.get(0).uid(), line.get(line.size() - 1).uid()));
    }

    private static Graph<String, Line> weighted(Graph<String, Line> graph) {
        return new AsWeightedGraph<>(graph, line -> line.weight, false, false);
    }

    private static List<Node> joined(List<Line> lines) {
        List<Node> path = new ArrayList<>(lines.get(0).nodes.subList(0, 1));
        lines.forEach(line -> path.addAll(line.nodes.subList(1, line.nodes.size())));
        return path;
    }

    private final class Search {
        private final List<String> stops;
        private final Graph<String, Line> open;
        private final List<SingleSourcePaths<String, Line>> towards = new ArrayList<>();

        /** The least weight from the hub at or before each stop to the destination. */
        private final double[] rest;

        private final PriorityQueue<Partial> queue = new PriorityQueue<>(Comparator.comparingDouble(Partial::bound));
        private int made;

        Search(String source, List<String> stops, Graph<String, Line> open) {
            this.stops = stops;
            this.open = open;
            DijkstraShortestPath<String, Line> backwards =
                    new DijkstraShortestPath<>(weighted(new EdgeReversedGraph<>(open)));
            stops.forEach(stop -> towards.add(backwards.getPaths(hubOf(stop))));
            rest = new double[stops.size()];
            for (int k = stops.size() - 2; k >= 0; k--) {
                rest[k] = rest[k + 1] + towards.get(k + 1).getWeight(hubOf(stops.get(k)));
            }
            queue.add(new Partial(null, null, source, stops.get(0).equals(source) ? 1 : 0, 0, 0));
        }

        private String hubOf(String stop) {
            Line line = lineOf.get(stop);
            return line == null ? stop : line.from();
        }

        Optional<List<Node>> next() {
            for (Partial partial = queue.poll(); partial != null && made < MOST_PARTIAL_PATHS; partial = queue.poll()) {
                if (partial.met() == stops.size()) {
                    List<Line> lines = new ArrayList<>();
                    for (Partial at = partial; at != null && at.line() != null; at = at.before()) {
                        lines.add(0, at.line());
                    }
                    return Optional.of(joined(lines));
                }
                for (Line line : open.outgoingEdgesOf(partial.hub())) {
                    if (!partial.visits(line.to())) {
                        extend(partial, line);
                    }
                }
            }
            return Optional.empty();
        }

        private void extend(Partial partial, Line line) {
            int met = partial.met();
            for (Node node : line.nodes.subList(1, line.nodes.size())) {
                if (met < stops.size() && node.uid().equals(stops.get(met))) {
                    met++;
                } else if (stops.subList(met, stops.size()).contains(node.uid())) {
                    return;
                }
            }
            double weight = partial.weight() + line.weight;
            double bound = weight + (met == stops.size() ? 0 : towards.get(met).getWeight(line.to()) + rest[met]);
            if (bound < Double.POSITIVE_INFINITY) {
                made++;
                queue.add(new Partial(partial, line, line.to(), met, weight, bound));
            }
        }
    }
}
