package gnmodel.qot.estimate;

import gnmodel.api.ChannelNoise;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Spectrum;
import gnmodel.api.qot.QotReport;
import gnmodel.api.qot.Route;
import gnmodel.api.qot.RouteElement;
import gnmodel.api.qot.TracePoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Divides each channel's power along a route into signal, amplifier noise and nonlinear noise. */
final class RouteEstimate {
    private record Point(RouteElement element, double signalW, double aseW, double nonlinearW) implements TracePoint {}

    private final Route route;
    private final Spectrum spectrum;
    private final Propagation propagation;

    RouteEstimate(Route route, Spectrum spectrum) {
        this.route = route;
        this.spectrum = spectrum;
        this.propagation = new Propagation(route, spectrum);
    }

    QotReport report(int[] channels, HeldModel model, DoubleConsumer progress) {
        HeldModel.Answer answer = propagation.spans.isEmpty()
                ? new HeldModel.Answer(Collections.nCopies(channels.length, ChannelNoise.ofSpans()), List.of())
                : model.evaluate(NoiseRequest.of(Link.of(propagation.spans), spectrum)
                        .withChannels(channels)
                        .withProgress(progress));
        double[] multipath =
                propagation.spans.stream().mapToDouble(Multipath::of).toArray();
        List<Quality> qualities = new ArrayList<>();
        for (int channel : channels) {
            ChannelNoise noise = answer.channels().get(qualities.size());
            Mixture mixture = new Mixture(channel, noise);
            double interference = 0;
            int last = route.lastElement(channel);
            for (int at = route.firstElement(channel); at <= last; at++) {
                Propagation.Step step = propagation.steps.get(at);
                mixture.pass(step);
                interference += step.span() < 0 ? 0 : multipath[step.span()];
            }
            Quality.LineNoise line = new Quality.LineNoise(
                    mixture.ase / mixture.signal, mixture.nonlinear / mixture.signal, interference);
            qualities.add(new Quality(
                    channel,
                    spectrum.channel(channel),
                    mixture.signal * mixture.totalW,
                    line,
                    noise,
                    propagation.linear));
        }
        return new Report(model.info(), qualities, answer.warnings(), channel -> {
            int position = Arrays.binarySearch(channels, channel);
            if (position < 0) {
                throw new IllegalArgumentException("channel index " + channel + " is not in this report");
            }
            return trace(channel, answer.channels().get(position));
        });
    }

    private List<TracePoint> trace(int channel, ChannelNoise noise) {
        List<TracePoint> points = new ArrayList<>();
        Mixture mixture = new Mixture(channel, noise);
        for (int at = route.firstElement(channel); at <= route.lastElement(channel); at++) {
            mixture.pass(propagation.steps.get(at));
            double totalW = mixture.totalW;
            points.add(new Point(
                    route.elements().get(at),
                    totalW * mixture.signal,
                    totalW * mixture.ase,
                    totalW * mixture.nonlinear));
        }
        return List.copyOf(points);
    }

    /** The three fractions of one channel's total power. */
    private static final class Mixture {
        private final int channel;
        private final ChannelNoise noise;
        private double totalW;
        private double signal = 1;
        private double ase;
        private double nonlinear;

        Mixture(int channel, ChannelNoise noise) {
            this.channel = channel;
            this.noise = noise;
        }

        void pass(Propagation.Step step) {
            totalW = step.outputW()[channel];
            double[] aseFraction = step.aseFraction();
            if (aseFraction != null) {
                dilute(aseFraction[channel]);
                ase += aseFraction[channel];
            } else if (step.span() >= 0) {
                double firstOrder = noise.noiseToSignalOfSpan(step.span());
                // First-order noise can exceed the power that it is taken from. Beyond a half, the share levels off
                // smoothly.
                double fraction = firstOrder <= 0.5 ? firstOrder : 1 - 0.25 / firstOrder;
                dilute(fraction);
                nonlinear += fraction;
            }
        }

        private void dilute(double fraction) {
            signal *= 1 - fraction;
            ase *= 1 - fraction;
            nonlinear *= 1 - fraction;
        }
    }
}
