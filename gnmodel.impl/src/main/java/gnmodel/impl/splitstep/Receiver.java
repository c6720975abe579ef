package gnmodel.impl.splitstep;

import gnmodel.impl.kernel.Complex;

/**
 * One channel's dispersion compensation, matched filter, sampling at the symbol rate, and one complex gain per
 * polarisation. It compares the field with its linear reference, so linear crosstalk does not count as noise.
 */
final class Receiver {
    private final Plan plan;
    private final Pulse pulse;
    private final Manakov solver;

    /** The dispersion that lay before the transmitter, which this channel has not met. */
    private final double[] startPhases;

    /** The channel's power over the reference's, in its band and after the filter. Slopes and neighbours move them from 1. */
    private final double bandShare;

    private final double filteredShare;

    /** Made where the channel starts, once its neighbours are in the reference too. */
    Receiver(Plan plan, Pulse pulse, Manakov solver, double[][] reference, double powerW) {
        this.plan = plan;
        this.pulse = pulse;
        this.solver = solver;
        startPhases = new double[pulse.isRectangle() ? 0 : pulse.to - pulse.from];
        for (int k = 0; k < startPhases.length; k++) {
            startPhases[k] = solver.dispersionPhase(pulse.from + k);
        }
        bandShare = plan.hasRollOff ? powerW / bandPowerW(reference) : 1;
        filteredShare = plan.hasRollOff ? powerW / (power(sample(reference[0])) + power(sample(reference[1]))) : 1;
    }

    /** The channel's own power in the reference. */
    double powerW(double[][] reference) {
        return bandShare * bandPowerW(reference);
    }

    double noiseToSignal(double[][] field, double[][] reference) {
        double signal = 0;
        double noise = 0;
        for (int polarisation = 0; polarisation < 2; polarisation++) {
            double[] received = sample(field[polarisation]);
            double[] sent = sample(reference[polarisation]);
            double sentPower = power(sent);
            Complex gain = correlation(received, sent).times(1 / sentPower);
            signal += gain.norm() * sentPower;
            for (int at = 0; at < sent.length; at += 2) {
                noise += new Complex(received[at], received[at + 1])
                        .minus(gain.times(new Complex(sent[at], sent[at + 1])))
                        .norm();
            }
        }
        return noise / (signal * filteredShare);
    }

    /** The transform of the samples. Sampling folds each slope onto the other, so their phases must be undone first. */
    private double[] sample(double[] values) {
        if (pulse.isRectangle()) {
            return band(values);
        }
        double[] folded = new double[2 * pulse.width];
        for (int bin = pulse.from; bin < pulse.to; bin++) {
            double phase = startPhases[bin - pulse.from] - solver.dispersionPhase(bin);
            double amplitude = pulse.amplitude(bin);
            double re = amplitude * Math.cos(phase);
            double im = amplitude * Math.sin(phase);
            int source = plan.index(bin);
            int target = 2 * Math.floorMod(bin - pulse.first, pulse.width);
            folded[target] += values[source] * re - values[source + 1] * im;
            folded[target + 1] += values[source] * im + values[source + 1] * re;
        }
        return folded;
    }

    private double[] band(double[] values) {
        double[] band = new double[2 * pulse.width];
        for (int k = 0; k < pulse.width; k++) {
            System.arraycopy(values, plan.index(pulse.first + k), band, 2 * k, 2);
        }
        return band;
    }

    private double bandPowerW(double[][] reference) {
        return power(band(reference[0])) + power(band(reference[1]));
    }

    private static double power(double[] values) {
        return correlation(values, values).re();
    }

    /** Σ a·b*. */
    private static Complex correlation(double[] a, double[] b) {
        double re = 0;
        double im = 0;
        for (int at = 0; at < a.length; at += 2) {
            re += a[at] * b[at] + a[at + 1] * b[at + 1];
            im += a[at + 1] * b[at] - a[at] * b[at + 1];
        }
        return new Complex(re, im);
    }
}
