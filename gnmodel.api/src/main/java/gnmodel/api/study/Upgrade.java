package gnmodel.api.study;

import gnmodel.api.network.Network;
import gnmodel.api.qot.ModelInfo;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Where new fibre goes, and what it gains. */
@ProviderType
public interface Upgrade {
    /** The spans that get some, the highest gain per length first. */
    List<SpanUpgrade> spans();

    /** With the new fibre, and the amplifiers beside it set anew. */
    Network network();

    /** With those amplifier settings but the old cables: the topology to which the {@linkplain #spans spans}' segment table applies. */
    Network withoutFiber();

    ModelInfo model();

    /** The mean gain of the paths' worst channels. */
    double gainDb();

    /** The capacity that the paths gain together. */
    double gainBps();
}
