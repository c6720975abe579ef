package gnmodel.api.study;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** What the readings say of one span of a link, or of one line between two ROADMs. Changes are from the records, beyond those that all have in common. */
@ProviderType
public interface Finding {
    String name();

    /** The change of all the noise that it adds. */
    Fitted noiseChangeDb();

    Fitted amplifierNoiseChangeDb();

    Fitted nonlinearChangeDb();

    /** Whether it is both far from its records and surely so. */
    boolean suspect();

    /** The likeliest causes. */
    List<Correction> corrections();
}
