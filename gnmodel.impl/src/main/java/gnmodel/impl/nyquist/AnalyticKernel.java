package gnmodel.impl.nyquist;

import gnmodel.impl.kernel.Chain;
import gnmodel.impl.kernel.Complex;
import gnmodel.impl.kernel.Gauss;
import gnmodel.impl.kernel.Piece;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The function H(θ) whose real part is the kernel on the real axis, and which decays below it.
 *
 * <p>The field is a sum over the ends of the pieces, X = Σ c·e^(−iθB) with c = ±w/(a + iθβ). With the ends sorted by B
 * and c̄ = ±w/(a − iθβ), H = Σ c·c̄ + 2 Σ c·c̄′·e^(−iθ(B − B′)) over pairs with B ≥ B′.
 * {@link gnmodel.impl.kernel.Field} says why this sum is not shared.
 */
final class AnalyticKernel {
    private static final Gauss ALONG_PIECE = new Gauss(12);

    private record End(double dispersion, double weight, double attenuationPerM, double beta2S2PerM) {}

    private final End[] ends;
    private final int periodicRepeats;
    private final double period;

    /** Valid for |θ| up to θ₀. */
    AnalyticKernel(Chain chain, double theta0) {
        boolean periodic = chain.isUncompensated();
        periodicRepeats = periodic ? chain.repeats() : 1;
        period = Math.abs(chain.dispersion());
        // K is even in the dispersion, so let it accumulate upwards.
        double sign = chain.dispersion() < 0 ? -1 : 1;
        List<End> list = new ArrayList<>();
        double before = 0;
        for (int repeat = periodicRepeats; repeat <= chain.repeats(); repeat++) {
            for (Piece piece : chain.pieces()) {
                addEnds(list, piece, before, sign * piece.beta2S2PerM(), theta0);
                before += sign * piece.dispersion();
            }
        }
        list.sort(Comparator.comparingDouble(End::dispersion));
        ends = list.toArray(new End[0]);
    }

    private static void addEnds(List<End> ends, Piece piece, double before, double beta, double theta0) {
        double a = piece.attenuationPerM();
        double length = piece.lengthM();
        if (a * length < 1e-3 && theta0 * Math.abs(beta) * length < 4) {
            // The two ends would cancel to rounding error, so sample the piece as point sources instead.
            for (int i = 0; i < ALONG_PIECE.size(); i++) {
                double z = length * ALONG_PIECE.node(i);
                ends.add(new End(
                        before + beta * z, piece.weight() * Math.exp(-a * z) * length * ALONG_PIECE.weight(i), 1, 0));
            }
        } else {
            ends.add(new End(before, piece.weight(), a, beta));
            ends.add(new End(before + beta * length, -piece.weight() * Math.exp(-a * length), a, beta));
        }
    }

    Complex at(Complex theta) {
        // Loop-carried values are primitives because the JIT would allocate records there.
        double sumRe = 0;
        double sumIm = 0;
        double earlierRe = 0;
        double earlierIm = 0;
        double fieldRe = 0;
        double fieldIm = 0;
        double phaseRe = 1;
        double phaseIm = 0;
        double position = periodicRepeats > 1 ? 0 : ends[0].dispersion();
        for (End end : ends) {
            if (end.dispersion() != position) {
                Complex turn = theta.phase(end.dispersion() - position);
                Complex earlier = turn.times(new Complex(earlierRe, earlierIm));
                Complex phase = turn.times(new Complex(phaseRe, phaseIm));
                earlierRe = earlier.re();
                earlierIm = earlier.im();
                phaseRe = phase.re();
                phaseIm = phase.im();
                position = end.dispersion();
            }
            double rateRe = -theta.im() * end.beta2S2PerM();
            double rateIm = theta.re() * end.beta2S2PerM();
            Complex c = new Complex(end.attenuationPerM() + rateRe, rateIm)
                    .inverse()
                    .times(end.weight());
            Complex cBar = new Complex(end.attenuationPerM() - rateRe, -rateIm)
                    .inverse()
                    .times(end.weight());
            Complex term = c.times(new Complex(2 * earlierRe + cBar.re(), 2 * earlierIm + cBar.im()));
            sumRe += term.re();
            sumIm += term.im();
            earlierRe += cBar.re();
            earlierIm += cBar.im();
            fieldRe += c.re() * phaseRe - c.im() * phaseIm;
            fieldIm += c.re() * phaseIm + c.im() * phaseRe;
        }
        Complex one = new Complex(sumRe, sumIm);
        if (periodicRepeats == 1) {
            return one;
        }
        // The pairs that lie in different spans are a geometric series in E = e^(−iθ·period).
        Complex leaving = new Complex(earlierRe, earlierIm);
        Complex turn = new Complex(phaseRe, phaseIm);
        if (position != period) {
            Complex rest = theta.phase(period - position);
            leaving = leaving.times(rest);
            turn = turn.times(rest);
        }
        Complex ratio = Complex.ONE.minus(turn).inverse();
        Complex series = new Complex(periodicRepeats, 0)
                .minus(Complex.ONE.minus(theta.phase(period * periodicRepeats)).times(ratio))
                .times(ratio);
        return one.times(periodicRepeats)
                .plus(new Complex(fieldRe, fieldIm).times(leaving).times(series).times(2));
    }
}
