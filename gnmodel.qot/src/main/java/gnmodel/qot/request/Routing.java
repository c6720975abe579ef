package gnmodel.qot.request;

import gnmodel.api.network.Blocking;
import gnmodel.api.network.DisjointGroup;
import gnmodel.api.network.Network;
import gnmodel.api.network.Node;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.RoadmSite;
import gnmodel.qot.network.Router;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds each request's path, keeping apart those that must share no link. */
final class Routing {
    /** How many paths of one request are tried against the others, and how many in all. */
    private static final int MOST_PATHS = 500;

    private static final int MOST_TRIES = 20_000;

    private final Network network;
    private final Router router;
    private final List<List<String>> groups;
    private final Map<String, PathRequest> requests = new HashMap<>();
    private final Map<String, List<Node>> paths = new HashMap<>();
    private int tries;

    Routing(Network network, Router router, List<PathRequest> all, List<DisjointGroup> groups) {
        this.network = network;
        this.router = router;
        this.groups = groups.stream().map(DisjointGroup::requestIds).toList();
        all.forEach(request -> requests.put(request.id(), request));
        Set<String> done = new HashSet<>();
        for (PathRequest request : all) {
            if (!done.contains(request.id())) {
                List<PathRequest> related = related(request.id());
                related.forEach(one -> done.add(one.id()));
                tries = 0;
                if (!place(related, 0, false)) {
                    tries = 0;
                    place(related, 0, true);
                }
            }
        }
    }

    Optional<List<Node>> path(PathRequest request) {
        return Optional.ofNullable(paths.get(request.id()));
    }

    Blocking reason(PathRequest request) {
        return router.shortestFrom(network.node(request.source()))
                        .apply(network.node(request.destination()))
                        .isEmpty()
                ? Blocking.NO_PATH
                : Blocking.NO_PATH_WITH_CONSTRAINT;
    }

    /** The requests that groups tie to one, with each group's last first: that one gets its shortest path if it can. */
    private List<PathRequest> related(String id) {
        Set<String> ids = new HashSet<>(Set.of(id));
        int before;
        do {
            before = ids.size();
            groups.stream().filter(group -> !Collections.disjoint(group, ids)).forEach(ids::addAll);
        } while (ids.size() > before);
        Stream<String> ordered = groups.stream()
                .flatMap(group -> IntStream.range(0, group.size()).mapToObj(k -> group.get(group.size() - 1 - k)));
        return Stream.concat(ordered, Stream.of(id))
                .filter(ids::contains)
                .distinct()
                .map(one -> Objects.requireNonNull(requests.get(one)))
                .toList();
    }

    /** Backtracks through the requests' paths. If relaxed, a loose request that cannot pass its elements goes without. */
    private boolean place(List<PathRequest> related, int index, boolean relaxed) {
        if (index == related.size()) {
            return true;
        }
        PathRequest request = related.get(index);
        List<Node> wanted = request.via().stream().map(network::node).toList();
        Set<Set<String>> avoided = linksOfPartners(request.id());
        boolean mayGoWithout = relaxed && request.loose() && !wanted.isEmpty();
        for (List<Node> via : mayGoWithout ? List.of(wanted, List.<Node>of()) : List.of(wanted)) {
            Iterator<List<Node>> candidates = router.paths(
                            network.node(request.source()), via, network.node(request.destination()), avoided)
                    .limit(MOST_PATHS)
                    .iterator();
            while (tries++ < MOST_TRIES && candidates.hasNext()) {
                paths.put(request.id(), candidates.next());
                if (place(related, index + 1, relaxed)) {
                    return true;
                }
                paths.remove(request.id());
            }
        }
        return false;
    }

    private Set<Set<String>> linksOfPartners(String id) {
        return groups.stream()
                .filter(group -> group.contains(id))
                .flatMap(List::stream)
                .flatMap(partner -> Router.lines(paths.getOrDefault(partner, List.of())).stream())
                .filter(line -> line.get(0) instanceof RoadmSite && line.get(line.size() - 1) instanceof RoadmSite)
                .map(Router::ends)
                .collect(Collectors.toSet());
    }
}
