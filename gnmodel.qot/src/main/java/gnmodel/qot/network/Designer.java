package gnmodel.qot.network;

import gnmodel.qot.input.Limits;
import gnmodel.qot.input.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Completes a network: cuts long fibres, inserts amplifiers, pads short spans, and chooses types and gains. */
public final class Designer {
    private final Network network;
    private final Equipment equipment;
    private final boolean inserts;
    private final Set<String> onLines = new HashSet<>();
    private final Map<String, Integer> order = new HashMap<>();
    private final Map<String, RoadmSite.Renamed> renamed = new HashMap<>();

    private Designer(Network network, Equipment equipment, boolean inserts) {
        this.network = network;
        this.equipment = equipment;
        this.inserts = inserts;
        network.nodes().forEach(node -> order.put(node.uid(), order.size()));
    }

    /** Without insertion no fibre is cut and no amplifier is added, and directly joined fibres stay one span. */
    public static Network design(Network network, Equipment equipment, boolean insertAmplifiers) {
        return new Designer(network, equipment, insertAmplifiers).design();
    }

    private Network design() {
        Map<String, Node> designed = new LinkedHashMap<>();
        network.nodes().forEach(node -> designed.put(node.uid(), node));
        List<Network.Connection> connections = new ArrayList<>();
        for (Node hub : network.nodes()) {
            for (List<Node> given : hub.isHub() ? network.lines(hub) : List.<List<Node>>of()) {
                List<Node> line = new LineDesign(
                                inserts ? equipped(given) : given, given.get(1).uid(), equipment)
                        .design();
                replace(given, line, designed, connections);
                if (designed.size() > Limits.ELEMENTS) {
                    throw new IllegalArgumentException(
                            "the designed network would have more than the limit of " + Limits.ELEMENTS + " elements");
                }
            }
        }
        designed.replaceAll((uid, node) -> node instanceof RoadmSite roadm ? roadm.with(renamedAt(roadm)) : node);
        // A connection that lies on no line from a hub stays as it is.
        network.connections().stream()
                .filter(connection -> !network.node(connection.from()).isHub() && !onLines.contains(connection.from()))
                .forEach(connections::add);
        return new Network(designed.values(), connections);
    }

    private void replace(
            List<Node> given, List<Node> line, Map<String, Node> designed, List<Network.Connection> connections) {
        Set<String> before = given.stream().map(Node::uid).collect(Collectors.toSet());
        Set<String> after = line.stream().map(Node::uid).collect(Collectors.toSet());
        for (int k = 1; k < given.size(); k++) {
            if (!after.contains(given.get(k).uid())) {
                designed.remove(given.get(k).uid());
            }
            onLines.add(given.get(k).uid());
        }
        for (int k = 1; k < line.size(); k++) {
            Node node = line.get(k);
            if (!node.isHub() && designed.put(node.uid(), node) != null && !before.contains(node.uid())) {
                throw new IllegalArgumentException(
                        "design would add an element " + Text.quote(node.uid()) + ", but that uid is taken");
            }
            connections.add(new Network.Connection(line.get(k - 1).uid(), node.uid()));
        }
        renamedAt(given.get(0)).egress().put(given.get(1).uid(), line.get(1).uid());
        renamedAt(given.get(given.size() - 1))
                .ingress()
                .put(
                        given.get(given.size() - 2).uid(),
                        line.get(line.size() - 2).uid());
    }

    private RoadmSite.Renamed renamedAt(Node hub) {
        return renamed.computeIfAbsent(hub.uid(), uid -> new RoadmSite.Renamed(new HashMap<>(), new HashMap<>()));
    }

    /** The line with its long fibres cut and its missing amplifiers added. */
    private List<Node> equipped(List<Node> given) {
        List<Node> pieces = new ArrayList<>();
        for (Node node : given) {
            pieces.addAll(
                    node instanceof Cable cable && pieceCount(cable.lengthM()) > 1
                            ? cable.cut(pieceCount(cable.lengthM()))
                            : List.of(node));
        }
        boolean multiband = given.stream()
                .filter(node -> node instanceof AmplifierSite)
                .map(node -> ((AmplifierSite) node).multiband())
                .findFirst()
                .orElse(given.get(0) instanceof RoadmSite roadm
                        && roadm.wishes()
                                        .degreeGrids()
                                        .getOrDefault(
                                                given.get(1).uid(),
                                                roadm.wishes().grids())
                                        .size()
                                > 1);
        List<Node> line = new ArrayList<>(List.of(pieces.get(0)));
        for (int k = 1; k < pieces.size(); k++) {
            amplifierBetween(pieces.get(k - 1), pieces.get(k))
                    .ifPresent(uid -> line.add(AmplifierSite.open(uid, multiband)));
            line.add(pieces.get(k));
        }
        return line;
    }

    /** Named as GNPy names them, so that saved requests and scripts go on working. */
    private Optional<String> amplifierBetween(Node from, Node to) {
        boolean fromRoadm = from instanceof RoadmSite;
        boolean toRoadm = to instanceof RoadmSite;
        if (!(fromRoadm || from instanceof Cable) || !(toRoadm || to instanceof Cable)) {
            return Optional.empty();
        }
        if (toRoadm && (!fromRoadm || order.getOrDefault(to.uid(), 0) < order.getOrDefault(from.uid(), 0))) {
            return Optional.of("Edfa_preamp_" + to.uid() + "_from_" + from.uid());
        }
        return Optional.of(fromRoadm ? "Edfa_booster_" + from.uid() + "_to_" + to.uid() : "Edfa_" + from.uid());
    }

    /** Aims at pieces of 90 km, within the lengths that need no padding and are not too long. */
    private int pieceCount(double lengthM) {
        Equipment.SpanRules rules = equipment.rules().spans();
        double longest = rules.longestM();
        if (lengthM < longest) {
            return 1;
        }
        double shortest = Math.max(Math.floor(rules.paddingDb() / 0.2 * 1000), 50e3);
        double aim = Math.max(shortest, Math.min(longest, 90e3));
        int fewer = Math.max(1, (int) (lengthM / aim));
        double longer = lengthM / fewer;
        double shorter = lengthM / (fewer + 1);
        boolean longerFits = longer >= shortest && longer <= longest;
        if (longerFits != (shorter >= shortest && shorter <= longest)) {
            return longerFits ? fewer : fewer + 1;
        }
        return longer - aim <= aim - shorter && longer <= longest ? fewer : fewer + 1;
    }
}
