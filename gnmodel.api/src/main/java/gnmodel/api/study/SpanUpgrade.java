package gnmodel.api.study;

import gnmodel.api.network.Cable;
import org.osgi.annotation.versioning.ProviderType;

/** New fibre at the start of one span. Its gains are those that it would bring alone. */
@ProviderType
public interface SpanUpgrade {
    /** The span's first cable, as it was. */
    Cable cable();

    FiberOffer offer();

    double lengthM();

    /** How much more power the span is to be launched with. */
    double launchChangeDb();

    /** As {@link Upgrade#gainDb}. */
    double gainDb();

    /** As {@link Upgrade#gainBps}. */
    double gainBps();
}
