package gnmodel.api.network;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Takes the results of {@link Planning#allPairs} as they come, on the thread that asked for them. */
@ConsumerType
@FunctionalInterface
public interface PairListener {
    /**
     * Takes all the pairs of one source.
     *
     * @param done the fraction of sources done, this one included
     * @return false to stop
     */
    boolean accept(List<PairEstimate> pairs, double done);
}
