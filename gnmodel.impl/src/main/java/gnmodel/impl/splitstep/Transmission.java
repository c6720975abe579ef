package gnmodel.impl.splitstep;

import gnmodel.api.Channel;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.impl.kernel.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * One run: transmitters, spans and receivers.
 *
 * <p>A linear copy of the field travels alongside. Comparing the two within a channel's bins is the same as dispersion
 * compensation, a matched filter and one complex gain per polarisation.
 */
final class Transmission {
    private final NoiseRequest request;
    private final Spectrum spectrum;
    private final Plan plan;
    private final SplittableRandom random;
    private final Runnable stepDone;
    private final Manakov solver;
    private final double[][] field;
    private final double[][] reference;
    private final boolean[] lit;

    Transmission(NoiseRequest request, Plan plan, SplittableRandom random, Runnable stepDone) {
        this.request = request;
        this.spectrum = request.spectrum();
        this.plan = plan;
        this.random = random;
        this.stepDone = stepDone;
        this.solver = new Manakov(plan);
        this.field = new double[2][2 * plan.bins];
        this.reference = new double[2][2 * plan.bins];
        this.lit = new boolean[spectrum.size()];
    }

    /** For each channel of interest, how much each entry of the link added to its noise over signal. */
    double[][] run() {
        int[] channels = request.channels();
        List<Span> spans = request.link().spans();
        double[][] increments = new double[channels.length][spans.size()];
        double[] before = new double[channels.length];
        for (int s = 0; s < spans.size(); s++) {
            Span span = spans.get(s);
            for (int repeat = 0; repeat < span.count(); repeat++) {
                launch(span.launchPowersW(spectrum));
                for (Segment segment : span.segments()) {
                    for (Segment piece : segment.uniformPieces()) {
                        solver.propagate(piece, plan.steps(piece, span), field, reference, stepDone);
                    }
                }
            }
            for (int c = 0; c < channels.length; c++) {
                double now = lit[channels[c]] ? noiseToSignal(spectrum.channel(channels[c])) : 0;
                increments[c][s] = lit[channels[c]] ? now - before[c] : 0;
                before[c] = now;
            }
        }
        return increments;
    }

    /** The power of the whole field. */
    double powerW() {
        return Arrays.stream(field)
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .sum();
    }

    /** Drops and adds channels, and sets each to its power. Bins between channels take the gain of the nearest. */
    private void launch(double[] powersW) {
        for (int i = 0; i < lit.length; i++) {
            if (lit[i] && powersW[i] == 0) {
                int first = plan.firstBin(spectrum.channel(i));
                scale(first, first + plan.width(spectrum.channel(i)), 0);
                lit[i] = false;
            }
        }
        int[] staying = IntStream.range(0, lit.length).filter(i -> lit[i]).toArray();
        int from = -plan.bins / 2;
        for (int k = 0; k < staying.length; k++) {
            Channel channel = spectrum.channel(staying[k]);
            int to = k + 1 == staying.length
                    ? plan.bins / 2
                    : Math.floorDiv(
                            plan.firstBin(channel)
                                    + plan.width(channel)
                                    + plan.firstBin(spectrum.channel(staying[k + 1])),
                            2);
            scale(from, to, Math.sqrt(powersW[staying[k]] / referencePowerW(channel)));
            from = to;
        }
        for (int i = 0; i < lit.length; i++) {
            if (!lit[i] && powersW[i] > 0) {
                transmit(spectrum.channel(i), powersW[i]);
                lit[i] = true;
            }
        }
    }

    private void scale(int fromBin, int toBin, double factor) {
        for (double[] values : List.of(field[0], field[1], reference[0], reference[1])) {
            for (int bin = fromBin; bin < toBin; bin++) {
                values[plan.index(bin)] *= factor;
                values[plan.index(bin) + 1] *= factor;
            }
        }
    }

    /** Periodic Nyquist pulses: the symbols' transform fills the channel's bins. */
    private void transmit(Channel channel, double powerW) {
        int symbols = plan.width(channel);
        int first = plan.firstBin(channel);
        int levels = (int) Math.round(Math.sqrt(channel.modulation().order()));
        DoubleFFT_1D fft = new DoubleFFT_1D(symbols);
        for (int polarisation = 0; polarisation < 2; polarisation++) {
            double[] values = new double[2 * symbols];
            Arrays.setAll(values, i -> levels == 0 ? random.nextGaussian() : 2 * random.nextInt(levels) - (levels - 1));
            fft.complexForward(values);
            double size = Math.sqrt(powerW
                    / 2
                    / Arrays.stream(values).map(value -> value * value).sum());
            for (int k = 0; k < symbols; k++) {
                int source = 2 * ((k + symbols - symbols / 2) % symbols);
                int target = plan.index(first + k);
                for (int part = 0; part < 2; part++) {
                    field[polarisation][target + part] = size * values[source + part];
                    reference[polarisation][target + part] = size * values[source + part];
                }
            }
        }
    }

    private double referencePowerW(Channel channel) {
        return correlation(reference[0], reference[0], channel).re()
                + correlation(reference[1], reference[1], channel).re();
    }

    private double noiseToSignal(Channel channel) {
        double signal = 0;
        double noise = 0;
        int first = plan.firstBin(channel);
        for (int polarisation = 0; polarisation < 2; polarisation++) {
            double[] received = field[polarisation];
            double[] sent = reference[polarisation];
            double sentPower = correlation(sent, sent, channel).re();
            Complex gain = correlation(received, sent, channel).times(1 / sentPower);
            signal += gain.norm() * sentPower;
            for (int bin = first; bin < first + plan.width(channel); bin++) {
                int at = plan.index(bin);
                noise += new Complex(received[at], received[at + 1])
                        .minus(gain.times(new Complex(sent[at], sent[at + 1])))
                        .norm();
            }
        }
        return noise / signal;
    }

    /** Σ a·b* over a channel's bins. */
    private Complex correlation(double[] a, double[] b, Channel channel) {
        double re = 0;
        double im = 0;
        int first = plan.firstBin(channel);
        for (int bin = first, end = first + plan.width(channel); bin < end; bin++) {
            int at = plan.index(bin);
            re += a[at] * b[at] + a[at + 1] * b[at + 1];
            im += a[at + 1] * b[at] - a[at] * b[at + 1];
        }
        return new Complex(re, im);
    }
}
