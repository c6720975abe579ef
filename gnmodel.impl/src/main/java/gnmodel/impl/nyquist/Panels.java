package gnmodel.impl.nyquist;

import gnmodel.impl.kernel.Chain;
import gnmodel.impl.kernel.Gauss;
import gnmodel.impl.support.Settings;
import gnmodel.impl.support.Work;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/**
 * Algorithm 1 of Roudas, Kwapisz and Jiang: a closed form up to δ, then one panel for each period π of the
 * phased-array term. It starts at δ and stops at ζ₀, where the printed one overlaps the first and overruns the second.
 *
 * <p>It works in θ, which exists at zero net dispersion too; the paper's variable is ζ = θ·|B|/2.
 */
final class Panels implements Integral {
    /** δ as a fraction of the scale on which the part that is taken as constant varies. */
    private static final double DELTA = 1e-4;

    private static final Gauss GAUSS = new Gauss(10);

    private final NyquistGn.Rule rule;
    private final NyquistGn.Singularity singularity;
    private final int nodes;
    private final double tolerance;

    Panels(NyquistGn.Config config) {
        rule = config.rule();
        singularity = config.singularity();
        nodes = Settings.count("nodes", config.nodes(), 2, 1000);
        tolerance = Settings.within("tolerance", config.tolerance(), 0, 1);
    }

    @Override
    public Value of(Chain chain, double theta0, Set<String> warnings) {
        double lobe = Math.min(theta0, 2 * Math.PI / chain.range());
        double panel = Math.min(theta0, lobe * chain.repeats());
        boolean sine = singularity == NyquistGn.Singularity.SINE && chain.isUncompensated();
        double delta = DELTA * (sine ? panel : lobe);
        double sum = sine ? headBySineIntegrals(chain, theta0, delta) : headByTaylor(chain, theta0, delta);

        DoubleUnaryOperator integrand = theta -> Math.log(theta0 / theta) * chain.kernel(theta);
        // Doubling widths keep the rule accurate while the logarithm is still steep.
        for (double from = delta; from < panel; from *= 2) {
            sum += integrate(integrand, from, Math.min(2 * from, panel), lobe);
        }
        Optional<TailBound> bound = tolerance > 0 ? TailBound.of(chain) : Optional.empty();
        if (tolerance > 0 && bound.isEmpty()) {
            warnings.add(
                    "the integral was not truncated: the tail bound needs identical spans of lossy fibre with one sign of dispersion");
        }
        for (long m = 1; m * panel < theta0; m++) {
            Work.checkInterrupt();
            double to = Math.min((m + 1) * panel, theta0);
            sum += integrate(integrand, m * panel, to, lobe);
            if (bound.isPresent() && to < theta0) {
                double tail = bound.get().beyond(m, theta0);
                if (tail <= tolerance * sum) {
                    return new Value(sum, OptionalDouble.of(tail));
                }
            }
        }
        return new Value(sum, bound.isPresent() ? OptionalDouble.of(0) : OptionalDouble.empty());
    }

    /** The paper's first treatment: ln(θ₀/δ)·∫K + δ·K(0), for δ well inside the first lobe. */
    static double headByTaylor(Chain chain, double theta0, double delta) {
        return Math.log(theta0 / delta) * GAUSS.integrate(chain::kernel, 0, delta) + delta * chain.kernel(0);
    }

    /**
     * The paper's second treatment: η is constant up to δ, and φ is its Fejér series. The weights are (1/j − 1/N), as in
     * the paper's proof; its statement prints (1 − j/N).
     */
    static double headBySineIntegrals(Chain chain, double theta0, double delta) {
        int n = chain.repeats();
        double zetaPerTheta = Math.abs(chain.dispersion()) / 2;
        double zeta = delta * zetaPerTheta;
        double sines = zeta;
        double sineIntegrals = zeta;
        double si = 0;
        for (int j = 1; j < n; j++) {
            double weight = 1.0 / j - 1.0 / n;
            si += GAUSS.integrate(t -> Math.sin(t) / t, 2 * (j - 1) * zeta, 2 * j * zeta);
            sines += weight * Math.sin(2 * j * zeta);
            sineIntegrals += weight * si;
        }
        return chain.kernel(0) / n * (Math.log(theta0 / delta) * sines + sineIntegrals) / zetaPerTheta;
    }

    private double integrate(DoubleUnaryOperator function, double from, double to, double lobe) {
        double steps = nodes * Math.max(1, (to - from) / lobe - 1e-9);
        long parts = (long) Math.ceil(steps / (rule == NyquistGn.Rule.GAUSS ? GAUSS.size() : 2));
        double width = (to - from) / parts;
        double sum = 0;
        if (rule == NyquistGn.Rule.GAUSS) {
            for (long i = 0; i < parts; i++) {
                sum += GAUSS.integrate(function, from + i * width, from + (i + 1) * width);
            }
            return sum;
        }
        for (long i = 0; i < parts; i++) {
            sum += 2 * function.applyAsDouble(from + i * width) + 4 * function.applyAsDouble(from + (i + 0.5) * width);
        }
        return (sum - function.applyAsDouble(from) + function.applyAsDouble(to)) * width / 6;
    }
}
