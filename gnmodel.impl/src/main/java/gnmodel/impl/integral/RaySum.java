package gnmodel.impl.integral;

import gnmodel.impl.kernel.Field;
import java.util.Arrays;

/**
 * The running sum for the analytic kernel H of a {@link DispersionMap}, one joint of two pieces after another. It is
 * reused from table to table, so each thread has its own.
 *
 * <p>High on the ray a joint's phases against all others have died away, which leaves its own c·c̄. With z = 1/θ² and
 * μₙ = Σ (w/β)·(a/β)ⁿ over its two ends, that is μ₀²·z + (μ₁² − 2μ₀μ₂)·z² + (μ₂² + 2μ₀μ₄ − 2μ₁μ₃)·z³. So those nodes cost
 * a joint three coefficients.
 *
 * <p>H counts each pair of ends once, as 2·c₂·c̄₁. Within a joint that exceeds the joint's c·c̄ by c₂·c̄₁ − c₁·c̄₂, which is imaginary on
 * the real axis. It is kept, so that the result does not depend on which ends are joined. */
final class RaySum {
    /** A phase counts as gone after this much damping, in nepers. */
    private static final double DAMPED = 16;

    /** The series starts where θβ is this many times a, and errs by the inverse sixth power of that. */
    private static final double SERIES_FROM = 16;

    private static final int RESPONSES = 5;

    /** 1/(a + iθβ) and 1/(a − iθβ), up to some node. */
    private static final class Response {
        /** Four to a node: the real and imaginary part of each. */
        final double[] values = new double[4 * Lattice.SIZE];

        double attenuation = Double.NaN;
        double beta;
        int from;
        int to;

        void extend(int top) {
            double a = attenuation;
            double b = beta;
            for (int q = to; q < top; q++) {
                double shift = Lattice.RAY_IM[q] * b;
                double y = Lattice.RAY_RE[q] * b;
                double scale = 1 / ((a - shift) * (a - shift) + y * y);
                double other = 1 / ((a + shift) * (a + shift) + y * y);
                values[4 * q] = (a - shift) * scale;
                values[4 * q + 1] = -y * scale;
                values[4 * q + 2] = (a + shift) * other;
                values[4 * q + 3] = y * other;
            }
            to = Math.max(to, top);
        }
    }

    private final RayValues sum = new RayValues();

    /** Σ c̄′·e^(−iθ(B − B′)) over the joints so far. */
    private final RayValues earlier = new RayValues();

    /** The three coefficients of the series that start at each node. */
    private final double[] series = new double[3 * Lattice.SIZE];

    /** Likewise those of iθ·z², iθ·z³ and iθ·z⁴. */
    private final double[] oddSeries = new double[3 * Lattice.SIZE];

    private final Response[] responses = new Response[RESPONSES];
    private int oldest;
    private Response first;
    private Response second;
    private double firstWeight;
    private double secondWeight;
    private int low;
    private int high;

    /** The lowest node at which a series starts. */
    private int seriesFrom;

    RaySum() {
        Arrays.setAll(responses, r -> new Response());
        first = responses[0];
        second = responses[0];
    }

    /** The node from which the phase across a gap in dispersion is negligible. */
    static int dampedFrom(double gap) {
        double product = DAMPED / (Field.THETA_PER_HZ2 * gap * Math.sin(Lattice.ANGLE));
        return product < Lattice.PRODUCT[Lattice.SIZE - 3 - Lattice.REACH]
                ? (int) Lattice.place(Math.log(product)) + 1
                : Lattice.SIZE;
    }

    /** Starts a table on nodes from (inclusive) to (exclusive). */
    void start(int from, int to) {
        low = from;
        high = to;
        seriesFrom = to;
        sum.clear();
        Arrays.fill(series, 0);
        Arrays.fill(oddSeries, 0);
    }

    /** Starts joints whose fields do not add to those before. */
    void startRun() {
        earlier.clear();
    }

    /** Gives the next joint an end; it takes two. */
    void end(double weight, double attenuationPerM, double beta2) {
        first = second;
        firstWeight = secondWeight;
        secondWeight = weight;
        for (Response response : responses) {
            if (response.attenuation == attenuationPerM && response.beta == beta2 && response.from == low) {
                second = response;
                return;
            }
        }
        oldest = (oldest + (responses[(oldest + 1) % RESPONSES].equals(first) ? 2 : 1)) % RESPONSES;
        second = responses[oldest];
        second.attenuation = attenuationPerM;
        second.beta = beta2;
        second.from = low;
        second.to = low;
    }

    /** Takes the place of an end. */
    void noEnd() {
        first = second;
        firstWeight = secondWeight;
        secondWeight = 0;
    }

    /**
     * Adds the joint of the last two ends.
     *
     * @param phase that of the gap since the joint before
     * @param alone the node from which the gaps on both sides are damped
     */
    void join(RayValues phase, int alone, int times) {
        int top = Math.max(low, Math.min(alone, high));
        while (top < high && !(converges(first, top) && converges(second, top))) {
            top++;
        }
        first.extend(top);
        second.extend(top);
        if (first.equals(second)) {
            coupleAlike(phase, top, times);
        } else {
            couple(phase, top, times);
        }
        if (top < high) {
            addSeries(top, times);
        }
    }

    private static boolean converges(Response response, int node) {
        return Lattice.RAY_RE[node] * Math.abs(response.beta) > SERIES_FROM * Math.abs(response.attenuation);
    }

    /** With E the earlier joints' sum, this adds c₁·(2E + c̄₁) + c₂·(2E + 2c̄₁ + c̄₂). */
    private void couple(RayValues phase, int top, int times) {
        double w1 = firstWeight;
        double w2 = secondWeight;
        double v1 = times * w1;
        double v2 = times * w2;
        // The first compiler does not take these out of the loop by itself.
        double[] phaseRe = phase.re;
        double[] phaseIm = phase.im;
        double[] earlierRe = earlier.re;
        double[] earlierIm = earlier.im;
        double[] sumRe = sum.re;
        double[] sumIm = sum.im;
        double[] one = first.values;
        double[] two = second.values;
        for (int q = low; q < top; q++) {
            int at = 4 * q;
            double lastRe = earlierRe[q];
            double lastIm = earlierIm[q];
            double turnRe = phaseRe[q];
            double turnIm = phaseIm[q];
            double beforeRe = lastRe * turnRe - lastIm * turnIm;
            double beforeIm = lastRe * turnIm + lastIm * turnRe;
            double betweenRe = beforeRe + w1 * one[at + 2];
            double betweenIm = beforeIm + w1 * one[at + 3];
            double afterRe = betweenRe + w2 * two[at + 2];
            double afterIm = betweenIm + w2 * two[at + 3];
            double re1 = v1 * (beforeRe + betweenRe);
            double im1 = v1 * (beforeIm + betweenIm);
            double re2 = v2 * (betweenRe + afterRe);
            double im2 = v2 * (betweenIm + afterIm);
            double oneRe = one[at];
            double oneIm = one[at + 1];
            double twoRe = two[at];
            double twoIm = two[at + 1];
            earlierRe[q] = afterRe;
            earlierIm[q] = afterIm;
            sumRe[q] += oneRe * re1 - oneIm * im1 + (twoRe * re2 - twoIm * im2);
            sumIm[q] += oneRe * im1 + oneIm * re1 + (twoRe * im2 + twoIm * re2);
        }
    }

    /** The same for two ends in the same glass, which act as one. */
    private void coupleAlike(RayValues phase, int top, int times) {
        double w = firstWeight + secondWeight;
        double v = times * w;
        double[] phaseRe = phase.re;
        double[] phaseIm = phase.im;
        double[] earlierRe = earlier.re;
        double[] earlierIm = earlier.im;
        double[] sumRe = sum.re;
        double[] sumIm = sum.im;
        double[] one = first.values;
        for (int q = low; q < top; q++) {
            int at = 4 * q;
            double beforeRe = earlierRe[q] * phaseRe[q] - earlierIm[q] * phaseIm[q];
            double beforeIm = earlierRe[q] * phaseIm[q] + earlierIm[q] * phaseRe[q];
            double afterRe = beforeRe + w * one[at + 2];
            double afterIm = beforeIm + w * one[at + 3];
            double re = v * (beforeRe + afterRe);
            double im = v * (beforeIm + afterIm);
            double oneRe = one[at];
            double oneIm = one[at + 1];
            earlierRe[q] = afterRe;
            earlierIm[q] = afterIm;
            sumRe[q] += oneRe * re - oneIm * im;
            sumIm[q] += oneRe * im + oneIm * re;
        }
    }

    private void addSeries(int node, int times) {
        seriesFrom = Math.min(seriesFrom, node);
        double v1 = firstWeight / first.beta;
        double v2 = secondWeight / second.beta;
        double r1 = first.attenuation / first.beta;
        double r2 = second.attenuation / second.beta;
        double m0 = v1 + v2;
        double m1 = v1 * r1 + v2 * r2;
        double m2 = v1 * r1 * r1 + v2 * r2 * r2;
        double m3 = v1 * r1 * r1 * r1 + v2 * r2 * r2 * r2;
        double m4 = v1 * r1 * r1 * r1 * r1 + v2 * r2 * r2 * r2 * r2;
        series[3 * node] += times * m0 * m0;
        series[3 * node + 1] += times * (m1 * m1 - 2 * m0 * m2);
        series[3 * node + 2] += times * (m2 * m2 + 2 * m0 * m4 - 2 * m1 * m3);
        double odd = 2 * times * v1 * v2 * (r2 - r1);
        double squares = r1 * r1 + r2 * r2;
        oddSeries[3 * node] += odd;
        oddSeries[3 * node + 1] -= odd * squares;
        oddSeries[3 * node + 2] += odd * (squares * squares - r1 * r1 * r2 * r2);
    }

    /** H, valid until the next start. */
    RayValues finish() {
        addPowers(series, false);
        addPowers(oddSeries, true);
        return sum;
    }

    private void addPowers(double[] coefficients, boolean odd) {
        double h1 = 0;
        double h2 = 0;
        double h3 = 0;
        for (int q = seriesFrom; q < high; q++) {
            h1 += coefficients[3 * q];
            h2 += coefficients[3 * q + 1];
            h3 += coefficients[3 * q + 2];
            double zRe = Lattice.INVERSE_SQUARE_RE[q];
            double zIm = Lattice.INVERSE_SQUARE_IM[q];
            double innerRe = h2 + h3 * zRe;
            double innerIm = h3 * zIm;
            double outerRe = h1 + innerRe * zRe - innerIm * zIm;
            double outerIm = innerRe * zIm + innerIm * zRe;
            double re = outerRe * zRe - outerIm * zIm;
            double im = outerRe * zIm + outerIm * zRe;
            double factorRe = odd ? -Lattice.RAY_IM[q] * zRe - Lattice.RAY_RE[q] * zIm : 1;
            double factorIm = odd ? Lattice.RAY_RE[q] * zRe - Lattice.RAY_IM[q] * zIm : 0;
            sum.re[q] += re * factorRe - im * factorIm;
            sum.im[q] += re * factorIm + im * factorRe;
        }
    }
}
