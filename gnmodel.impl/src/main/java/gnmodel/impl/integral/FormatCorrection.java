package gnmodel.impl.integral;

import java.util.BitSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Scales the Gaussian-symbol noise of islands in which one channel takes part twice or more. */
public interface FormatCorrection {
    /** Gaussian symbols. */
    FormatCorrection NONE = island -> null;

    /** The factors for islands of one shape. It may remember the last, so each thread has its own. */
    interface Shape {
        /**
         * The factor for one island.
         *
         * @param repeated the channel that is n and also m or k
         * @param entries the entries of the link on which all four waves are lit
         */
        double factor(Carrier observed, Carrier repeated, BitSet entries);
    }

    /** Null if the constellation makes no difference to such islands. */
    @Nullable
    Shape shape(Island island);

    /** The factor for a single island. */
    default double factor(Carrier observed, Carrier repeated, BitSet entries, Supplier<Island> island) {
        Shape shape = equals(NONE) ? null : shape(island.get());
        return shape == null ? 1 : shape.factor(observed, repeated, entries);
    }
}
