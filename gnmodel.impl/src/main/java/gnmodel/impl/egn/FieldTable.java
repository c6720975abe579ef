package gnmodel.impl.egn;

import gnmodel.impl.kernel.Field;
import gnmodel.impl.kernel.Piece;
import java.util.List;

/**
 * The complex field X(u) of a link and its integral from 0, on an even grid that resolves its fastest phase.
 */
final class FieldTable {
    private static final int MOST_POINTS = 1 << 17;
    private static final int MARGIN = 3;

    /** Sixth-order weights for the integral over the middle one of five equal steps. */
    private static final double[] STEP_RULE = {
        11 / 1440.0, -93 / 1440.0, 802 / 1440.0, 802 / 1440.0, -93 / 1440.0, 11 / 1440.0
    };

    private final double step;
    private final int points;
    private final double perStep;

    /** For each point: the integral over the step, real and imaginary, and then the field. */
    private final double[] values;

    /** The field is taken as zero beyond the given frequency product. */
    FieldTable(List<Piece> pieces, double largestProduct) {
        double dispersion = 0;
        double farthest = 0;
        for (Piece piece : pieces) {
            dispersion += piece.dispersion();
            farthest = Math.max(farthest, Math.abs(dispersion));
        }
        step = Math.min(largestProduct / 16, 1 / (Field.THETA_PER_HZ2 * farthest));
        points = (int) Math.min(MOST_POINTS, Math.ceil(largestProduct / step) + 1);
        perStep = 1 / step;
        FieldGrid.Samples field = new FieldGrid(pieces).sample(Field.THETA_PER_HZ2 * step, points + MARGIN);
        double[] fieldRe = field.re();
        double[] fieldIm = field.im();
        values = new double[4 * points];
        values[2] = fieldRe[0];
        for (int j = 1; j < points; j++) {
            double re = 0;
            double im = 0;
            for (int k = 0; k < STEP_RULE.length; k++) {
                int at = j - MARGIN + k;
                re += STEP_RULE[k] * fieldRe[Math.abs(at)];
                im += STEP_RULE[k] * (at < 0 ? -fieldIm[-at] : fieldIm[at]);
            }
            values[4 * j] = values[4 * j - 4] + re;
            values[4 * j + 1] = values[4 * j - 3] + im;
            values[4 * j + 2] = fieldRe[j];
            values[4 * j + 3] = fieldIm[j];
        }
    }

    /** The spacing in u. */
    double step() {
        return step;
    }

    /** The largest tabulated u. */
    double end() {
        return step * (points - 1);
    }

    long bytes() {
        return 32L * points;
    }

    /** Adds a multiple of ∫ X du from 0 to u, by cubic Hermite interpolation. X(−u) is the conjugate of X(u). */
    void addArea(double u, double factor, Sum sum) {
        double place = Math.abs(u) * perStep;
        int j = points - 2;
        double t = 1;
        if (place < points - 1) {
            j = (int) place;
            t = place - j;
        }
        double scale = factor * step;
        sum.re += (u < 0 ? -scale : scale) * hermite(4 * j, t);
        sum.im += scale * hermite(4 * j + 1, t);
    }

    private double hermite(int at, double t) {
        double rise = values[at + 4] - values[at];
        return values[at] + t * (rise + (1 - t) * ((1 - t) * (values[at + 2] - rise) - t * (values[at + 6] - rise)));
    }

    /** A complex sum. It is reused in hot loops, so it is mutable. */
    static final class Sum {
        double re;
        double im;

        Sum clear() {
            re = 0;
            im = 0;
            return this;
        }
    }
}
