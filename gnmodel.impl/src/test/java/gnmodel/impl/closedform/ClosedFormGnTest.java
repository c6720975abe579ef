package gnmodel.impl.closedform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Pump;
import gnmodel.api.RamanGain;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.hybrid.HybridGn;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedFormGnTest {
    private static final Spectrum GRID = Links.comb(41, 32, 50);

    private final ClosedFormGn model = new ClosedFormGn();

    private List<String> warnings(Segment... segments) {
        return model.evaluate(NoiseRequest.of(Link.of(Span.of(segments)), GRID)).warnings();
    }

    @Test
    void isCloseToTheIntegralOnOneLongFibre() {
        Link link = Link.of(Span.of(Links.km(Links.SSMF, 100)));
        double excessDb = Units.toDb(Links.noise(model, link, GRID, 20) / Links.noise(new HybridGn(), link, GRID, 20));
        assertTrue(excessDb > 0.37 && excessDb < 0.39, excessDb + " dB");
        assertEquals(List.of(), warnings(Links.km(Links.SSMF, 100)));
    }

    @Test
    void warnsWhereTheFormulaIsInvalid() {
        assertTrue(warnings(Links.km(Links.SSMF, 10)).toString().contains("short"));
        assertTrue(warnings(Links.km(Links.SSMF, 50), Links.km(Links.SSMF, 50))
                .toString()
                .contains("joined"));
        assertTrue(warnings(
                        Links.km(Links.SSMF, 80),
                        Links.km(Links.fiber(0.5, 120, 5).build(), 15))
                .toString()
                .contains("compensation"));
    }

    @Test
    void takesEachPumpedFibreAsPassiveFromItsTrueInputPowers() {
        Fiber raman = Links.fiber(0.2, -21.3, 1.27)
                .ramanGain(RamanGain.triangular(2.8e-17))
                .build();
        Span span = Span.of(
                Links.km(raman, 50).withInputLossDb(1), Links.km(raman, 40).withInputLossDb(0.5));
        Span pumped = span.withPumps(List.of(Pump.forward(206e12, 0.2), Pump.backward(205e12, 0.3)));
        Span passive = Span.of(Links.km(Links.SSMF, 50).withInputLossDb(1));
        double[] secondW = pumped.powers(GRID).transmission(0, 50e3);
        for (int i = 0; i < secondW.length; i++) {
            secondW[i] *= GRID.channel(i).powerW();
        }
        Link apart = Link.of(
                passive, Span.of(Links.km(Links.SSMF, 40).withInputLossDb(0.5)).withLaunchPowersW(secondW));
        for (int channel : new int[] {0, 20, 40}) {
            double noise = Links.noise(model, Link.of(pumped), GRID, channel);
            assertEquals(1, noise / Links.noise(model, apart, GRID, channel), 1e-12);
            assertTrue(noise > 1.05 * Links.noise(model, Link.of(span), GRID, channel));
        }
        assertTrue(model.evaluate(NoiseRequest.of(Link.of(pumped), GRID))
                .warnings()
                .toString()
                .contains("pumps' gain"));
    }

    @Test
    void ignoresRollOff() {
        Link link = Link.of(Span.of(Links.km(Links.SSMF, 100)));
        Spectrum rounded = Links.changed(GRID, channel -> channel.rollOff(0.5));
        assertEquals(Links.noise(model, link, GRID, 20), Links.noise(new ClosedFormGn(), link, rounded, 20));
    }

    @ParameterizedTest
    @CsvSource({"0, -21, zero loss", "0.2, 0, zero dispersion"})
    void refusesWhereItWouldGiveNaN(double loss, double beta2, String reason) {
        Segment segment = Links.km(Links.fiber(loss, beta2, 1.3).build(), 80);
        assertTrue(assertThrows(UnsupportedLinkException.class, () -> warnings(segment))
                .getMessage()
                .contains(reason));
    }
}
