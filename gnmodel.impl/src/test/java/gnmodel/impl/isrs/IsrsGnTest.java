package gnmodel.impl.isrs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.Channel;
import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.Pump;
import gnmodel.api.RamanGain;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.hybrid.HybridGn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IsrsGnTest {
    private static final Fiber FIBER = Links.fiber(0.2, 0, 1.2)
            .beta2S2PerM(Links.sloped(-21.66, 0.1444))
            .ramanGain(RamanGain.triangular(2.8e-17))
            .build();
    private static final Spectrum WIDE = Links.comb(251, 40.004, 40.005);

    private final IsrsGn model = new IsrsGn();

    /** The figures of the authors' own program for their example, in dB(1/W²). */
    @Test
    void matchesTheAuthorsExample() {
        Errors errors = new Errors("isrs-gn against its authors' example");
        Map.of(1, List.of(29.471, 30.339, 27.189), 6, List.of(37.615, 38.323, 35.201))
                .forEach((spans, expectedDb) -> {
                    Link link = Link.of(Span.of(Links.km(FIBER, 100)).withCount(spans));
                    for (int i = 0; i < expectedDb.size(); i++) {
                        int channel = 125 * i;
                        errors.add(
                                spans + " spans, channel " + channel,
                                Units.toDb(Links.noise(model, link, WIDE, channel) / 1e-6) - expectedDb.get(i));
                    }
                });
        errors.assertWithin(0.0019, 0.0017);
    }

    @Test
    void refusesPumps() {
        Span span = Span.of(Links.km(Links.SSMF, 80));
        Link link = Link.of(span, span.withPumps(List.of(Pump.backward(206e12, 0.3))));
        assertTrue(assertThrows(UnsupportedLinkException.class, () -> Links.noise(model, link, WIDE, 0))
                .getMessage()
                .contains("Raman pumps, which span 2"));
    }

    private static NoiseRequest tabulated(RamanGain gain) {
        Fiber fiber = Links.fiber(0, -21.3, 1.27)
                .attenuationPerM(Curve.table(new double[] {184e12, 189e12, 194e12, 200e12}, new double[] {
                    Units.fromDbPerKm(0.22), Units.fromDbPerKm(0.2), Units.fromDbPerKm(0.202), Units.fromDbPerKm(0.22)
                }))
                .ramanGain(gain)
                .build();
        Spectrum spectrum = Links.comb(101, 64, 100).withPowerChangeDb(2);
        return NoiseRequest.of(Link.of(Span.of(Links.km(fiber, 100))), spectrum).withChannels(0, 50, 100);
    }

    @Test
    void followsTablesOfLossAndGain() {
        NoiseRequest request = tabulated(RamanGain.table(
                new double[] {2e12, 4e12, 6e12, 8e12, 10e12, 13e12},
                new double[] {0.78e-4, 1.209e-4, 1.56e-4, 2.106e-4, 2.925e-4, 3.9e-4}));
        NonlinearNoise noise = model.evaluate(request);
        NonlinearNoise exact =
                new HybridGn().withSettings(Map.of("threads", "1")).evaluate(request);
        Errors errors = new Errors("isrs-gn against hybrid-gn, with tables");
        for (int channel : request.channels()) {
            errors.addDb(
                    "channel " + channel,
                    noise.channel(channel).noiseToSignal(),
                    exact.channel(channel).noiseToSignal());
        }
        errors.assertWithin(0.32, 0.3);
        assertEquals(List.of(), noise.warnings());
    }

    @Test
    void warnsOfAGainTableThatIsFarFromALine() {
        NoiseRequest request = tabulated(RamanGain.table(new double[] {5e12}, new double[] {3e-4}));
        assertTrue(model.evaluate(request).warnings().toString().contains("not across this band"));
    }

    @Test
    void darkChannelsAreTheSameAsNone() {
        Link link = Link.of(Span.of(Links.km(FIBER, 100)));
        List<Channel> channels = new ArrayList<>(WIDE.channels());
        channels.set(100, channels.get(100).toBuilder().powerW(0).build());
        NonlinearNoise with = model.evaluate(NoiseRequest.of(link, Spectrum.of(channels)));
        channels.remove(100);
        assertEquals(0, with.channel(100).noiseToSignal());
        assertEquals(1, with.channel(99).noiseToSignal() / Links.noise(model, link, Spectrum.of(channels), 99), 1e-12);
    }

    @Test
    void refusesHybridSpansAndWarnsOfShortOnes() {
        Link hybrid = Link.of(Span.of(Links.km(FIBER, 50), Links.km(Links.SSMF, 50)));
        assertTrue(assertThrows(UnsupportedLinkException.class, () -> Links.noise(model, hybrid, WIDE, 0))
                .getMessage()
                .contains("hybrid-gn"));
        assertTrue(model.evaluate(NoiseRequest.of(Link.of(Span.of(Links.km(FIBER, 10))), WIDE))
                .warnings()
                .toString()
                .contains("short"));
    }
}
