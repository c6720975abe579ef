package gnmodel.impl.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.RamanGain;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.impl.fixtures.DirectIntegral;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the reference files lack, against a slow evaluation of the same integral. */
class DirectEvaluationTest {
    private static final int SAMPLES = 1 << 20;
    private static final Fiber SLOPED =
            Links.fiber(0.2, 0, 1.27).beta2S2PerM(Links.sloped(-21.3, 0.14)).build();

    private static void assertAgrees(Link link, Spectrum spectrum, int... channels) {
        assertAgrees(new DirectIntegral(link, spectrum), link, spectrum, channels);
    }

    private static void assertAgreesAtLowDispersion(Link link, Spectrum spectrum, int... channels) {
        assertAgrees(new DirectIntegral(link, spectrum, 1e11), link, spectrum, channels);
    }

    private static void assertAgrees(DirectIntegral direct, Link link, Spectrum spectrum, int... channels) {
        NonlinearNoise noise =
                new HybridGn().evaluate(NoiseRequest.of(link, spectrum).withChannels(channels));
        IntStream.of(channels).parallel().forEach(channel -> {
            double error = Units.toDb(noise.channel(channel).noiseToSignal() / direct.noiseToSignal(channel, SAMPLES));
            assertEquals(0, error, 0.05, "channel " + channel);
        });
    }

    private static Span powered(Span span, Spectrum spectrum, IntToDoubleFunction dbm) {
        return span.withLaunchPowersW(IntStream.range(0, spectrum.size())
                .mapToDouble(dbm)
                .map(Units::fromDbm)
                .toArray());
    }

    @Test
    void theDirectEvaluationMatchesTheReference() {
        Reference reference = Reference.named("full-gn", "short-spans");
        double noise = new DirectIntegral(reference.link(), reference.spectrum()).noiseToSignal(7, SAMPLES);
        assertEquals(-29.423, Units.toDbm(noise * 1e-3), 0.01);
    }

    @Test
    void lossAndGammaThatVaryWithFrequency() {
        double[] frequencies = {191e12, 193e12, 196e12};
        Fiber first = Links.fiber(0, -21, 0)
                .attenuationPerM(Curve.table(
                        frequencies,
                        DoubleStream.of(0.25, 0.18, 0.23)
                                .map(Units::fromDbPerKm)
                                .toArray()))
                .gammaPerWM(Curve.line(Links.CENTRE_HZ, 0.6e-3, 2e-17))
                .build();
        Span span = Span.of(Links.km(first, 25).withPointLoss(5e3, 1), Links.km(SLOPED, 50));
        assertAgrees(Link.of(span.withCount(3)), Links.comb(40, 64, 100), 0, 16, 39);
    }

    @Test
    void aDifferentTiltOnEachSpan() {
        Spectrum spectrum = Links.comb(31, 32, 37.5);
        Span span = Span.of(Links.km(SLOPED, 70));
        assertAgrees(
                Link.of(
                        powered(span, spectrum, i -> 0.2 * i - 3),
                        powered(span, spectrum, i -> 0.1 * i),
                        powered(span, spectrum, i -> 2 - 0.15 * i)),
                spectrum,
                0,
                15,
                30);
    }

    @Test
    void rippleWhereFourWaveMixingDominates() {
        Spectrum spectrum = Links.comb(12, 8, 8);
        SplittableRandom random = new SplittableRandom(1);
        assertAgrees(
                Link.of(Stream.generate(() ->
                                powered(Span.of(Links.km(SLOPED, 80)), spectrum, i -> random.nextDouble(-1.5, 1.5)))
                        .limit(4)
                        .toList()),
                spectrum,
                0,
                5);
    }

    @ParameterizedTest
    @CsvSource({"32, 50", "8, 8"})
    void channelsThatJoinAndLeaveMidway(double rate, double spacing) {
        Spectrum spectrum = Links.comb(12, rate, spacing);
        Span span = Span.of(Links.km(SLOPED, 60)).withCount(2);
        Span first = powered(span, spectrum, i -> i % 4 == 1 ? Double.NEGATIVE_INFINITY : 0);
        Span last = powered(span, spectrum, i -> i % 3 == 0 ? Double.NEGATIVE_INFINITY : 1);
        assertAgrees(Link.of(first, span, last), spectrum, 4, 5, 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void randomLinksOnFlexibleGrids(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        assertAgrees(Links.randomLink(random), Links.randomSpectrum(random, 9), 0, 4);
    }

    @Test
    void zeroDispersion() {
        assertAgreesAtLowDispersion(
                Link.of(Span.of(Links.km(Links.fiber(0.2, 0, 1.3).build(), 80)).withCount(3)),
                Links.comb(15, 32, 50),
                0,
                7);
    }

    @Test
    void dispersionThatCrossesZeroInsideTheBand() {
        Fiber shifted =
                Links.fiber(0.22, 0, 2).beta2S2PerM(Links.sloped(0.1, 0.12)).build();
        assertAgreesAtLowDispersion(
                Link.of(Span.of(Links.km(shifted, 60)).withCount(3)), Links.comb(21, 32, 50), 0, 7, 20);
    }

    @Test
    void fullCompensationWithAMismatchedSlope() {
        Fiber compensating = Links.fiber(0.5, 127.8, 5.3).build();
        assertAgrees(
                Link.of(Span.of(Links.km(SLOPED, 78), Links.km(compensating, 13))
                        .withCount(5)),
                Links.comb(30, 32, 50),
                0,
                15);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 30})
    void ramanTransferOnATenTerahertzLoad(double largeAreaKm) {
        Fiber standard = Links.fiber(0.2, 0, 1.2)
                .beta2S2PerM(Links.sloped(-21.7, 0.144))
                .ramanGain(RamanGain.triangular(2.8e-17))
                .build();
        Fiber large = Links.fiber(0.155, 0, 0.55)
                .beta2S2PerM(Links.sloped(-26.8, 0.14))
                .ramanGain(RamanGain.triangular(1.2e-17))
                .build();
        Span span = largeAreaKm == 0
                ? Span.of(Links.km(standard, 100))
                : Span.of(
                        Links.km(large, largeAreaKm),
                        Links.km(standard, 100 - largeAreaKm).withInputLossDb(0.2));
        assertAgrees(Link.of(span), Links.comb(251, 40, 40.005), 0, 250);
    }

    @Test
    void zeroRamanGainChangesNothing() {
        RamanGain none = RamanGain.ofGlass(Curve.constant(0), 200e12, Curve.constant(80e-12));
        Spectrum spectrum = Links.comb(20, 32, 50);
        double with = Links.noise(
                new HybridGn(),
                Link.of(Span.of(
                        Links.km(Links.fiber(0.2, -21.3, 1.27).ramanGain(none).build(), 80))),
                spectrum,
                3);
        assertEquals(
                1, with / Links.noise(new HybridGn(), Link.of(Span.of(Links.km(Links.SSMF, 80))), spectrum, 3), 1e-12);
    }
}
