package gnmodel.qot.network;

import gnmodel.api.input.InputException;
import gnmodel.api.network.Cable;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.Node;
import java.util.List;
import java.util.stream.Collectors;

/** A path that a router found. */
public record Way(List<Node> nodes) implements NetworkPath {
    public Way {
        nodes = List.copyOf(nodes);
    }

    /** Returns the elements of a path that a user gave, unless it was found in another network. */
    public static List<Node> requireIn(Network network, NetworkPath path) {
        if (!path.nodes().stream()
                .allMatch(node -> network.find(node.uid()).filter(node::equals).isPresent())) {
            throw new InputException(
                    "the path " + path + " was found in another network, or in another design of this one");
        }
        return path.nodes();
    }

    @Override
    public double lengthM() {
        double lengthM = 0;
        for (Node node : nodes) {
            lengthM += node instanceof Cable cable ? cable.lengthM() : 0;
        }
        return lengthM;
    }

    @Override
    public String toString() {
        return nodes.stream().filter(Node::isHub).map(Node::uid).collect(Collectors.joining(" > "));
    }
}
