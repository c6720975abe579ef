package gnmodel.impl.kernel;

import java.util.List;

/**
 * Fibre pieces whose nonlinear fields add, repeated a number of times.
 *
 * <p>Its kernel K = |X|², with X the {@link Field} of all the repeats, is N²·φ·η of Roudas, Kwapisz and Jiang,
 * "Revisiting the nonlinear Gaussian noise model: the case of hybrid fiber spans".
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
        Field field = new Field(theta);
        for (int k = 0; k < lost.length; k++) {
            Piece piece = pieces.get(k);
            field.add(piece.weight(), piece.attenuationPerM(), piece.beta2S2PerM(), piece.lengthM(), lost[k]);
        }
        return field.norm() * arrayFactor(theta * dispersion / 2);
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
