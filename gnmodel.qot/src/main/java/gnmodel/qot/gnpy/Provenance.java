package gnmodel.qot.gnpy;

import gnmodel.api.network.Cable;
import gnmodel.api.network.Conventions;
import gnmodel.api.network.FiberType;
import gnmodel.api.network.Node;
import gnmodel.api.network.RoadmSite;
import gnmodel.qot.input.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** GNPy's names for what design adds, and the file that a network came from, so that saving loses nothing. */
final class Provenance implements Conventions {
    final Field content;
    final Library library;
    final Map<String, Field> elements;
    /** The elements as they were read. */
    final Map<String, Node> nodes = new HashMap<>();

    private final Map<String, Integer> order = new HashMap<>();
    private final Map<String, FiberType> cutTypes;

    Provenance(Topology topology, List<Node> read, Map<String, FiberType> cutTypes) {
        this.content = topology.content;
        this.library = topology.library;
        this.elements = topology.elements;
        this.cutTypes = cutTypes;
        for (Node node : read) {
            order.put(node.uid(), order.size());
            nodes.put(node.uid(), node);
        }
    }

    /** Between two ROADMs, the one that the file lists first gives the name. */
    @Override
    public String amplifierUid(Node from, Node to) {
        boolean fromRoadm = from instanceof RoadmSite;
        if (to instanceof RoadmSite
                && (!fromRoadm || order.getOrDefault(to.uid(), 0) < order.getOrDefault(from.uid(), 0))) {
            return "Edfa_preamp_" + to.uid() + "_from_" + from.uid();
        }
        return fromRoadm ? "Edfa_booster_" + from.uid() + "_to_" + to.uid() : "Edfa_" + from.uid();
    }

    @Override
    public Cable.Builder piece(Cable whole, int number, int count) {
        return whole.toBuilder()
                .uid(whole.uid() + "_(" + number + "/" + count + ")")
                .type(hasItsGlass(whole) ? cutTypes.getOrDefault(whole.uid(), whole.type()) : whole.type());
    }

    /** Whether the file's text still describes what a cable is made of. */
    boolean hasItsGlass(Cable cable) {
        return nodes.get(cable.givenUid()) instanceof Cable read
                && cable.type()
                        .equals(
                                cable.cutFrom().isEmpty()
                                        ? read.type()
                                        : cutTypes.getOrDefault(read.uid(), read.type()));
    }
}
