package gnmodel.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
    private static final Fiber FIBER = Fiber.builder("test")
            .attenuationPerM(Curve.constant(0))
            .beta2S2PerM(Curve.constant(0))
            .gammaPerWM(Curve.constant(0))
            .build();
    private static final Channel CHANNEL = Channel.builder(193e12, 32e9).build();

    private static void assertRefused(String expected, Runnable action) {
        String message =
                assertThrows(IllegalArgumentException.class, action::run).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void badValuesAreShown() {
        assertRefused("-5.0", () -> Segment.of(FIBER, -5));
        assertRefused("at 7.0 m", () -> Segment.of(FIBER, 5).withPointLoss(7, 1));
        assertRefused("NaN", () -> ChannelNoise.ofSpans(Double.NaN));
        assertRefused("-1.0", () -> ChannelNoise.ofSpans(2, -1));
        assertRefused("128", () -> Modulation.qam(128));
        assertRefused("no attenuation", () -> Fiber.builder("bare").build());
        assertRefused("overlap", () -> Spectrum.comb(CHANNEL, 2, 30e9));
    }

    @Test
    void aRequestChecksTheSpansAgainstTheSpectrum() {
        Span span = Span.of(Segment.of(FIBER, 1));
        Spectrum reused = Spectrum.withReuse(List.of(CHANNEL, CHANNEL));
        assertRefused("overlap", () -> NoiseRequest.of(Link.of(span), reused));
        assertRefused("1 launch powers", () -> NoiseRequest.of(Link.of(span.withLaunchPowersW(new double[1])), reused));
        assertArrayEquals(
                new int[] {0, 1},
                NoiseRequest.of(Link.of(span.withLaunchPowersW(new double[] {1, 0})), reused)
                        .channels());
    }

    @ParameterizedTest
    @CsvSource({"4, 1, 1", "16, 1.32, 1.96", "64, 1.380952, 2.225786"})
    void constellationsHaveTheirKnownMoments(int order, double fourth, double sixth) {
        assertEquals(fourth, Modulation.qam(order).fourthMoment(), 1e-6);
        assertEquals(sixth, Modulation.qam(order).sixthMoment(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "1.5, 15", "2, 20", "3, 19", "11, 11", "12, 10", "12.5, 20", "99, 30"})
    void aTableInterpolatesAndHoldsItsEnds(double at, double expected) {
        assertEquals(
                expected,
                Curve.table(new double[] {1, 2, 12, 13}, new double[] {10, 20, 10, 30})
                        .at(at),
                1e-12);
    }
}
