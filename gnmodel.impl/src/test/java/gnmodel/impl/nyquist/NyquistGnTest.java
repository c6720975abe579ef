package gnmodel.impl.nyquist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.ChannelNoise;
import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.Pump;
import gnmodel.api.RamanGain;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.kernel.Chain;
import gnmodel.impl.kernel.Piece;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NyquistGnTest {
    private static final String SEEDS = "gnmodel.impl.fixtures.Links#seeds";
    private static final Spectrum COMB = Links.comb(5, 32, 32);

    private final NyquistGn model = new NyquistGn();

    @Test
    void refusesPumps() {
        Span span = Span.of(Links.km(Links.SSMF, 80));
        Link link = Link.of(span, span.withPumps(List.of(Pump.backward(206e12, 0.3))));
        assertTrue(assertThrows(UnsupportedLinkException.class, () -> Links.noise(model, link, COMB, 0))
                .getMessage()
                .contains("Raman pumps, which span 2"));
    }

    @Test
    void readsALossTableAtTheChannelAndWarnsOfAGainTable() {
        Fiber tables = Links.fiber(0, -21.3, 1.27)
                .attenuationPerM(Curve.table(
                        new double[] {Links.CENTRE_HZ - 5e12, Links.CENTRE_HZ + 5e12},
                        new double[] {Units.fromDbPerKm(0.18), Units.fromDbPerKm(0.22)}))
                .ramanGain(RamanGain.table(new double[] {13e12}, new double[] {3.9e-4}))
                .build();
        NonlinearNoise noise = model.evaluate(NoiseRequest.of(Link.of(Span.of(Links.km(tables, 80))), COMB));
        assertEquals(
                1,
                noise.channel(2).noiseToSignal()
                        / Links.noise(model, Link.of(Span.of(Links.km(Links.SSMF, 80))), COMB, 2),
                1e-9);
        assertTrue(noise.warnings().toString().contains("leaves Raman transfer out"));
    }

    @Test
    void matchesTheReference() {
        Errors errors = new Errors("nyquist-gn against quadrature, relative");
        for (Reference reference : Reference.all("nyquist")) {
            for (String accumulation : List.of("coherent", "incoherent")) {
                double noise = Links.noise(
                        model.withSettings(Map.of("accumulation", accumulation)),
                        reference.link(),
                        reference.spectrum(),
                        reference.channel());
                errors.add(
                        reference + ", " + accumulation, noise / 1e-6 / reference.number(accumulation + "_per_w2") - 1);
            }
        }
        errors.assertWithin(6.5e-9, 1.4e-9);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void cuttingASegmentChangesNothing(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Link link = Links.randomLink(random);
        assertEquals(1, Links.noise(model, Links.cut(link, random), COMB, 1) / Links.noise(model, link, COMB, 1), 1e-8);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void noiseGoesAsPowerCubedAndGammaSquared(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double factor = random.nextDouble(0.2, 5);
        double length = random.nextDouble(1, 120);
        DoubleFunction<Link> link = gamma -> Link.of(
                Span.of(Links.km(Links.fiber(0.2, -20, gamma).build(), length)).withCount(1 + seed));
        double base = Links.noise(model, link.apply(1), COMB, 2);
        assertEquals(factor * factor, Links.noise(model, link.apply(factor), COMB, 2) / base, 1e-9);
        Spectrum hotter = Links.changed(COMB, channel -> channel.powerW(factor * 1e-3));
        assertEquals(Math.pow(factor, 3), factor * Links.noise(model, link.apply(1), hotter, 2) / base, 1e-8);
    }

    @Test
    void contourEqualsPanels() {
        Errors byGauss = new Errors("Gauss panels against the contour, relative");
        Errors bySimpson = new Errors("Simpson panels against the contour, relative");
        Links.seeds().forEach(seed -> {
            Link link = Links.randomLink(new SplittableRandom(seed));
            double contour = Links.noise(model, link, COMB, seed % 5);
            Map<String, String> gauss = Map.of(
                    "method",
                    "panels",
                    "rule",
                    "gauss",
                    "nodes",
                    "20",
                    "singularity",
                    seed % 2 == 0 ? "taylor" : "sine");
            byGauss.add("seed " + seed, Links.noise(model.withSettings(gauss), link, COMB, seed % 5) / contour - 1);
            bySimpson.add(
                    "seed " + seed,
                    Links.noise(model.withSettings(Map.of("method", "panels")), link, COMB, seed % 5) / contour - 1);
        });
        byGauss.assertWithin(1.6e-9, 3.6e-10);
        bySimpson.assertWithin(1.2e-5, 6e-6);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void oneSpanIsTheSameHoweverSpansAdd(int seed) {
        Link link = Link.of(Links.randomSpan(new SplittableRandom(seed)).withCount(1));
        for (String accumulation : List.of("incoherent", "partial")) {
            assertEquals(
                    1,
                    Links.noise(model.withSettings(Map.of("accumulation", accumulation)), link, COMB, 0)
                            / Links.noise(model, link, COMB, 0),
                    1e-12);
        }
    }

    @Test
    void partialAccumulationIsIncoherentTimesAPowerOfTheSpanCount() {
        Link link = Link.of(Span.of(Links.km(Links.SSMF, 80)).withCount(32));
        double incoherent = Links.noise(model.withSettings(Map.of("accumulation", "incoherent")), link, COMB, 2);
        double partial =
                Links.noise(model.withSettings(Map.of("accumulation", "PARTIAL", "epsilon", "0.2")), link, COMB, 2);
        assertEquals(2, partial / incoherent, 1e-12);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void truncationStaysWithinThePapersTailBound(int seed) {
        Link link = Link.of(uncompensated(seed));
        NoiseRequest request = NoiseRequest.of(link, Links.comb(15, 32, 32)).withChannels(7);
        ChannelNoise cut = model.withSettings(Map.of("method", "panels", "rule", "gauss", "tolerance", "0.02"))
                .evaluate(request)
                .channel(7);
        double missing = model.evaluate(request).channel(7).noiseToSignal() / cut.noiseToSignal() - 1;
        double bound = cut.relativeErrorBound().orElseThrow();
        assertTrue(missing > 1e-5 && missing <= bound && bound <= 0.02, missing + " against " + bound);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void bothTreatmentsOfTheSingularityAgreeAndKeepThePapersBound(int seed) {
        Span span = uncompensated(seed);
        Chain chain = new Chain(Piece.of(span, Links.CENTRE_HZ, 1), span.count());
        TailBound bound = TailBound.of(chain).orElseThrow();
        double theta0 = 1000 / bound.zetaPerTheta();
        double delta = 1e-3 / bound.zetaPerTheta();
        double taylor = Panels.headByTaylor(chain, theta0, delta);
        assertEquals(1, Panels.headBySineIntegrals(chain, theta0, delta) / taylor, 1e-5);
        double most =
                Math.pow(span.count() * bound.gamma() / bound.sigma(), 2) * (Math.log(theta0 / delta) + 1) * delta;
        assertTrue(taylor <= most, taylor + " against " + most);
    }

    @Test
    void saysWhenItCannotTruncate() {
        Link lossless = Link.of(Span.of(Links.km(Links.fiber(0, -20, 1).build(), 50)));
        NonlinearNoise noise = model.withSettings(Map.of("method", "panels", "tolerance", "0.01"))
                .evaluate(NoiseRequest.of(lossless, COMB));
        assertTrue(noise.warnings().get(0).contains("not truncated"));
        assertTrue(noise.channel(0).relativeErrorBound().isEmpty());
    }

    @Test
    void refusesASpacedGridAndSaysWhy() {
        Link link = Link.of(Span.of(Links.km(Links.SSMF, 80)));
        String message = assertThrows(
                        UnsupportedLinkException.class, () -> Links.noise(model, link, Links.comb(3, 32, 50), 0))
                .getMessage();
        assertTrue(message.contains("50.0000 GHz") && message.contains("hybrid-gn"), message);
    }

    private static Span uncompensated(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Supplier<Segment> segment = () -> Links.km(
                Links.fiber(random.nextDouble(0.15, 0.25), -random.nextDouble(15, 28), random.nextDouble(0.4, 2))
                        .build(),
                random.nextDouble(20, 60));
        return Span.of(segment.get(), segment.get()).withCount(random.nextInt(1, 9));
    }
}
