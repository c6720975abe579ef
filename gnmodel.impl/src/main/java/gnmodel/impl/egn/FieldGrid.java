package gnmodel.impl.egn;

import gnmodel.impl.kernel.Field;
import gnmodel.impl.kernel.Piece;
import gnmodel.impl.support.Work;
import java.util.List;

/**
 * Samples the {@link Field} X of a link on an even grid of θ, in a time that grows as points times log(pieces).
 *
 * <p>X is the Fourier transform of the power along the accumulated dispersion B. So the field of a stretch, with its
 * phase taken from the middle of its range of B, turns only as fast as that range is wide. Each half of a link then
 * needs half the points, and interpolation gives the rest.
 */
final class FieldGrid {
    /** The most that a coarse grid's fastest phase turns in a step, in radians. Interpolation errs by 2·10⁻⁵ of that part. */
    private static final double MOST_TURN = 0.6;

    /** Lagrange's weights for the middle of eight equally spaced points, from the inner pair outwards. */
    private static final double INNER = 1225 / 2048.0;

    private static final double SECOND = -245 / 2048.0;
    private static final double THIRD = 49 / 2048.0;
    private static final double OUTER = -5 / 2048.0;
    private static final double[] MIDDLE = {INNER, SECOND, THIRD, OUTER};

    private static final int FEWEST_POINTS = 64;
    private static final int FEWEST_PIECES = 3;

    /** Values at θ = 0 and each step after it, rounded up to an even number of them. */
    @SuppressWarnings("ArrayRecordComponent") // A buffer that is never compared.
    record Samples(double[] re, double[] im) {
        Samples(int count) {
            this(new double[count + count % 2], new double[count + count % 2]);
        }
    }

    private final List<Piece> pieces;

    /** B before each piece, and after the last. */
    private final double[] dispersions;

    FieldGrid(List<Piece> pieces) {
        this.pieces = pieces;
        dispersions = new double[pieces.size() + 1];
        for (int p = 0; p < pieces.size(); p++) {
            dispersions[p + 1] = dispersions[p] + pieces.get(p).dispersion();
        }
    }

    Samples sample(double step, int count) {
        Samples sum = new Samples(count);
        add(0, pieces.size(), 0, step, sum);
        return sum;
    }

    /** Adds the field of some pieces, with phases taken from the given B. */
    private void add(int from, int to, double origin, double step, Samples sum) {
        Work.checkInterrupt();
        int count = sum.re().length;
        if (to - from < FEWEST_PIECES || count < FEWEST_POINTS) {
            addEach(from, to, origin, step, sum);
            return;
        }
        double lowest = dispersions[from];
        double highest = lowest;
        for (int p = from + 1; p <= to; p++) {
            lowest = Math.min(lowest, dispersions[p]);
            highest = Math.max(highest, dispersions[p]);
        }
        if (step * (highest - lowest) > MOST_TURN) {
            add(from, (from + to) / 2, origin, step, sum);
            add((from + to) / 2, to, origin, step, sum);
            return;
        }
        double centre = (lowest + highest) / 2;
        Samples coarse = new Samples(count / 2 + MIDDLE.length + 1);
        add(from, to, centre, 2 * step, coarse);
        addRefined(coarse, step * (origin - centre), sum);
    }

    /** Adds coarse samples and those between them, turned by an angle for each fine step. */
    private static void addRefined(Samples coarse, double angle, Samples sum) {
        double[] re = sum.re();
        double[] im = sum.im();
        double[] coarseRe = coarse.re();
        double[] coarseIm = coarse.im();
        double stepRe = Math.cos(angle);
        double stepIm = Math.sin(angle);
        double doubleRe = Math.cos(2 * angle);
        double doubleIm = Math.sin(2 * angle);
        double turnRe = 1;
        double turnIm = 0;
        for (int j = 0; j < re.length / 2; j++) {
            double middleRe = middle(coarseRe, j, 1);
            double middleIm = middle(coarseIm, j, -1);
            double nextRe = turnRe * stepRe - turnIm * stepIm;
            double nextIm = turnRe * stepIm + turnIm * stepRe;
            double ownRe = coarseRe[j];
            double ownIm = coarseIm[j];
            re[2 * j] += ownRe * turnRe - ownIm * turnIm;
            im[2 * j] += ownRe * turnIm + ownIm * turnRe;
            re[2 * j + 1] += middleRe * nextRe - middleIm * nextIm;
            im[2 * j + 1] += middleRe * nextIm + middleIm * nextRe;
            double turned = turnRe * doubleRe - turnIm * doubleIm;
            turnIm = turnRe * doubleIm + turnIm * doubleRe;
            turnRe = turned;
        }
    }

    /** Between point j and the next. The parity continues the values to negative θ. */
    private static double middle(double[] values, int j, int parity) {
        return j < 3
                ? middleNearZero(values, j, parity)
                : INNER * (values[j] + values[j + 1])
                        + SECOND * (values[j - 1] + values[j + 2])
                        + (THIRD * (values[j - 2] + values[j + 3]) + OUTER * (values[j - 3] + values[j + 4]));
    }

    private static double middleNearZero(double[] values, int j, int parity) {
        double sum = 0;
        for (int k = 0; k < MIDDLE.length; k++) {
            sum += MIDDLE[k] * ((j < k ? parity * values[k - j] : values[j - k]) + values[j + k + 1]);
        }
        return sum;
    }

    private void addEach(int from, int to, double origin, double step, Samples sum) {
        for (int p = from; p < to; p++) {
            if (pieces.get(p).weight() != 0) {
                addPiece(pieces.get(p), step, step * (origin - dispersions[p]), sum);
            }
        }
    }

    /** The piece's own phase is carried apart from that at its entry, as it nearly cancels 1 if there is no loss. */
    private static void addPiece(Piece piece, double step, double angle, Samples sum) {
        double[] sumRe = sum.re();
        double[] sumIm = sum.im();
        double a = piece.attenuationPerM();
        double rate = step * piece.beta2S2PerM();
        double entryStepRe = Math.cos(angle);
        double entryStepIm = Math.sin(angle);
        double ownStepRe = Math.cos(step * piece.dispersion());
        double ownStepIm = -Math.sin(step * piece.dispersion());
        double entryRe = piece.weight();
        double entryIm = 0;
        double leftRe = Math.exp(-a * piece.lengthM());
        double leftIm = 0;
        double b = 0;
        for (int j = 0; j < sumRe.length; j++, b += rate) {
            double scale = 1 / (a * a + b * b);
            double re = scale * ((1 - leftRe) * a - leftIm * b);
            double im = -scale * (leftIm * a + (1 - leftRe) * b);
            sumRe[j] += re * entryRe - im * entryIm;
            sumIm[j] += re * entryIm + im * entryRe;
            double turned = entryRe * entryStepRe - entryIm * entryStepIm;
            entryIm = entryRe * entryStepIm + entryIm * entryStepRe;
            entryRe = turned;
            turned = leftRe * ownStepRe - leftIm * ownStepIm;
            leftIm = leftRe * ownStepIm + leftIm * ownStepRe;
            leftRe = turned;
        }
    }
}
