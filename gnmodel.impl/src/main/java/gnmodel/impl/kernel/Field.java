package gnmodel.impl.kernel;

/**
 * The four-wave-mixing field at one real θ, summed piece by piece along a link:
 *
 * <pre>X(θ) = Σ w·e^(−iθB)·(1 − e^(−(a + iθβ)ℓ))/(a + iθβ)</pre>
 *
 * <p>B is the dispersion before each piece. This is the complex FWM efficiency of Roudas, Kwapisz and Jiang, "Revisiting
 * the nonlinear Gaussian noise model: the case of hybrid fiber spans", with the sign of β kept.
 *
 * <p>Whatever needs X at a single real θ uses this class. Three other forms must stay apart:
 *
 * <ul>
 *   <li>{@code egn.FieldGrid} needs X on a long, even grid. It turns a piece's phases step by step, where this class
 *       would take a sine and a cosine at every point, and it samples short stretches of the link coarsely.
 *   <li>{@code nyquist.AnalyticKernel} works below the real axis, where the continuation of |X|² grows. It sums a
 *       function that decays there, H, over the pieces' ends in order of B, with identical spans as a geometric series.
 *   <li>{@code integral.DispersionMap} sums that H too, but at all the nodes of a fixed ray at once, so that it can
 *       keep its phases. The contour's nodes move with the link.
 * </ul>
 */
public final class Field {
    /** θ over the product xy of the two frequency offsets. */
    public static final double THETA_PER_HZ2 = 4 * Math.PI * Math.PI;

    private final double theta;
    private double re;
    private double im;

    // e^(−iθB) after the last piece. These are primitives because the JIT would allocate records here.
    private double phaseRe = 1;
    private double phaseIm;

    public Field(double theta) {
        this.theta = theta;
    }

    /**
     * Appends a piece. It is safe at zero loss and zero dispersion.
     *
     * @param weight γ times the power at its input
     * @param lost 1 − e^(−aℓ), which does not depend on θ and so can be kept by the caller
     */
    public void add(double weight, double attenuationPerM, double beta2S2PerM, double lengthM, double lost) {
        double half = theta * (beta2S2PerM * lengthM) / 2;
        double sin = Math.sin(half);
        // 1 − cos by the half angle, which does not cancel at small θ.
        double versine = 2 * sin * sin;
        double sine = 2 * sin * Math.cos(half);
        Complex rate = new Complex(attenuationPerM, theta * beta2S2PerM);
        double termRe = lengthM;
        double termIm = 0;
        if (rate.norm() > 1e-200) {
            Complex term = new Complex(lost + (1 - lost) * versine, (1 - lost) * sine).times(rate.inverse());
            termRe = term.re();
            termIm = term.im();
        }
        append(weight * termRe, weight * termIm, 1 - versine, -sine);
    }

    /** Appends all the pieces of another field at the same θ. */
    public void add(Field next) {
        append(next.re, next.im, next.phaseRe, next.phaseIm);
    }

    /** The kernel K = |X|². */
    public double norm() {
        return re * re + im * im;
    }

    private void append(double termRe, double termIm, double turnRe, double turnIm) {
        re += phaseRe * termRe - phaseIm * termIm;
        im += phaseRe * termIm + phaseIm * termRe;
        double turned = phaseRe * turnRe - phaseIm * turnIm;
        phaseIm = phaseIm * turnRe + phaseRe * turnIm;
        phaseRe = turned;
    }
}
