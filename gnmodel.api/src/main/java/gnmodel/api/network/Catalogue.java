package gnmodel.api.network;

import gnmodel.api.input.InputException;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** A library's fibre and ROADM types, from which elements are made. An unknown name gets an {@link InputException}. */
@ProviderType
public interface Catalogue {
    Set<String> fiberTypes();

    Set<String> roadmTypes();

    /** A cable with the library's connectors. The loss is the cable's own, since libraries give none. */
    Cable cable(String uid, String fiberType, double lengthM, double lossDbPerKm);

    RoadmSite roadm(String uid, String roadmType);
}
