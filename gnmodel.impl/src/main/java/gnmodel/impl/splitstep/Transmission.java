package gnmodel.impl.splitstep;

import gnmodel.api.Channel;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** One run: transmitters, spans and amplifiers. A linear copy of the field travels alongside, for the receivers. */
final class Transmission {
    private final NoiseRequest request;
    private final Spectrum spectrum;
    private final Plan plan;
    private final SplittableRandom random;
    private final Runnable stepDone;
    private final Manakov solver;
    private final double[][] field;
    private final double[][] reference;
    private final List<Pulse> pulses;

    /** The receivers of the channels that are on the fibre, by index. */
    private final NavigableMap<Integer, Receiver> lit = new TreeMap<>();

    Transmission(NoiseRequest request, Plan plan, SplittableRandom random, Runnable stepDone) {
        this.request = request;
        this.spectrum = request.spectrum();
        this.plan = plan;
        this.random = random;
        this.stepDone = stepDone;
        this.solver = new Manakov(plan);
        this.field = new double[2][2 * plan.bins];
        this.reference = new double[2][2 * plan.bins];
        this.pulses = spectrum.channels().stream().map(plan::pulse).toList();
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
                for (Stretch stretch : Stretch.of(span, spectrum)) {
                    solver.propagate(
                            stretch.piece, plan.steps(stretch), ramanGain(stretch), field, reference, stepDone);
                }
            }
            for (int c = 0; c < channels.length; c++) {
                Receiver receiver = lit.get(channels[c]);
                double now = receiver == null ? 0 : receiver.noiseToSignal(field, reference);
                increments[c][s] = receiver == null ? 0 : now - before[c];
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

    private Manakov.Gain ramanGain(Stretch stretch) {
        return (values, fromM, toM) -> {
            if (stretch.hasRaman()) {
                double[] factors = stretch.ramanAmplitudes(fromM, toM);
                amplify(values, i -> factors[i]);
            }
        };
    }

    /** Drops and adds channels, and sets each to its power. */
    private void launch(double[] powersW) {
        for (int i = 0; i < powersW.length; i++) {
            if (powersW[i] == 0 && lit.remove(i) != null) {
                clear(pulses.get(i));
            }
        }
        double[] factors = new double[powersW.length];
        lit.forEach((i, receiver) -> factors[i] = Math.sqrt(powersW[i] / receiver.powerW(reference)));
        amplify(field, i -> factors[i]);
        amplify(reference, i -> factors[i]);

        int[] joining = IntStream.range(0, powersW.length)
                .filter(i -> powersW[i] > 0 && !lit.containsKey(i))
                .toArray();
        for (int i : joining) {
            clear(pulses.get(i));
        }
        for (int i : joining) {
            transmit(spectrum.channel(i), pulses.get(i), powersW[i]);
        }
        for (int i : joining) {
            lit.put(i, new Receiver(plan, pulses.get(i), solver, reference, powersW[i]));
        }
    }

    /** Scales each channel by its own factor. Bins between channels take that of the nearest. */
    private void amplify(double[][] values, IntToDoubleFunction factorOfChannel) {
        int from = -plan.bins / 2;
        for (int channel : lit.keySet()) {
            Integer above = lit.higherKey(channel);
            int to = above == null ? plan.bins / 2 : pulses.get(channel).border(pulses.get(above));
            scale(values, from, to, factorOfChannel.applyAsDouble(channel));
            from = to;
        }
    }

    private void clear(Pulse pulse) {
        scale(field, pulse.from, pulse.to, 0);
        scale(reference, pulse.from, pulse.to, 0);
    }

    private void scale(double[][] values, int fromBin, int toBin, double factor) {
        for (double[] polarisation : values) {
            for (int bin = fromBin; bin < toBin; bin++) {
                polarisation[plan.index(bin)] *= factor;
                polarisation[plan.index(bin) + 1] *= factor;
            }
        }
    }

    /** Periodic pulses: the symbols' transform, repeated, times the pulse's spectrum. */
    private void transmit(Channel channel, Pulse pulse, double powerW) {
        int symbols = pulse.width;
        DoubleFFT_1D fft = new DoubleFFT_1D(symbols);
        for (int polarisation = 0; polarisation < 2; polarisation++) {
            double[] values = Symbols.draw(channel.modulation(), symbols, random);
            fft.complexForward(values);
            double size = Math.sqrt(powerW
                    / 2
                    / Arrays.stream(values).map(value -> value * value).sum());
            for (int bin = pulse.from; bin < pulse.to; bin++) {
                int source = 2 * Math.floorMod(bin - pulse.first - symbols / 2, symbols);
                int target = plan.index(bin);
                double amplitude = size * pulse.amplitude(bin);
                for (int part = 0; part < 2; part++) {
                    // Slopes add. Rectangles share a bin only by rounding, and then the later one takes it.
                    double others = plan.hasRollOff ? reference[polarisation][target + part] : 0;
                    reference[polarisation][target + part] = others + amplitude * values[source + part];
                    field[polarisation][target + part] = reference[polarisation][target + part];
                }
            }
        }
    }
}
