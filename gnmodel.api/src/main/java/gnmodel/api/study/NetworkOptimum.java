package gnmodel.api.study;

import gnmodel.api.network.Network;
import gnmodel.api.network.PairEstimate;
import gnmodel.api.qot.ModelInfo;
import org.osgi.annotation.versioning.ProviderType;

/** A network with its amplifiers set anew. A pair's gain is that of its worst channel, or for capacity the mean of its channels'. */
@ProviderType
public interface NetworkOptimum {
    Network network();

    ModelInfo model();

    /** A new array of the gains of all pairs of terminals, from the least up. */
    double[] gainsDb();

    double meanGainDb();

    /** The pair that gains least, as it is now. */
    PairEstimate leastGaining();
}
