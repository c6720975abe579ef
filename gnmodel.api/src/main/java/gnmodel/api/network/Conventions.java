package gnmodel.api.network;

import org.osgi.annotation.versioning.ConsumerType;

/** What design calls the elements that it adds, and how it reckons. A file format has its own, so that its other tools agree. It must be thread-safe. */
@ConsumerType
public interface Conventions {
    /** The uid of an amplifier between two elements. */
    default String amplifierUid(Node from, Node to) {
        return "amplifier " + from.uid() + " > " + to.uid();
    }

    /** Starts one of the pieces of a long cable, counted from 1, as a copy of it. Design sets the length and the losses. */
    default Cable.Builder piece(Cable whole, int number, int count) {
        return whole.toBuilder().uid(whole.uid() + " " + number + "/" + count);
    }

    /** A cable's nominal loss. Its last digit decides a launch offset that lies halfway between two steps. */
    default double lossDb(Cable cable) {
        return cable.nominalLossDb();
    }
}
