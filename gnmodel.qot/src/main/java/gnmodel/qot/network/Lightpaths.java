package gnmodel.qot.network;

import gnmodel.api.Channel;
import gnmodel.api.Spectrum;
import gnmodel.api.qot.Amplifier;
import gnmodel.api.qot.Joint;
import gnmodel.api.qot.QotEstimator;
import gnmodel.api.qot.QotReport;
import gnmodel.api.qot.Route;
import gnmodel.api.qot.RouteElement;
import gnmodel.api.qot.Transceiver;
import gnmodel.qot.input.Limits;
import gnmodel.qot.input.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Turns paths through one network into routes, and estimates them. It is thread-safe. */
public final class Lightpaths {
    /** A path with its estimate, whose channels are those of the load that the path can carry. */
    public record Estimate(List<Node> path, double lengthM, QotReport report) {}

    /** A path can carry no channel of a load. */
    public static final class OutOfBandException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        OutOfBandException(String message) {
            super(message);
        }
    }

    private final Band unamplified;
    private final Map<Object, RouteElement> elements = new ConcurrentHashMap<>();

    /** A path without amplifiers carries the channels within the reference load's band. */
    public Lightpaths(Equipment equipment) {
        this.unamplified = equipment.load().grid().band();
    }

    public Estimate estimate(QotEstimator estimator, List<Node> path, Spectrum load) {
        if ((long) path.size() * load.size() > Limits.CHANNEL_ELEMENTS) {
            throw new IllegalArgumentException("a route of " + path.size() + " elements with " + load.size()
                    + " channels is beyond the limit of " + Limits.CHANNEL_ELEMENTS + " for their product");
        }
        List<RouteElement> parts = new ArrayList<>();
        for (int at = 0; at < path.size(); at++) {
            parts.add(element(path, at));
        }
        Route route = Route.of(parts);
        return new Estimate(path, route.lengthM(), estimator.estimate(route, carried(path, parts, load)));
    }

    private RouteElement element(List<Node> path, int at) {
        Node node = path.get(at);
        if (node instanceof RoadmSite roadm) {
            String previous = path.get(at - 1).uid();
            String next = path.get(at + 1).uid();
            return elements.computeIfAbsent(List.of(previous, node.uid(), next), key -> roadm.element(previous, next));
        }
        RouteElement known = elements.get(node.uid());
        return known != null ? known : elements.computeIfAbsent(node.uid(), uid -> element(node));
    }

    private static RouteElement element(Node node) {
        if (node instanceof Cable cable) {
            return cable.element();
        }
        if (node instanceof AmplifierSite site) {
            return site.element();
        }
        return node instanceof Node.Splice splice
                ? Joint.of(splice.uid(), splice.lossDb())
                : Transceiver.of(node.uid());
    }

    /** The channels whose slots lie in a band of every amplifier. */
    private Spectrum carried(List<Node> path, List<RouteElement> parts, Spectrum load) {
        Set<List<Band>> filters = new HashSet<>();
        for (RouteElement part : parts) {
            if (part instanceof Amplifier amplifier) {
                List<Band> bands = new ArrayList<>();
                amplifier.bands().forEach(band -> bands.add(new Band(band.lowestHz(), band.highestHz())));
                filters.add(bands);
            }
        }
        List<Channel> channels = new ArrayList<>(load.channels());
        for (List<Band> bands : filters.isEmpty() ? Set.of(List.of(unamplified)) : filters) {
            channels.removeIf(channel -> !anyHolds(bands, channel));
        }
        if (channels.isEmpty()) {
            throw new OutOfBandException("no channel lies in the bands of every amplifier from "
                    + Text.quote(path.get(0).uid()) + " to "
                    + Text.quote(path.get(path.size() - 1).uid()));
        }
        Band used = new Band(
                channels.get(0).frequencyHz(), channels.get(channels.size() - 1).frequencyHz());
        for (Node node : path) {
            if (node instanceof Cable cable && !cable.glass().known().covers(used)) {
                throw new IllegalArgumentException("the loss of fibre " + Text.quote(cable.origin()) + " is given from "
                        + cable.glass().known() + ", but the channels run from " + used);
            }
        }
        return channels.size() == load.size() ? load : Spectrum.of(channels);
    }

    private static boolean anyHolds(List<Band> bands, Channel channel) {
        for (Band band : bands) {
            if (band.holds(channel)) {
                return true;
            }
        }
        return false;
    }
}
