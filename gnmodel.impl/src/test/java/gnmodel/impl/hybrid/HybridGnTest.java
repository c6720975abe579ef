package gnmodel.impl.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.Channel;
import gnmodel.api.ChannelNoise;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.nyquist.NyquistGn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HybridGnTest {
    private static final String SEEDS = "gnmodel.impl.fixtures.Links#seeds";

    private final HybridGn model = new HybridGn();

    @Test
    void matchesTheReference() {
        Errors errors = new Errors("hybrid-gn against Sobol");
        for (Reference reference : Reference.all("full-gn")) {
            for (String accumulation : List.of("coherent", "incoherent")) {
                NonlinearNoise noise =
                        model.withSettings(Map.of("accumulation", accumulation)).evaluate(reference.request());
                Reference.objects(reference.expected().get("expected"))
                        .forEach(row -> errors.add(
                                reference + ", " + accumulation + ", channel " + row.get("channel"),
                                reference.noiseDbm(noise, row.get("channel").getAsInt() - 1)
                                        - row.get(accumulation + "_nli_dbm").getAsDouble()));
            }
        }
        errors.assertWithin(0.015, 0.0037);
    }

    @Test
    void agreesWithTheSingleIntegralOnTheTransatlanticLink() {
        Reference link = Reference.named("full-gn", "transatlantic-45-55");
        new Errors("hybrid-gn against nyquist-gn")
                .add(
                        link.name(),
                        link.noiseDbm(model.evaluate(link.request()), 4)
                                - link.noiseDbm(new NyquistGn().evaluate(link.request()), 4))
                .assertWithin(0.0052, 0.0052);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void cuttingASegmentChangesNothing(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Link link = Links.randomLink(random);
        Spectrum spectrum = Links.randomSpectrum(random, 6);
        assertEquals(
                0,
                Units.toDb(Links.noise(model, Links.cut(link, random), spectrum, 2)
                        / Links.noise(model, link, spectrum, 2)),
                2e-4);
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void addingANeighbourNeverLowersTheNoise(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Link link = Links.randomLink(random);
        List<Channel> all = Links.randomSpectrum(random, 10).channels();
        double before = 0;
        for (int count = 1; count <= all.size(); count++) {
            double noise = Links.noise(model, link, Spectrum.of(all.subList(0, count)), 0);
            assertTrue(noise > before, count + " channels: " + noise + " after " + before);
            before = noise;
        }
    }

    @ParameterizedTest
    @MethodSource(SEEDS)
    void aDarkChannelIsTheSameAsNone(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Link link = Links.randomLink(random);
        List<Channel> channels = new ArrayList<>(Links.randomSpectrum(random, 6).channels());
        int dark = random.nextInt(1, 6);
        channels.set(dark, channels.get(dark).toBuilder().powerW(0).build());
        NonlinearNoise with = model.evaluate(NoiseRequest.of(link, Spectrum.of(channels)));
        channels.remove(dark);
        assertEquals(
                Links.noise(model, link, Spectrum.of(channels), 0),
                with.channel(0).noiseToSignal());
        assertEquals(0, with.channel(dark).noiseToSignal());
    }

    @Test
    void dependsNeitherOnTheCacheNorOnTheThreadsNorOnTheChannelsAsked() {
        NoiseRequest request =
                Reference.named("full-gn", "flex-grid-unequal-spans").request();
        NonlinearNoise cold =
                new HybridGn().withSettings(Map.of("threads", "1")).evaluate(request);
        model.evaluate(Reference.named("full-gn", "c-band-unequal-spans").request());
        NonlinearNoise threaded = model.withSettings(Map.of("threads", "4")).evaluate(request);
        for (int channel : request.channels()) {
            assertEquals(
                    cold.channel(channel).noiseToSignal(),
                    threaded.channel(channel).noiseToSignal());
            assertEquals(
                    cold.channel(channel).noiseToSignal(),
                    Links.noise(model, request.link(), request.spectrum(), channel));
        }
    }

    @Test
    void tellsTheSourcesApart() {
        Link link = Link.of(Span.of(Links.km(Links.fiber(0.2, -4, 1.3).build(), 80)));
        ChannelNoise three =
                model.evaluate(NoiseRequest.of(link, Links.comb(3, 32, 32))).channel(1);
        ChannelNoise two =
                model.evaluate(NoiseRequest.of(link, Links.comb(2, 32, 32))).channel(1);
        assertEquals(
                1,
                three.noiseToSignalFrom(ChannelNoise.Source.SELF).orElseThrow()
                        / Links.noise(model, link, Links.comb(1, 32, 32), 0),
                1e-9);
        assertEquals(
                2,
                three.noiseToSignalFrom(ChannelNoise.Source.CROSS).orElseThrow()
                        / two.noiseToSignalFrom(ChannelNoise.Source.CROSS).orElseThrow(),
                1e-6);
        assertEquals(0, two.noiseToSignalFrom(ChannelNoise.Source.MULTI).orElseThrow());
        assertTrue(three.noiseToSignalFrom(ChannelNoise.Source.MULTI).orElseThrow() > 0);
    }

    @Test
    void aSpansShareIsCloseToItsNoiseAlone() {
        Reference reference = Reference.named("full-gn", "c-band-unequal-spans");
        NonlinearImpairmentProvider incoherent = model.withSettings(Map.of("accumulation", "incoherent"));
        ChannelNoise noise =
                incoherent.evaluate(reference.request().withChannels(48)).channel(48);
        Errors errors = new Errors("span shares, relative");
        for (int s = 0; s < reference.link().spans().size(); s++) {
            double alone =
                    Links.noise(incoherent, Link.of(reference.link().spans().get(s)), reference.spectrum(), 48);
            errors.add("span " + s, noise.noiseToSignalOfSpan(s) / alone - 1);
        }
        errors.assertWithin(0.0125, 0.005);
    }

    @Test
    void frequenciesMayBeReusedOnDifferentSpans() {
        Channel own = Channel.builder(193e12, 32e9).build();
        Channel wide = Channel.builder(193.10e12, 64e9).build();
        Channel narrow = Channel.builder(193.11e12, 32e9).build();
        Span span = Span.of(Links.km(Links.SSMF, 80));
        Link link = Link.of(
                span.withLaunchPowersW(new double[] {1e-3, 1e-3, 0}),
                span.withLaunchPowersW(new double[] {1e-3, 0, 1e-3}));
        NonlinearImpairmentProvider incoherent = model.withSettings(Map.of("accumulation", "incoherent"));
        double apart = Links.noise(model, Link.of(span), Spectrum.of(List.of(own, wide)), 0)
                + Links.noise(model, Link.of(span), Spectrum.of(List.of(own, narrow)), 0);
        assertEquals(1, Links.noise(incoherent, link, Spectrum.withReuse(List.of(own, wide, narrow)), 0) / apart, 1e-6);
    }

    @Test
    void anInterruptStopsALargeJobAndItsThreads() {
        Link flat = Link.of(Span.of(Links.km(Links.fiber(0.2, 0, 1.3).build(), 80)));
        Thread caller = Thread.currentThread();
        AtomicInteger done = new AtomicInteger();
        NoiseRequest request = NoiseRequest.of(flat, Links.comb(300, 32, 32)).withProgress(fraction -> {
            if (done.incrementAndGet() == 5) {
                caller.interrupt();
            }
        });
        assertThrows(
                CancellationException.class,
                () -> model.withSettings(Map.of("threads", "3")).evaluate(request));
        assertTrue(Thread.interrupted());
        assertTrue(done.get() < 150, done + " channels were done");
        assertTrue(Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("gnmodel")));
    }
}
