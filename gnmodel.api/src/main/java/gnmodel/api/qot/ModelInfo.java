package gnmodel.api.qot;

import gnmodel.api.NoiseModel;
import org.osgi.annotation.versioning.ProviderType;

/** What an installed model says of itself. */
@ProviderType
public interface ModelInfo {
    /** See {@link NoiseModel#name}. */
    String name();

    /** The version of its bundle or jar. */
    String version();

    /** See {@link NoiseModel#description}. */
    String description();

    /** Its service ranking; 0 on a plain class path, where the order of the jars decides. */
    int ranking();

    /** See {@link NoiseModel#automatic}. */
    boolean automatic();
}
