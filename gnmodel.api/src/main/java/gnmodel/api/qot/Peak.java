package gnmodel.api.qot;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The worst channel of an estimate at the best launch power, as the cubic law predicts it. */
@ProviderType
public interface Peak {
    /** That channel as it was estimated, before the change. */
    ChannelQuality worst();

    /** See {@link QotReport#bestPowerChangeDb}. */
    double changeDb();

    /** That channel's power after the change. */
    double powerDbm();

    double gsnrDb();

    /** Empty for Gaussian symbols. */
    OptionalDouble qDb();
}
