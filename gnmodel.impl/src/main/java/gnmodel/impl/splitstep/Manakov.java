package gnmodel.impl.splitstep;

import gnmodel.api.Fiber;
import gnmodel.api.Segment;
import gnmodel.api.Units;
import gnmodel.impl.kernel.Piece;
import gnmodel.impl.support.Work;
import org.jtransforms.fft.DoubleFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Symmetric split steps of the Manakov equation, whose nonlinear coefficient is 8γ/9. A field is two polarisations,
 * each an interleaved complex spectrum whose squared magnitudes sum to its power.
 */
final class Manakov {
    static {
        // Runs are parallel already, and the library's own pool would outlive this bundle.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    /** Applies to a field the Raman gain between two distances into a piece. */
    interface Gain {
        void apply(double[][] field, double fromM, double toM);
    }

    private final Plan plan;
    private final DoubleFFT_1D fft;
    private final double[] half;
    private final double[] whole;

    /** By bin; empty without roll-off, as only slopes need it. */
    private final double[] dispersionPhases;

    Manakov(Plan plan) {
        this.plan = plan;
        fft = new DoubleFFT_1D(plan.bins);
        half = new double[2 * plan.bins];
        whole = new double[2 * plan.bins];
        dispersionPhases = new double[plan.hasRollOff ? plan.bins : 0];
    }

    /** The phase that dispersion has given a signed bin since the link's start. */
    double dispersionPhase(int bin) {
        return dispersionPhases[plan.index(bin) / 2];
    }

    /** Carries a field through one uniform piece, and its reference through the same piece without nonlinearity. */
    void propagate(Segment piece, int steps, Gain gain, double[][] field, double[][] reference, Runnable stepDone) {
        Fiber fiber = piece.fiber();
        double stepM = piece.lengthM() / steps;
        double splice = Math.sqrt(Units.fromDb(-piece.inputLossDb()));
        setLinear(whole, fiber, piece.lengthM());
        multiply(reference, whole, splice);
        gain.apply(reference, 0, piece.lengthM());
        for (int k = 0; k < dispersionPhases.length; k++) {
            dispersionPhases[k] += Math.atan2(whole[2 * k + 1], whole[2 * k]);
        }
        setLinear(half, fiber, stepM / 2);
        setLinear(whole, fiber, stepM);

        // The field is that of the step's middle, so the loss on either side enters as a sinh.
        // Raman gain is taken at the middle alone, which is as good to second order in the step.
        double attenuation = fiber.attenuationPerM().at(plan.observedHz);
        double phasePerW = 8.0
                / 9
                * fiber.gammaPerWM().at(plan.observedHz)
                * Piece.effectiveLength(attenuation, stepM)
                * Math.exp(attenuation * stepM / 2);
        multiply(field, half, splice);
        gain.apply(field, 0, stepM / 2);
        for (int step = 1; step <= steps; step++) {
            Work.checkInterrupt();
            fft.complexInverse(field[0], false);
            fft.complexInverse(field[1], false);
            rotate(field[0], field[1], phasePerW);
            fft.complexForward(field[0]);
            fft.complexForward(field[1]);
            multiply(field, step == steps ? half : whole, 1.0 / plan.bins);
            gain.apply(field, (step - 0.5) * stepM, Math.min(steps, step + 0.5) * stepM);
            stepDone.run();
        }
    }

    /** Loss and dispersion over a length. The phase is β₂ integrated twice, outwards from the centre. */
    private void setLinear(double[] operator, Fiber fiber, double lengthM) {
        double omega = 2 * Math.PI * plan.binHz;
        for (int direction = -1; direction <= 1; direction += 2) {
            double phase = 0;
            double rise = 0;
            for (int k = 0; k <= plan.bins / 2; k++) {
                double frequencyHz = plan.centreHz + direction * k * plan.binHz;
                double size = Math.exp(-fiber.attenuationPerM().at(frequencyHz) * lengthM / 2);
                int at = plan.index(direction * k);
                operator[at] = size * Math.cos(phase);
                operator[at + 1] = size * Math.sin(phase);
                rise += fiber.beta2S2PerM().at(frequencyHz) * lengthM * omega * omega * (k == 0 ? 0.5 : 1);
                phase += rise;
            }
        }
    }

    private static void multiply(double[][] field, double[] operator, double scale) {
        double[] x = field[0];
        double[] y = field[1];
        for (int i = 0; i < x.length; i += 2) {
            turn(x, y, i, scale * operator[i], scale * operator[i + 1]);
        }
    }

    private static void rotate(double[] x, double[] y, double phasePerW) {
        for (int i = 0; i < x.length; i += 2) {
            double phase = phasePerW * (x[i] * x[i] + x[i + 1] * x[i + 1] + y[i] * y[i] + y[i + 1] * y[i + 1]);
            if (phase < 0.05) {
                // Good to 1e-15 here, and several times faster than the library's functions.
                double square = phase * phase;
                double cos = 1 - square * (1.0 / 2 - square * (1.0 / 24 - square * (1.0 / 720)));
                turn(x, y, i, cos, phase * (1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040)))));
            } else {
                turn(x, y, i, Math.cos(phase), Math.sin(phase));
            }
        }
    }

    private static void turn(double[] x, double[] y, int i, double re, double im) {
        double xRe = x[i];
        double yRe = y[i];
        x[i] = xRe * re - x[i + 1] * im;
        x[i + 1] = xRe * im + x[i + 1] * re;
        y[i] = yRe * re - y[i + 1] * im;
        y[i + 1] = yRe * im + y[i + 1] * re;
    }
}
