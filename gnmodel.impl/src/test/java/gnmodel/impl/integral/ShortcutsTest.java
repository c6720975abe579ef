package gnmodel.impl.integral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.Modulation;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.RamanGain;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.impl.egn.HybridEgn;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.hybrid.HybridGn;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each quick path against the plain one that it stands for. */
class ShortcutsTest {
    private static final Fiber RAMAN = Links.fiber(0.2, 0, 1.3)
            .beta2S2PerM(Links.sloped(-21.3, 0.14))
            .ramanGain(RamanGain.triangular(2.8e-17))
            .build();

    private final Caches caches = new Caches();

    private static Link rippled(Link link, int channels, SplittableRandom random) {
        return Link.of(link.spans().stream()
                .map(span -> span.withLaunchPowersW(
                        random.doubles(channels, -1, 1).map(Units::fromDbm).toArray()))
                .toList());
    }

    private KernelTable plain(Load load, double frequencyHz, int carrier) {
        Carrier pump = load.carriers[carrier];
        return new DispersionMap(load, frequencyHz, true, load.largestProduct(), caches)
                .table(pump, pump.lit, new RaySum());
    }

    private double pair(Load load, int observed, int pump, KernelTable table) {
        Carrier[] all = load.carriers;
        return caches.weights(all[observed], all[observed], all[pump], all[pump])
                .integrate(table);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aCombIsSummedLikeAnyOtherGrid(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Spectrum spectrum = Links.changed(
                Links.comb(14, 16, seed % 2 == 0 ? 16 : 25),
                channel -> channel.rollOff(seed % 4 < 2 ? 0 : 0.3)
                        .powerW(seed > 5 && random.nextInt(4) == 0 ? 0 : Units.fromDbm(random.nextDouble(-2, 2))));
        Link link = seed > 5 ? Links.randomLink(random) : rippled(Links.randomLink(random), 14, random);
        Load load = new Load(link, spectrum, caches);
        Anchors anchors = new Anchors(load);
        Overlaps overlaps = new Overlaps(load);
        FrequencyNodes nodes = new FrequencyNodes(load, 0.08, 12.5e9);
        Comb comb = Comb.of(load, anchors, nodes, overlaps);
        assertNotNull(comb);
        Kernels kernels = new Kernels(load, anchors, nodes, true, caches);
        Terms terms = new Terms(load, anchors, kernels, caches);
        Ripple ripple = new Ripple(load, new SpanShares(link, load, caches).weights());
        FormatCorrection format = island -> (observed, repeated, entries) ->
                1 / (1 + 1e13 * repeated.density + (island.nCentre() + Math.abs(island.kCentre())) / 1e11);
        Batches batches = new Batches(load, IntStream.range(0, 14).toArray(), 1);
        ChannelSum swept = new CombSum(load, comb, batches, anchors, kernels, terms, format, ripple);
        ChannelSum walked = new IslandSum(load, overlaps, kernels, terms, format, ripple);
        // Around an empty slot the two can differ in which of m and n is the inner one.
        double tolerance = seed > 5 ? 2e-4 : 1e-12;
        for (int c = 0; c < load.carriers.length; c++) {
            ChannelSum.Parts expected = walked.noiseToSignal(c);
            ChannelSum.Parts actual = swept.noiseToSignal(c);
            double allowed = tolerance * (expected.self() + expected.cross() + expected.multi());
            assertEquals(expected.self(), actual.self(), allowed);
            assertEquals(expected.cross(), actual.cross(), allowed);
            assertEquals(expected.multi(), actual.multi(), allowed);
        }
    }

    @Test
    void aChannelOfACombDoesNotDependOnItsBatch() {
        Reference reference = Reference.named("full-gn", "c-band-unequal-spans");
        Spectrum spectrum = Links.changed(reference.spectrum(), channel -> channel.modulation(Modulation.qam(16)));
        Link link = rippled(Link.of(reference.link().spans().subList(0, 4)), 96, new SplittableRandom(1));
        NoiseRequest request = NoiseRequest.of(link, spectrum);
        NonlinearNoise one = new HybridGn().withSettings(Map.of("threads", "1")).evaluate(request);
        NonlinearNoise three =
                new HybridGn().withSettings(Map.of("threads", "3")).evaluate(request);
        for (int channel : request.channels()) {
            assertEquals(
                    one.channel(channel).noiseToSignal(), three.channel(channel).noiseToSignal());
        }
        assertEquals(one.channel(37).noiseToSignal(), Links.noise(new HybridGn(), link, spectrum, 37));
        assertEquals(
                new HybridEgn().evaluate(request).channel(37).noiseToSignal(),
                Links.noise(new HybridEgn(), link, spectrum, 37));
    }

    @Test
    void theSeriesHighOnTheRayMatchesTheFullSum() {
        SplittableRandom random = new SplittableRandom(1);
        RaySum quick = new RaySum();
        RaySum full = new RaySum();
        double gap = 1e-21;
        quick.start(0, Lattice.SIZE);
        full.start(0, Lattice.SIZE);
        for (int end = 0; end < 20; end++) {
            double weight = random.nextDouble(-1, 1);
            double attenuation = random.nextDouble(3e-5, 6e-5);
            double beta2 = -random.nextDouble(3e-27, 3e-26);
            for (RaySum sum : List.of(quick, full)) {
                sum.end(weight, attenuation, beta2);
            }
            if (end % 2 == 1) {
                quick.join(RayValues.phase(gap), RaySum.dampedFrom(gap), 2);
                full.join(RayValues.phase(gap), Lattice.SIZE, 2);
            }
        }
        RayValues actual = quick.finish();
        RayValues expected = full.finish();
        for (int q = 0; q < Lattice.SIZE; q++) {
            double error = Math.hypot(actual.re[q] - expected.re[q], actual.im[q] - expected.im[q]);
            assertTrue(error < 1e-6 * Math.hypot(expected.re[q], expected.im[q]), "node " + q);
        }
    }

    @Test
    void blendedTablesMatchComputedOnes() {
        Errors errors = new Errors("blended tables");
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Link glass = seed % 2 == 0
                    ? Links.randomLink(random)
                    : Link.of(Stream.generate(() -> Span.of(Links.km(RAMAN, random.nextDouble(40, 110))))
                            .limit(8)
                            .toList());
            Link link = Link.of(glass.spans().stream()
                    .map(span -> {
                        double tilt = random.nextDouble(-0.1, 0.1);
                        return span.withLaunchPowersW(IntStream.range(0, 76)
                                .mapToDouble(i -> Units.fromDbm(tilt * (i - 38)))
                                .toArray());
                    })
                    .toList());
            Load load = new Load(link, Links.comb(76, 32, 50), caches);
            Anchors anchors = new Anchors(load);
            assertFalse(seed % 2 == 1 && anchors.blends.isEmpty());
            FrequencyNodes nodes = new FrequencyNodes(load, 0.08, 12.5e9);
            Kernels kernels = new Kernels(load, anchors, nodes, true, caches);
            for (int anchor : anchors.busiest) {
                KernelTable expected = plain(load, nodes.frequencyHz(0), anchor);
                for (int observed : new int[] {anchor, (anchor + 30) % 76}) {
                    errors.addDb(
                            "seed " + seed + ", anchor " + anchor,
                            pair(load, observed, anchor, kernels.whole(anchor, 0)),
                            pair(load, observed, anchor, expected));
                }
            }
        }
        errors.assertWithin(0.001, 0.0003);
    }

    @Test
    void distantPumpsMatchTheirOwnTables() {
        Reference reference = Reference.named("full-gn", "c-band-unequal-spans");
        Load load = new Load(rippled(reference.link(), 96, new SplittableRandom(1)), reference.spectrum(), caches);
        FrequencyNodes nodes = new FrequencyNodes(load, 0.08, 12.5e9);
        Kernels kernels = new Kernels(load, new Anchors(load), nodes, true, caches);
        Errors errors = new Errors("cross-phase noise from scaled tables");
        int scaled = 0;
        for (int observed : new int[] {0, 40, 95}) {
            double actual = 0;
            double expected = 0;
            for (int pump = 0; pump < 96; pump++) {
                int node = nodes.below((load.frequenciesHz[observed] + load.frequenciesHz[pump]) / 2);
                scaled += kernels.whole(pump, node).scale == 1 ? 0 : 1;
                actual += pair(load, observed, pump, kernels.whole(pump, node));
                expected += pair(load, observed, pump, plain(load, nodes.frequencyHz(node), pump));
            }
            errors.addDb("channel " + observed, actual, expected);
        }
        assertTrue(scaled > 100, scaled + " tables were scaled");
        errors.assertWithin(0.0003, 0.0003);
    }

    @Test
    void aKeptProfileServesOnlyItsOwnLoad() {
        Link link = Link.of(Span.of(Links.km(RAMAN, 80)));
        HybridGn kept = new HybridGn();
        Spectrum comb = Links.comb(20, 32, 200);
        for (Spectrum spectrum : Arrays.asList(
                comb, Links.comb(20, 32, 300), Links.changed(comb, channel -> channel.powerW(5e-3)), comb)) {
            assertEquals(Links.noise(new HybridGn(), link, spectrum, 3), Links.noise(kept, link, spectrum, 3));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.01, 0.05, 0.3})
    void faintRippleIsTakenToFirstOrderWithinItsBound(double rippleDb) {
        SplittableRandom random = new SplittableRandom(3);
        Link link = Link.of(Stream.generate(() -> Span.of(Links.km(RAMAN, random.nextDouble(40, 110)))
                        .withLaunchPowersW(random.doubles(14, -rippleDb, rippleDb)
                                .map(Units::fromDbm)
                                .toArray()))
                .limit(9)
                .toList());
        Load load = new Load(link, Links.comb(14, 32, 50), caches);
        Ripple ripple = new Ripple(load, new SpanShares(link, load, caches).weights());
        double worst = 0;
        for (int i = 0; i < 12; i++) {
            for (int n = 0; n < 12; n++) {
                double firstOrder = ripple.level(i + 1) * ripple.level(n) / (ripple.level(n + 2) * ripple.level(i));
                worst = Math.max(worst, Math.abs(firstOrder / ripple.factor(i, i + 1, n, n + 2) - 1));
            }
        }
        assertTrue(worst < ripple.firstOrderError(3), worst + " is beyond the bound");
        assertTrue(ripple.firstOrderError(3) < rippleDb * rippleDb, "the bound is not of second order");
    }

    @Test
    void aProfileWithoutTransferServesOtherPowersButNoOtherGrid() {
        Link link = Link.of(Span.of(Links.km(
                Links.fiber(0.2, -21, 1.3)
                        .attenuationPerM(Curve.line(Links.CENTRE_HZ, 5e-5, 1e-18))
                        .build(),
                80)));
        HybridGn kept = new HybridGn();
        Spectrum comb = Links.comb(20, 32, 200);
        for (Spectrum spectrum : List.of(comb, Links.comb(20, 32, 300), comb.withPowerChangeDb(3))) {
            assertEquals(Links.noise(new HybridGn(), link, spectrum, 3), Links.noise(kept, link, spectrum, 3));
        }
    }
}
