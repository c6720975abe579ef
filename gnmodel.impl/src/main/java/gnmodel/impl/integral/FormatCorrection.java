package gnmodel.impl.integral;

import java.util.BitSet;
import java.util.function.Supplier;

/** Scales the Gaussian-symbol noise of islands in which one channel takes part twice or more. */
public interface FormatCorrection {
    /** Gaussian symbols. */
    FormatCorrection NONE = (observed, repeated, entries, island) -> 1;

    /**
     * The factor for an island.
     *
     * @param repeated the channel that is n and also m or k
     * @param entries the entries of the link on which all four waves are lit
     */
    double factor(Carrier observed, Carrier repeated, BitSet entries, Supplier<Island> island);
}
