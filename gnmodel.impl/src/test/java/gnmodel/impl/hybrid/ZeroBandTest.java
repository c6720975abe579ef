package gnmodel.impl.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.ChannelNoise;
import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.Modulation;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.Pump;
import gnmodel.api.RamanGain;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.impl.egn.HybridEgn;
import gnmodel.impl.fixtures.DirectIntegral;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A dispersion zero in the band. Only sampling reports a standard error, which tells the two paths apart. */
class ZeroBandTest {
    private static final Spectrum COMB = Links.comb(15, 64, 75);
    private static final Fiber SHIFTED = fiber(Links.CENTRE_HZ + 40e9, 0.1).build();

    private final HybridGn model = new HybridGn();

    @Test
    void agreesWithTheReferences() {
        Errors errors = new Errors("O band, and O to U");
        Reference.all("zero-band").forEach(reference -> reference.addNoiseErrors(model, errors));
        errors.assertWithin(0.0185, 0.0082);
    }

    @Test
    void agreesWithDirectEvaluationOnRandomLinks() {
        Errors errors = new Errors("random links with a zero");
        IntStream.range(0, 12).parallel().forEach(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            double rollOff = seed % 3 == 0 ? random.nextDouble(0.4) : 0;
            Spectrum spectrum = Links.changed(Links.randomSpectrum(random, 9), channel -> channel.rollOff(rollOff));
            Link link = randomLink(random, spectrum);
            int channel = random.nextInt(2, 7);
            errors.addDb(
                    "seed " + seed,
                    byQuadrature(model, link, spectrum, channel).noiseToSignal(),
                    new DirectIntegral(link, spectrum, 1e11).noiseToSignal(channel, 1 << 19));
        });
        errors.assertWithin(0.0146, 0.0071);
    }

    @Test
    void threadsAndTheChoiceOfChannelsChangeNothing() {
        IntStream.range(0, 8).forEach(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Spectrum spectrum = Links.randomSpectrum(random, 12);
            Link link = randomLink(random, spectrum);
            int channel = random.nextInt(12);
            NonlinearNoise all = model.withSettings(Map.of("threads", "3")).evaluate(NoiseRequest.of(link, spectrum));
            assertEquals(
                    all.channel(channel).noiseToSignal(),
                    Links.noise(model.withSettings(Map.of("threads", "1")), link, spectrum, channel));
        });
    }

    @Test
    void incoherentSpansAddAsPowers() {
        Span first = Span.of(Links.km(SHIFTED, 70));
        Span second = Span.of(Links.km(SHIFTED, 25)).withPowerOffsetDb(2);
        double whole = byQuadrature(
                        model.withSettings(Map.of("accumulation", "incoherent")),
                        Link.of(first.withCount(3), second),
                        COMB,
                        4)
                .noiseToSignal();
        double parts = 3 * Links.noise(model, Link.of(first), COMB, 4) + Links.noise(model, Link.of(second), COMB, 4);
        assertEquals(0, Units.toDb(whole / parts), 0.002);
    }

    /** A second fibre whose zero is 1 GHz away forces sampling, and hardly changes the noise. */
    @Test
    void samplingAgreesBySourceAndWithAFormat() {
        Spectrum spectrum = Links.changed(COMB, channel -> channel.modulation(Modulation.named("QPSK")));
        Span span = Span.of(Links.km(SHIFTED, 60));
        Link apart = Link.of(
                span, Span.of(Links.km(fiber(Links.CENTRE_HZ + 41e9, 0.1).build(), 60)));
        for (NonlinearImpairmentProvider one : List.of(model, new HybridEgn())) {
            ChannelNoise exact = byQuadrature(one, Link.of(span, span), spectrum, 3);
            ChannelNoise sampled = evaluate(one, apart, spectrum, 3);
            assertTrue(sampled.relativeStandardError().isPresent());
            for (ChannelNoise.Source source : ChannelNoise.Source.values()) {
                assertEquals(
                        0,
                        Units.toDb(exact.noiseToSignalFrom(source).orElseThrow()
                                / sampled.noiseToSignalFrom(source).orElseThrow()),
                        0.1,
                        source.name());
            }
        }
    }

    @Test
    void strongRippleAndChannelsThatLeaveAreSampled() {
        Span span = Span.of(Links.km(SHIFTED, 60));
        for (double powerW : new double[] {0, 4e-3}) {
            double[] powersW = span.launchPowersW(COMB).clone();
            powersW[6] = powerW;
            Link link = Link.of(span, span.withLaunchPowersW(powersW));
            ChannelNoise noise = evaluate(model, link, COMB, 7);
            double direct = new DirectIntegral(link, COMB, 1e11).noiseToSignal(7, 1 << 17);
            assertEquals(
                    1,
                    noise.noiseToSignal() / direct,
                    3 * noise.relativeStandardError().orElseThrow());
        }
    }

    @Test
    void fibresWithDifferentZerosAreSampledWithPumpsAndRollOff() {
        Fiber other = fiber(Links.CENTRE_HZ - 200e9, 0.07)
                .ramanGain(RamanGain.triangular(2.8e-17))
                .build();
        Link link = Link.of(
                Span.of(Links.km(SHIFTED, 20), Links.km(other, 20)).withPumps(List.of(Pump.backward(206e12, 0.3))));
        Spectrum spectrum = Links.changed(COMB, channel -> channel.rollOff(0.3));
        ChannelNoise noise = evaluate(model, link, spectrum, 7);
        double direct = new DirectIntegral(link, spectrum, 1e11).noiseToSignal(7, 1 << 17);
        assertEquals(
                1,
                noise.noiseToSignal() / direct,
                3 * noise.relativeStandardError().orElseThrow());
    }

    @Test
    void progressRisesToOne() {
        List<Double> seen = new ArrayList<>();
        Link link = Link.of(Span.of(Links.km(fiber(Links.CENTRE_HZ + 500e9, 0.1).build(), 60)));
        model.withSettings(Map.of("threads", "1"))
                .evaluate(NoiseRequest.of(link, COMB).withProgress(seen::add));
        assertEquals(seen.stream().sorted().toList(), seen);
        assertEquals(1, seen.get(seen.size() - 1));
    }

    /** The slope is β₃ in ps³/km. */
    private static Fiber.Builder fiber(double zeroHz, double beta3) {
        return Links.fiber(0.25, 0, 1.8).beta2S2PerM(Curve.line(zeroHz, 0, 2 * Math.PI * beta3 * 1e-39));
    }

    /** Unequal, hybrid spans with one zero, and a different tilt on each. */
    private static Link randomLink(SplittableRandom random, Spectrum spectrum) {
        double zeroHz = spectrum.channel(spectrum.size() / 2).frequencyHz() + random.nextDouble(-50e9, 50e9);
        List<Span> spans = new ArrayList<>();
        for (int s = random.nextInt(1, 4); s > 0; s--) {
            double tiltDb = random.nextDouble(-1, 1);
            spans.add(Span.of(Stream.generate(() -> Links.km(
                                    fiber(zeroHz, random.nextDouble(0.3, 1.5))
                                            .attenuationPerM(
                                                    Curve.constant(Units.fromDbPerKm(random.nextDouble(0.15, 0.35))))
                                            .gammaPerWM(Curve.constant(random.nextDouble(0.5e-3, 2e-3)))
                                            .build(),
                                    random.nextDouble(10, 60)))
                            .limit(random.nextInt(1, 3))
                            .toList())
                    .withCount(random.nextInt(1, 3))
                    .withLaunchPowersW(spectrum.channels().stream()
                            .mapToDouble(channel -> channel.powerW()
                                    * Math.pow(10, tiltDb / 10 * (channel.frequencyHz() - zeroHz) / 300e9))
                            .toArray()));
        }
        return Link.of(spans);
    }

    private static ChannelNoise byQuadrature(
            NonlinearImpairmentProvider model, Link link, Spectrum spectrum, int channel) {
        ChannelNoise noise = evaluate(model, link, spectrum, channel);
        assertTrue(noise.relativeStandardError().isEmpty());
        return noise;
    }

    private static ChannelNoise evaluate(NonlinearImpairmentProvider model, Link link, Spectrum spectrum, int channel) {
        return model.evaluate(NoiseRequest.of(link, spectrum).withChannels(channel))
                .channel(channel);
    }
}
