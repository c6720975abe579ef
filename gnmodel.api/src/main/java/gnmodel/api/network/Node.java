package gnmodel.api.network;

import org.osgi.annotation.versioning.ProviderType;

/** An element of a network. Only this package implements it, and later releases may add kinds. */
@ProviderType
public interface Node {
    /** Its name, which no other element of the network has. */
    String uid();

    /** Whether lines start and end here. */
    default boolean isHub() {
        return this instanceof Terminal || this instanceof RoadmSite;
    }

    /** Whether it can be part of a span. */
    default boolean isPassive() {
        return this instanceof Cable || this instanceof Splice;
    }
}
