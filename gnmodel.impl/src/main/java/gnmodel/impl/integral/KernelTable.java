package gnmodel.impl.integral;

import gnmodel.impl.kernel.Complex;

/** A link's kernel K(u) on the lattice, with oscillations finer than a step averaged out and its area kept. */
public final class KernelTable {
    static final int OCTAVES = 54;
    public static final int BYTES = 24 * Lattice.SIZE + 8 * OCTAVES;

    private static final int FIRST_EXPONENT = Math.getExponent(Lattice.PRODUCT[0]) - 1;

    private static final Complex[] TO_REAL_AXIS = extrapolation();

    final double[] kernel = new double[Lattice.SIZE];

    /** ∫ (1 − v)·K(uv) dv over [0, 1]. */
    final double[] linearMean = new double[Lattice.SIZE];

    /** ∫ (1 − v)²·K(uv) dv over [0, 1]. */
    final double[] quadraticMean = new double[Lattice.SIZE];

    /** For each octave of u, the largest K from the middle of that octave on. */
    private final double[] envelope = new double[OCTAVES];

    private final int end;

    /**
     * Takes H on the ray for nodes from (inclusive) to (exclusive) and {@link Lattice#REACH} more on each side. Below
     * them the kernel is a parabola from its value at zero.
     */
    KernelTable(RayValues analytic, double atZero, int from, int to) {
        end = to;
        for (int q = from; q < to; q++) {
            double sum = 0;
            for (int k = 0; k < TO_REAL_AXIS.length; k++) {
                int node = q + k - Lattice.REACH;
                sum += TO_REAL_AXIS[k].re() * analytic.re[node] - TO_REAL_AXIS[k].im() * analytic.im[node];
            }
            kernel[q] = sum;
        }
        double curvature = from < to ? (kernel[from] - atZero) / square(Lattice.PRODUCT[from]) : 0;
        for (int q = 0; q < from; q++) {
            kernel[q] = atZero + curvature * square(Lattice.PRODUCT[q]);
        }
        integrate(atZero);
        double largest = 0;
        double middle = Math.scalb(Math.sqrt(2), FIRST_EXPONENT + OCTAVES - 1);
        for (int octave = OCTAVES - 1, q = end - 1; octave >= 0; octave--, middle /= 2) {
            for (; q >= 0 && Lattice.PRODUCT[q] >= middle; q--) {
                largest = kernel[q] > largest ? kernel[q] : largest;
            }
            envelope[octave] = largest;
        }
    }

    /** A frequency product's place in an envelope. */
    static int octave(double product) {
        return Math.max(0, Math.min(Math.getExponent(product) - FIRST_EXPONENT, OCTAVES - 1));
    }

    /** Raises an envelope to this table's. */
    void raise(double[] other) {
        for (int octave = 0; octave < OCTAVES; octave++) {
            other[octave] = Math.max(other[octave], envelope[octave]);
        }
    }

    /** The trapezoid rule in ln u, as running sums of v·K, v²·K and v³·K, with Euler-Maclaurin's end term. */
    private void integrate(double atZero) {
        double h = Lattice.STEP;
        double shrink = Math.exp(-h);
        double m1 = atZero / (1 - shrink);
        double m2 = atZero / (1 - shrink * shrink);
        double m3 = atZero / (1 - shrink * shrink * shrink);
        for (int q = 0; q < end; q++) {
            m1 = m1 * shrink + kernel[q];
            m2 = m2 * (shrink * shrink) + kernel[q];
            m3 = m3 * (shrink * shrink * shrink) + kernel[q];
            linearMean[q] = h * (m1 - m2) + h * h / 12 * kernel[q];
            quadraticMean[q] = h * (m1 - 2 * m2 + m3);
        }
    }

    /** The frequency product below which the given fraction of the tabulated area lies. */
    public double widthHolding(double fraction) {
        double total = 0;
        for (int q = 0; q < end; q++) {
            total += kernel[q] * Lattice.PRODUCT[q];
        }
        double sum = 0;
        int q = 0;
        while (q < end - 1 && (sum += kernel[q] * Lattice.PRODUCT[q]) < fraction * total) {
            q++;
        }
        return Lattice.PRODUCT[q];
    }

    /** Lagrange weights that extrapolate θ·H, a smooth function of ln θ, by +i·angle, and divide by the real θ. */
    private static Complex[] extrapolation() {
        Complex[] weights = new Complex[2 * Lattice.REACH + 1];
        for (int k = -Lattice.REACH; k <= Lattice.REACH; k++) {
            Complex weight = Complex.exp(k * Lattice.STEP, -Lattice.ANGLE);
            for (int other = -Lattice.REACH; other <= Lattice.REACH; other++) {
                if (other != k) {
                    weight = weight.times(new Complex(-other, Lattice.ANGLE / Lattice.STEP))
                            .times(1.0 / (k - other));
                }
            }
            weights[k + Lattice.REACH] = weight;
        }
        return weights;
    }

    private static double square(double value) {
        return value * value;
    }
}
