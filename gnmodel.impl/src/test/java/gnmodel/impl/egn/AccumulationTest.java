package gnmodel.impl.egn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.Link;
import gnmodel.api.Modulation;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Spans that add as powers each bring the noise that they would cause alone, format terms included. */
class AccumulationTest {
    private static final Spectrum COMB = qpsk(Links.comb(5, 32, 37.5));
    private static final Span SPAN = Span.of(Links.km(Links.SSMF, 80));

    private final HybridEgn coherent = new HybridEgn();
    private final NonlinearImpairmentProvider incoherent = coherent.withSettings(Map.of("accumulation", "incoherent"));

    private static Spectrum qpsk(Spectrum spectrum) {
        return Links.changed(spectrum, channel -> channel.modulation(Modulation.qam(4)));
    }

    private double spanBySpan(Link link, Spectrum spectrum, int channel) {
        return link.spans().stream()
                .mapToDouble(
                        span -> span.count() * Links.noise(coherent, Link.of(span.withCount(1)), spectrum, channel))
                .sum();
    }

    @Test
    void identicalSpansMultiplyTheNoiseOfOne() {
        Link link = Link.of(SPAN.withCount(20));
        assertEquals(20, Links.noise(incoherent, link, COMB, 2) / Links.noise(coherent, Link.of(SPAN), COMB, 2), 1e-9);
    }

    @Test
    void partialAccumulationIsThatTimesAPowerOfTheSpanCount() {
        NonlinearImpairmentProvider partial =
                coherent.withSettings(Map.of("accumulation", "partial", "epsilon", "0.2"));
        Link link = Link.of(SPAN.withCount(32));
        assertEquals(2, Links.noise(partial, link, COMB, 2) / spanBySpan(link, COMB, 2), 1e-9);
    }

    @Test
    void unequalSpansAddTheirOwnNoise() {
        Errors errors = new Errors("incoherent hybrid-egn against its spans alone");
        Links.seeds().forEach(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Link link = Links.randomLink(random);
            Spectrum spectrum = qpsk(Links.randomSpectrum(random, 4));
            errors.addDb("seed " + seed, Links.noise(incoherent, link, spectrum, 1), spanBySpan(link, spectrum, 1));
        });
        errors.assertWithin(0.012, 0.0026);
    }

    /** One channel leaves no pump distance to interpolate over. */
    @Test
    void aSingleChannelAddsMoreExactly() {
        Errors errors = new Errors("incoherent hybrid-egn against its spans alone, one channel");
        Spectrum spectrum = qpsk(Links.comb(1, 48, 50));
        Links.seeds().forEach(seed -> {
            Link link = Links.randomLink(new SplittableRandom(seed));
            errors.addDb("seed " + seed, Links.noise(incoherent, link, spectrum, 0), spanBySpan(link, spectrum, 0));
        });
        errors.assertWithin(5.6e-5, 1.5e-5);
    }

    @Test
    void aPumpCountsOnlyWhereItIsLit() {
        Spectrum spectrum = qpsk(Links.comb(3, 32, 50));
        Link link = Link.of(
                SPAN.withCount(3).withLaunchPowersW(new double[] {2e-3, 1e-3, 0}),
                Span.of(Links.km(Links.SSMF, 30)).withLaunchPowersW(new double[] {0, 0.5e-3, 2e-3}));
        new Errors("incoherent hybrid-egn with channels that join and leave")
                .addDb("channel 1", Links.noise(incoherent, link, spectrum, 1), spanBySpan(link, spectrum, 1))
                .assertWithin(2.2e-6, 2.2e-6);
    }

    @Test
    void resultsWarnUnlessTheyAreCoherent() {
        NoiseRequest request = NoiseRequest.of(Link.of(SPAN.withCount(2)), COMB).withChannels(2);
        assertEquals(List.of(), coherent.evaluate(request).warnings());
        assertTrue(incoherent.evaluate(request).warnings().get(0).contains("too little noise"));
    }
}
