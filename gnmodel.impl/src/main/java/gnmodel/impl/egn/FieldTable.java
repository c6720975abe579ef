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

    /** Sixth-order weights for the integral over the middle one of five equal steps, from the inner pair outwards. */
    private static final double INNER = 802 / 1440.0;

    private static final double SECOND = -93 / 1440.0;
    private static final double OUTER = 11 / 1440.0;

    private final double step;
    private final int points;
    private final double perStep;
    private final double last;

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
        last = points - 1;
        FieldGrid.Samples field = new FieldGrid(pieces).sample(Field.THETA_PER_HZ2 * step, points + MARGIN);
        double[] fieldRe = field.re();
        double[] fieldIm = field.im();
        values = new double[4 * points];
        values[2] = fieldRe[0];
        double re = 0;
        double im = 0;
        for (int j = 1; j < points; j++) {
            re += stepArea(fieldRe, j, 1);
            im += stepArea(fieldIm, j, -1);
            values[4 * j] = re;
            values[4 * j + 1] = im;
            values[4 * j + 2] = fieldRe[j];
            values[4 * j + 3] = fieldIm[j];
        }
    }

    /** Over the step that ends at point j. The parity continues the values to negative u. */
    private static double stepArea(double[] field, int j, int parity) {
        return INNER * (field[j - 1] + field[j])
                + SECOND * ((j < 2 ? parity * field[2 - j] : field[j - 2]) + field[j + 1])
                + OUTER * ((j < 3 ? parity * field[3 - j] : field[j - 3]) + field[j + 2]);
    }

    /** The spacing in u. */
    double step() {
        return step;
    }

    /** The largest tabulated u. */
    double end() {
        return step * last;
    }

    long bytes() {
        return 32L * points;
    }

    /** Adds a multiple of ∫ X du from 0 to u, by cubic Hermite interpolation. X(−u) is the conjugate of X(u). */
    void addArea(double u, double factor, Sum sum) {
        double place = Math.abs(u) * perStep;
        int j = Math.min((int) place, points - 2);
        double t = place < last ? place - j : 1;
        double scale = factor * step;
        double fromSlope = t * (1 - t) * (1 - t);
        double toSlope = t * t * (t - 1);
        double toValue = t - fromSlope - toSlope;
        double[] all = values;
        int at = 4 * j;
        double re = all[at] + toValue * (all[at + 4] - all[at]) + (fromSlope * all[at + 2] + toSlope * all[at + 6]);
        double im =
                all[at + 1] + toValue * (all[at + 5] - all[at + 1]) + (fromSlope * all[at + 3] + toSlope * all[at + 7]);
        sum.re += (u < 0 ? -scale : scale) * re;
        sum.im += scale * im;
    }

    /** |∫ X du|² between two values of u. */
    double areaSquared(double from, double to) {
        // The sum does not escape, so it stays in registers.
        Sum sum = new Sum();
        addArea(to, 1, sum);
        addArea(from, -1, sum);
        return sum.re * sum.re + sum.im * sum.im;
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
