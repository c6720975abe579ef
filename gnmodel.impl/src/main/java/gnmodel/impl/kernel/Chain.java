package gnmodel.impl.kernel;

import java.util.List;

/**
 * Fibre pieces whose nonlinear fields add, repeated a number of times.
 *
 * <p>For frequency offsets x and y, θ = 4π²xy and the kernel is K = |X|², with X = Σ w·e^(−iθB)·(1 − e^(−(a + iθβ)ℓ))/(a
 * + iθβ) over the pieces, B being the dispersion before each. This is N²·φ·η of Roudas, Kwapisz and Jiang, "Revisiting
 * the nonlinear Gaussian noise model: the case of hybrid fiber spans", with the sign of β kept.
 */
public final class Chain {
    private final List<Piece> pieces;
    private final int repeats;
    private final double[] lost;
    private final double dispersion;
    private final double periodRange;

    public Chain(List<Piece> pieces, int repeats) {
        this.pieces = pieces;
        this.repeats = repeats;
        this.lost = new double[pieces.size()];
        double total = 0;
        double lowest = 0;
        double highest = 0;
        for (int k = 0; k < lost.length; k++) {
            Piece piece = pieces.get(k);
            lost[k] = -Math.expm1(-piece.attenuationPerM() * piece.lengthM());
            total += piece.dispersion();
            lowest = Math.min(lowest, total);
            highest = Math.max(highest, total);
        }
        this.dispersion = total;
        this.periodRange = highest - lowest;
    }

    /** The pieces of one repeat. */
    public List<Piece> pieces() {
        return pieces;
    }

    public int repeats() {
        return repeats;
    }

    /** The net dispersion of one repeat, in s². */
    public double dispersion() {
        return dispersion;
    }

    /** The highest accumulated dispersion of the whole chain less the lowest: the fastest that K oscillates. */
    public double range() {
        return periodRange + (repeats - 1) * Math.abs(dispersion);
    }

    /** Whether dispersion only ever accumulates, in one direction. */
    public boolean isUncompensated() {
        for (Piece piece : pieces) {
            if (piece.beta2S2PerM() * Math.signum(dispersion) <= 0) {
                return false;
            }
        }
        return true;
    }

    /** K at a real θ. It is safe at zero loss and zero dispersion. */
    public double kernel(double theta) {
        double re = 0;
        double im = 0;
        double phaseRe = 1;
        double phaseIm = 0;
        for (int k = 0; k < lost.length; k++) {
            Piece piece = pieces.get(k);
            double sin = Math.sin(theta * piece.dispersion() / 2);
            double cos = Math.cos(theta * piece.dispersion() / 2);
            double versine = 2 * sin * sin;
            double sine = 2 * sin * cos;
            Complex rate = new Complex(piece.attenuationPerM(), theta * piece.beta2S2PerM());
            double termRe = piece.weight() * piece.lengthM();
            double termIm = 0;
            if (rate.norm() > 1e-200) {
                Complex term =
                        new Complex(lost[k] + (1 - lost[k]) * versine, (1 - lost[k]) * sine).times(rate.inverse());
                termRe = piece.weight() * term.re();
                termIm = piece.weight() * term.im();
            }
            re += phaseRe * termRe - phaseIm * termIm;
            im += phaseRe * termIm + phaseIm * termRe;
            double turned = phaseRe * (1 - versine) + phaseIm * sine;
            phaseIm = phaseIm * (1 - versine) - phaseRe * sine;
            phaseRe = turned;
        }
        return (re * re + im * im) * arrayFactor(theta * dispersion / 2);
    }

    /** N²·φ(ζ), the phased-array term. */
    private double arrayFactor(double zeta) {
        if (repeats == 1) {
            return 1;
        }
        double reduced = zeta - Math.PI * Math.rint(zeta / Math.PI);
        double ratio = reduced == 0 ? repeats : Math.sin(repeats * reduced) / Math.sin(reduced);
        return ratio * ratio;
    }
}
