package gnmodel.qot.network;

/** An element of a network. */
public sealed interface Node permits Node.Terminal, Node.Splice, Cable, AmplifierSite, RoadmSite {
    String uid();

    /** A transceiver. */
    record Terminal(String uid) implements Node {}

    /** A fused joint, or any other fixed loss. */
    record Splice(String uid, double lossDb) implements Node {}

    /** Whether lines start and end here. */
    default boolean isHub() {
        return this instanceof Terminal || this instanceof RoadmSite;
    }

    /** Whether it can be part of a span. */
    default boolean isPassive() {
        return this instanceof Cable || this instanceof Splice;
    }
}
