package gnmodel.qot.network;

import gnmodel.api.qot.Roadm;
import gnmodel.api.qot.RoadmImpairment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A ROADM of a network. A degree is named by the uid of the neighbour that it leads to.
 *
 * @param between impairments for crossings from one given neighbour to another, keyed by the two uids
 */
public record RoadmSite(
        String uid,
        Target target,
        Map<String, Target> degreeTargets,
        Map<Roadm.Crossing, List<RoadmImpairment>> impairments,
        Map<List<String>, List<RoadmImpairment>> between,
        Wishes wishes,
        Renamed renamed)
        implements Node {

    public record Target(Roadm.Levelling levelling, double value) {}

    /** What it asks of design: types for the amplifiers next to it, and the bands to design for. */
    public record Wishes(
            List<String> preamps, List<String> boosters, List<Grid> grids, Map<String, List<Grid>> degreeGrids) {}

    /** The neighbours that design has put other elements in place of, by their former uids. */
    public record Renamed(Map<String, String> ingress, Map<String, String> egress) {
        public static final Renamed NONE = new Renamed(Map.of(), Map.of());

        public String ingress(String uid) {
            return ingress.getOrDefault(uid, uid);
        }

        public String egress(String uid) {
            return egress.getOrDefault(uid, uid);
        }
    }

    /** What this ROADM says of a neighbour goes on to hold for the element that took its place. */
    RoadmSite with(Renamed names) {
        Map<String, Target> targets = new HashMap<>();
        degreeTargets.forEach((degree, value) -> targets.put(names.egress(degree), value));
        Map<List<String>, List<RoadmImpairment>> crossings = new HashMap<>();
        between.forEach(
                (ends, value) -> crossings.put(List.of(names.ingress(ends.get(0)), names.egress(ends.get(1))), value));
        return new RoadmSite(uid, target, targets, impairments, crossings, wishes, names);
    }

    Roadm element(String previous, String next) {
        Target towards = degreeTargets.getOrDefault(next, target);
        Roadm roadm = Roadm.of(uid, towards.levelling(), towards.value());
        for (Roadm.Crossing crossing : Roadm.Crossing.values()) {
            roadm = roadm.withImpairments(
                    crossing,
                    between.getOrDefault(List.of(previous, next), impairments.getOrDefault(crossing, List.of())));
        }
        return roadm;
    }
}
