package gnmodel.impl.egn;

import gnmodel.impl.kernel.Complex;
import gnmodel.impl.kernel.Field;
import gnmodel.impl.kernel.Piece;
import gnmodel.impl.support.Work;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The complex field X(u) of a link and its integral from 0, on an even grid that resolves its fastest phase. {@link Field}
 * gives the formula, and says why this class has its own loop.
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
    private final double[] fieldRe;
    private final double[] fieldIm;
    private final double[] areaRe;
    private final double[] areaIm;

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
        fieldRe = new double[points + MARGIN];
        fieldIm = new double[points + MARGIN];
        addPieces(pieces);
        areaRe = new double[points];
        areaIm = new double[points];
        for (int j = 1; j < points; j++) {
            double re = 0;
            double im = 0;
            for (int k = 0; k < STEP_RULE.length; k++) {
                int at = j - MARGIN + k;
                re += STEP_RULE[k] * fieldRe[Math.abs(at)];
                im += STEP_RULE[k] * (at < 0 ? -fieldIm[-at] : fieldIm[at]);
            }
            areaRe[j] = areaRe[j - 1] + re;
            areaIm[j] = areaIm[j - 1] + im;
        }
    }

    private void addPieces(List<Piece> pieces) {
        int size = fieldRe.length;
        double[] index = IntStream.range(0, size).asDoubleStream().toArray();
        double[][] entry = {new double[size], new double[size]};
        double[][] exit = {new double[size], new double[size]};
        Arrays.fill(entry[0], 1);
        double dispersion = 0;
        for (Piece piece : pieces) {
            Work.checkInterrupt();
            dispersion += piece.dispersion();
            fillPhases(exit[0], exit[1], -Field.THETA_PER_HZ2 * step * dispersion);
            if (piece.weight() != 0) {
                addPiece(piece, index, entry, exit);
            }
            double[][] used = entry;
            entry = exit;
            exit = used;
        }
    }

    private void addPiece(Piece piece, double[] index, double[][] entry, double[][] exit) {
        double a = piece.attenuationPerM();
        double rate = Field.THETA_PER_HZ2 * step * piece.beta2S2PerM();
        double left = Math.exp(-a * piece.lengthM());
        for (int j = 0; j < index.length; j++) {
            double b = rate * index[j];
            double scale = piece.weight() / (a * a + b * b);
            double re = entry[0][j] - left * exit[0][j];
            double im = entry[1][j] - left * exit[1][j];
            fieldRe[j] += scale * (re * a + im * b);
            fieldIm[j] += scale * (im * a - re * b);
        }
    }

    /** e^(i·j·angle) for each j, by doubling, which needs few sines and keeps rounding error small. */
    private static void fillPhases(double[] re, double[] im, double angle) {
        re[0] = 1;
        im[0] = 0;
        for (int done = 1; done < re.length; done *= 2) {
            double cos = Math.cos(angle * done);
            double sin = Math.sin(angle * done);
            for (int j = 0; j < Math.min(done, re.length - done); j++) {
                re[done + j] = re[j] * cos - im[j] * sin;
                im[done + j] = re[j] * sin + im[j] * cos;
            }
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

    /** ∫ X du from 0 to u, by cubic Hermite interpolation. X(−u) is the conjugate of X(u). */
    Complex area(double u) {
        double place = Math.min(Math.abs(u) / step, points - 1);
        int j = Math.min((int) place, points - 2);
        double t = place - j;
        return new Complex(
                Math.copySign(step, u) * hermite(areaRe, fieldRe, j, t), step * hermite(areaIm, fieldIm, j, t));
    }

    private static double hermite(double[] values, double[] slopes, int j, double t) {
        double rise = values[j + 1] - values[j];
        return values[j] + t * (rise + (1 - t) * ((1 - t) * (slopes[j] - rise) - t * (slopes[j + 1] - rise)));
    }
}
