package gnmodel.api.qot;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The worst channel of an estimate at the best launch power. */
@ProviderType
public interface Peak {
    /** That channel as it was last estimated. */
    ChannelQuality worst();

    /** The change of all launch powers from those that were given. */
    double changeDb();

    /** That channel's power after the change. */
    double powerDbm();

    double gsnrDb();

    /** Empty for Gaussian symbols. */
    OptionalDouble qDb();
}
