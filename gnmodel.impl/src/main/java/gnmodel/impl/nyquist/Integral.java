package gnmodel.impl.nyquist;

import gnmodel.impl.kernel.Chain;
import java.util.OptionalDouble;
import java.util.Set;

/** A way to evaluate F = ∫ ln(θ₀/θ)·K(θ) dθ from 0 to θ₀. */
interface Integral {
    /**
     * A value of F.
     *
     * @param tailBound the most that truncation left out; empty if the integral was not truncated
     */
    record Value(double value, OptionalDouble tailBound) {}

    /** Adds to the warnings if a setting cannot be honoured for this chain. */
    Value of(Chain chain, double theta0, Set<String> warnings);
}
