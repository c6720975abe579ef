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
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the reference files lack, against a slow evaluation of the same integral. */
class DirectEvaluationTest {
    private static final int SAMPLES = 1 << 20;
    private static final Fiber SLOPED =
            Links.fiber(0.2, 0, 1.27).beta2S2PerM(Links.sloped(-21.3, 0.14)).build();

    private static Errors compare(Errors errors, Link link, Spectrum spectrum, int... channels) {
        return compare(errors, new DirectIntegral(link, spectrum), link, spectrum, channels);
    }

    private static Errors compareAtLowDispersion(Errors errors, Link link, Spectrum spectrum, int... channels) {
        return compare(errors, new DirectIntegral(link, spectrum, 1e11), link, spectrum, channels);
    }

    private static Errors compare(Errors errors, DirectIntegral direct, Link link, Spectrum spectrum, int... channels) {
        NonlinearNoise noise =
                new HybridGn().evaluate(NoiseRequest.of(link, spectrum).withChannels(channels));
        IntStream.of(channels)
                .parallel()
                .forEach(channel -> errors.addDb(
                        "channel " + channel + " of " + spectrum.size() + ", " + Math.round(link.lengthM() / 1e3)
                                + " km",
                        noise.channel(channel).noiseToSignal(),
                        direct.noiseToSignal(channel, SAMPLES)));
        return errors;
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
        new Errors("direct evaluation against Sobol")
                .add("short-spans", Units.toDbm(noise * 1e-3) + 29.423)
                .assertWithin(0.0016, 0.0016);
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
        compare(new Errors("varying loss and gamma"), Link.of(span.withCount(3)), Links.comb(40, 64, 100), 0, 16, 39)
                .assertWithin(0.008, 0.0063);
    }

    @Test
    void aDifferentTiltOnEachSpan() {
        Spectrum spectrum = Links.comb(31, 32, 37.5);
        Span span = Span.of(Links.km(SLOPED, 70));
        compare(
                        new Errors("tilt"),
                        Link.of(
                                powered(span, spectrum, i -> 0.2 * i - 3),
                                powered(span, spectrum, i -> 0.1 * i),
                                powered(span, spectrum, i -> 2 - 0.15 * i)),
                        spectrum,
                        0,
                        15,
                        30)
                .assertWithin(0.008, 0.0073);
    }

    @Test
    void rippleWhereFourWaveMixingDominates() {
        Spectrum spectrum = Links.comb(12, 8, 8);
        SplittableRandom random = new SplittableRandom(1);
        compare(
                        new Errors("ripple"),
                        Link.of(Stream.generate(() -> powered(
                                        Span.of(Links.km(SLOPED, 80)), spectrum, i -> random.nextDouble(-1.5, 1.5)))
                                .limit(4)
                                .toList()),
                        spectrum,
                        0,
                        5)
                .assertWithin(0.004, 0.0029);
    }

    @Test
    void channelsThatJoinAndLeaveMidway() {
        Errors errors = new Errors("joining and leaving");
        for (Spectrum spectrum : List.of(Links.comb(12, 32, 50), Links.comb(12, 8, 8))) {
            Span span = Span.of(Links.km(SLOPED, 60)).withCount(2);
            Span first = powered(span, spectrum, i -> i % 4 == 1 ? Double.NEGATIVE_INFINITY : 0);
            Span last = powered(span, spectrum, i -> i % 3 == 0 ? Double.NEGATIVE_INFINITY : 1);
            compare(errors, Link.of(first, span, last), spectrum, 4, 5, 6);
        }
        errors.assertWithin(0.0045, 0.003);
    }

    @Test
    void randomLinksOnFlexibleGrids() {
        Errors errors = new Errors("random links");
        for (int seed = 0; seed < 8; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            compare(errors, Links.randomLink(random), Links.randomSpectrum(random, 9), 0, 4);
        }
        errors.assertWithin(0.018, 0.0085);
    }

    @Test
    void zeroDispersion() {
        compareAtLowDispersion(
                        new Errors("zero dispersion"),
                        Link.of(Span.of(Links.km(Links.fiber(0.2, 0, 1.3).build(), 80))
                                .withCount(3)),
                        Links.comb(15, 32, 50),
                        0,
                        7)
                .assertWithin(0.0036, 0.0031);
    }

    @Test
    void dispersionThatCrossesZeroInsideTheBand() {
        Fiber shifted =
                Links.fiber(0.22, 0, 2).beta2S2PerM(Links.sloped(0.1, 0.12)).build();
        compareAtLowDispersion(
                        new Errors("zero in the band"),
                        Link.of(Span.of(Links.km(shifted, 60)).withCount(3)),
                        Links.comb(21, 32, 50),
                        0,
                        7,
                        20)
                .assertWithin(0.0056, 0.0039);
    }

    @Test
    void fullCompensationWithAMismatchedSlope() {
        Fiber compensating = Links.fiber(0.5, 127.8, 5.3).build();
        compare(
                        new Errors("full compensation"),
                        Link.of(Span.of(Links.km(SLOPED, 78), Links.km(compensating, 13))
                                .withCount(5)),
                        Links.comb(30, 32, 50),
                        0,
                        15)
                .assertWithin(0.0056, 0.0055);
    }

    @Test
    void ramanTransferOnATenTerahertzLoad() {
        Fiber standard = Links.fiber(0.2, 0, 1.2)
                .beta2S2PerM(Links.sloped(-21.7, 0.144))
                .ramanGain(RamanGain.triangular(2.8e-17))
                .build();
        Fiber large = Links.fiber(0.155, 0, 0.55)
                .beta2S2PerM(Links.sloped(-26.8, 0.14))
                .ramanGain(RamanGain.triangular(1.2e-17))
                .build();
        Errors errors = new Errors("Raman transfer");
        for (Span span : List.of(
                Span.of(Links.km(standard, 100)),
                Span.of(Links.km(large, 30), Links.km(standard, 70).withInputLossDb(0.2)))) {
            compare(errors, Link.of(span), Links.comb(251, 40, 40.005), 0, 250);
        }
        errors.assertWithin(0.008, 0.0047);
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
