package gnmodel.impl.nyquist;

import gnmodel.impl.kernel.Chain;
import gnmodel.impl.kernel.Complex;
import gnmodel.impl.kernel.Gauss;
import gnmodel.impl.support.Work;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Integrates along a path that dips into the fourth quadrant of θ, where the kernel's oscillations decay. The cost
 * hardly depends on the bandwidth; docs/model.md derives it.
 */
final class Contour implements Integral {
    private static final Gauss NEAR_ZERO = new Gauss(24);
    private static final Gauss LEG = new Gauss(10);
    private static final double LONGEST_LEG = 1.5;
    private static final int RISING_LEGS = 4;

    @Override
    public Value of(Chain chain, double theta0, Set<String> warnings) {
        double theta1 = Math.min(theta0, 4 / chain.range());
        double length = Math.log(theta0 / theta1);
        // θ = θ₁v⁴ smooths the logarithm at zero.
        double sum = NEAR_ZERO.integrate(
                v -> 4 * theta1 * v * v * v * (length - 4 * Math.log(v)) * chain.kernel(theta1 * v * v * v * v), 0, 1);
        if (length > 0) {
            sum += detour(new AnalyticKernel(chain, theta0), theta0, length);
        }
        return new Value(sum, OptionalDouble.empty());
    }

    /** With θ = θ₀·e^s, from s = −length down, across and up to 0. */
    private static double detour(AnalyticKernel kernel, double theta0, double length) {
        double depth = Math.min(Math.PI / 4, length / 2);
        double across = length - 2 * depth;
        double sum = leg(kernel, theta0, new Complex(-length, 0), new Complex(depth - length, -depth));
        int legs = (int) Math.ceil(across / LONGEST_LEG);
        for (int i = 0; i < legs; i++) {
            double from = depth - length + across * i / legs;
            sum += leg(kernel, theta0, new Complex(from, -depth), new Complex(from + across / legs, -depth));
        }
        // The oscillations come back to life near the real axis, so the legs shrink towards it.
        for (int i = 1; i <= RISING_LEGS; i++) {
            double next = i == RISING_LEGS ? 0 : depth / 4;
            sum += leg(kernel, theta0, new Complex(-depth, -depth), new Complex(-next, -next));
            depth = next;
        }
        return sum;
    }

    private static double leg(AnalyticKernel kernel, double theta0, Complex from, Complex to) {
        Work.checkInterrupt();
        Complex step = to.minus(from);
        double sum = 0;
        for (int i = 0; i < LEG.size(); i++) {
            Complex s = from.plus(step.times(LEG.node(i)));
            double size = theta0 * Math.exp(s.re());
            Complex theta = new Complex(size * Math.cos(s.im()), size * Math.sin(s.im()));
            sum -= LEG.weight(i)
                    * kernel.at(theta).times(theta).times(s).times(step).re();
        }
        return sum;
    }
}
