package gnmodel.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerProfileTest {
    private static final double SLOPE = 2.8e-17;
    private static final Spectrum LOAD =
            Spectrum.comb(Channel.builder(193e12, 40e9).powerW(2e-3).build(), 201, 50e9);

    private static Segment segment(double lossDbPerKm, double slope) {
        Fiber.Builder fiber = Fiber.builder("test")
                .attenuationPerM(Curve.constant(Units.fromDbPerKm(lossDbPerKm)))
                .beta2S2PerM(Curve.constant(-21e-27))
                .gammaPerWM(Curve.constant(1.3e-3));
        return Segment.of((slope > 0 ? fiber.ramanGain(RamanGain.triangular(slope)) : fiber).build(), 80e3);
    }

    private static PowerProfile solve(Segment segment, Spectrum spectrum) {
        return PowerProfile.of(segment, spectrum, Span.of(segment).launchPowersW(spectrum));
    }

    @Test
    void ramanTransferConservesPhotonsWithoutLoss() {
        double[] transmission = solve(segment(0, SLOPE), LOAD).transmission(80e3);
        double before = LOAD.channels().stream()
                .mapToDouble(channel -> 1 / channel.frequencyHz())
                .sum();
        double after = IntStream.range(0, LOAD.size())
                .mapToDouble(i -> transmission[i] / LOAD.channel(i).frequencyHz())
                .sum();
        assertEquals(1, after / before, 1e-5);
        assertTrue(transmission[0] > 100 * transmission[200]);
    }

    /**
     * The analytic solution leaves the photon-energy factor out. Moving the comb to a far higher frequency makes that
     * factor 1, and leaves the triangular gain as it is.
     */
    @ParameterizedTest
    @ValueSource(doubles = {7e3, 33e3, 80e3})
    void matchesTheAnalyticSolutionForTriangularGain(double positionM) {
        Spectrum shifted =
                Spectrum.comb(LOAD.channel(100).toBuilder().frequencyHz(1e18).build(), 201, 50e9);
        double a = Units.fromDbPerKm(0.2);
        double exponent = 201 * 2e-3 * SLOPE * -Math.expm1(-a * positionM) / a * 50e9;
        double mean = IntStream.range(0, 201)
                .mapToDouble(i -> Math.exp(-exponent * i))
                .average()
                .orElseThrow();
        double[] transmission = solve(segment(0.2, SLOPE), shifted).transmission(positionM);
        for (int i = 0; i < transmission.length; i++) {
            assertEquals(
                    Units.toDb(Math.exp(-exponent * i - a * positionM) / mean), Units.toDb(transmission[i]), 0.001);
        }
    }

    @Test
    void matchesFineEulerStepsWithPhotonEnergyAndUnequalLoss() {
        Spectrum spectrum =
                Spectrum.comb(Channel.builder(193e12, 40e9).powerW(30e-3).build(), 11, 1e12);
        Curve loss = Curve.line(193e12, Units.fromDbPerKm(0.21), Units.fromDbPerKm(0.006) / 1e12);
        Fiber fiber = Fiber.builder("test")
                .attenuationPerM(loss)
                .beta2S2PerM(Curve.constant(0))
                .gammaPerWM(Curve.constant(0))
                .ramanGain(RamanGain.triangular(SLOPE))
                .build();
        double[] powers = Span.of(Segment.of(fiber, 1)).launchPowersW(spectrum);
        for (int metre = 0; metre < 100_000; metre++) {
            double[] before = powers.clone();
            for (int i = 0; i < powers.length; i++) {
                double f = spectrum.channel(i).frequencyHz();
                double rate = -loss.at(f);
                for (int j = 0; j < powers.length; j++) {
                    double other = spectrum.channel(j).frequencyHz();
                    rate += SLOPE * (other - f) * Math.max(1, f / other) * before[j];
                }
                powers[i] *= Math.exp(rate);
            }
        }
        double[] transmission = solve(Segment.of(fiber, 100e3), spectrum).transmission(100e3);
        for (int i = 0; i < powers.length; i++) {
            assertEquals(Units.toDb(powers[i] / 30e-3), Units.toDb(transmission[i]), 0.005);
        }
    }

    @Test
    void aPointLossActsFromItsPlaceOn() {
        Segment segment = segment(0.2, 0).withInputLossDb(0.5).withPointLoss(10e3, 2);
        PowerProfile profile = solve(segment, LOAD);
        assertEquals(-1.5, Units.toDb(profile.transmission(5e3)[0]), 1e-9);
        assertEquals(-6.5, Units.toDb(profile.transmission(20e3)[0]), 1e-9);
        assertEquals(-segment.lossDb(193e12), Units.toDb(profile.transmission(80e3)[0]), 1e-9);
    }
}
