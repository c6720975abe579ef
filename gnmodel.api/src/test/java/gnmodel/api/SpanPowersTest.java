package gnmodel.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SpanPowersTest {
    private static final double SIGNAL_HZ = 193e12;
    private static final double PUMP_HZ = 206e12;
    private static final double GAIN_PER_WM = 0.4e-3;
    private static final double LOSS_PER_M = Units.fromDbPerKm(0.2);

    private static Fiber fiber(double attenuationPerM) {
        return Fiber.builder("f")
                .attenuationPerM(Curve.constant(attenuationPerM))
                .beta2S2PerM(Curve.constant(-21e-27))
                .gammaPerWM(Curve.constant(1e-3))
                .ramanGain(RamanGain.table(new double[] {13e12, 16e12}, new double[] {GAIN_PER_WM, 0.1e-3}))
                .build();
    }

    private static Spectrum probe(double powerW) {
        return Spectrum.of(
                List.of(Channel.builder(SIGNAL_HZ, 32e9).powerW(powerW).build()));
    }

    private static double effectiveM(double lengthM) {
        return -Math.expm1(-LOSS_PER_M * lengthM) / LOSS_PER_M;
    }

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @Test
    void undepletedPumpsCrossASpliceEitherWay() {
        Span span = Span.of(
                Segment.of(fiber(LOSS_PER_M), 60e3).withInputLossDb(1),
                Segment.of(fiber(LOSS_PER_M), 20e3).withInputLossDb(0.5));
        ToDoubleFunction<Pump> nepers = pump -> Math.log(Units.fromDb(
                        span.withPumps(List.of(pump)).powers(probe(1e-12)).onOffGainsDb()[0]))
                / (GAIN_PER_WM * pump.powerW());
        assertEquals(
                1,
                nepers.applyAsDouble(Pump.backward(PUMP_HZ, 0.3))
                        / (effectiveM(20e3) + Units.fromDb(-4.5) * effectiveM(60e3)),
                1e-5);
        assertEquals(
                1,
                nepers.applyAsDouble(Pump.forward(PUMP_HZ, 0.3))
                        / (Units.fromDb(-1) * (effectiveM(60e3) + Units.fromDb(-12.5) * effectiveM(20e3))),
                1e-5);
        assertEquals(1, nepers.applyAsDouble(Pump.backward(PUMP_HZ, 0.3).enteringAt(0)) / effectiveM(60e3), 1e-5);
        assertEquals(
                1,
                nepers.applyAsDouble(Pump.forward(PUMP_HZ, 0.3).enteringAt(1))
                        / (Units.fromDb(-0.5) * effectiveM(20e3)),
                1e-5);
    }

    @Test
    void aColdLosslessAmplifierHasTheQuantumNoiseFigure() {
        SpanPowers powers = Span.of(Segment.of(fiber(0), 20e3))
                .withPumps(List.of(Pump.backward(PUMP_HZ, 0.5)))
                .withTemperatureK(1)
                .powers(probe(1e-12));
        assertEquals(Units.toDb(2 - Math.exp(-GAIN_PER_WM * 0.5 * 20e3)), powers.effectiveNoiseFiguresDb()[0], 0.002);
    }

    /** Without loss, the photons that run forward less those that run back are the same everywhere, however deep the depletion. */
    @ParameterizedTest
    @MethodSource("seeds")
    void photonsAreConserved(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Spectrum spectrum = Spectrum.comb(
                Channel.builder(SIGNAL_HZ, 32e9)
                        .powerW(random.nextDouble(1e-4, 1e-2))
                        .build(),
                10,
                400e9);
        List<Pump> pumps = List.of(
                Pump.backward(PUMP_HZ, random.nextDouble(0.5)),
                Pump.backward(PUMP_HZ + 12e12, random.nextDouble(1)),
                Pump.forward(PUMP_HZ - 2e12, random.nextDouble(0.3)));
        SpanPowers powers = Span.of(Segment.of(fiber(0), random.nextDouble(5e3, 30e3)))
                .withPumps(pumps)
                .powers(spectrum);
        DoubleUnaryOperator flux = positionM -> {
            double[] channels = powers.transmission(0, positionM);
            double[] pumpsW = powers.pumpPowersW(0, positionM);
            return SIGNAL_HZ
                    * (IntStream.range(0, 10)
                                    .mapToDouble(i -> channels[i]
                                            * spectrum.channel(i).powerW()
                                            / spectrum.channel(i).frequencyHz())
                                    .sum()
                            + IntStream.range(0, 3)
                                    .mapToDouble(p -> (pumps.get(p).isForward() ? 1 : -1)
                                            * pumpsW[p]
                                            / pumps.get(p).frequencyHz())
                                    .sum());
        };
        assertEquals(flux.applyAsDouble(0), flux.applyAsDouble(3456), 2e-4);
        assertEquals(flux.applyAsDouble(0), flux.applyAsDouble(1e9), 2e-4);
        assertEquals(pumps.get(0).powerW(), powers.pumpPowersW(0, 1e9)[0], 1e-12);
    }

    @Test
    void withoutPumpsItIsThePowerProfile() {
        Spectrum spectrum =
                Spectrum.comb(Channel.builder(SIGNAL_HZ, 32e9).powerW(0.02).build(), 20, 500e9);
        for (double db : Span.of(Segment.of(fiber(LOSS_PER_M), 90e3).withPointLoss(5e3, 1))
                .powers(spectrum)
                .onOffGainsDb()) {
            assertEquals(0, db, 1e-3);
        }
    }

    @Test
    void absurdPumpsGetAMessage() {
        Span span = Span.of(Segment.of(fiber(LOSS_PER_M), 100e3)).withPumps(List.of(Pump.backward(PUMP_HZ, 1e6)));
        assertTrue(assertThrows(UnsupportedLinkException.class, () -> span.powers(probe(1e-3)))
                .getMessage()
                .contains("check the"));
    }

    @Test
    void constellationsHaveTheirMoments() {
        assertEquals(4.0 / 3, Modulation.qam(8).fourthMoment(), 1e-12);
        assertEquals(1.31, Modulation.qam(32).fourthMoment(), 1e-12);
        Modulation shaped = Modulation.qam(64).shaped(5.4);
        assertEquals(
                5.4,
                shaped.symbols().stream()
                        .mapToDouble(symbol -> -symbol.probability() * Math.log(symbol.probability()) / Math.log(2))
                        .sum(),
                1e-9);
        assertTrue(shaped.fourthMoment() > Modulation.qam(64).fourthMoment() && shaped.fourthMoment() < 2);
        assertEquals(32, Set.copyOf(Modulation.qam(32).symbols()).size());
    }
}
