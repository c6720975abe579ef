package gnmodel.impl.hybrid;

import gnmodel.api.Link;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.impl.fixtures.DirectIntegral;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RollOffTest {
    private static final Link SSMF = Link.of(Span.of(Links.km(Links.SSMF, 80)).withCount(2));

    private final HybridGn model = new HybridGn();

    @Test
    void matchesTheReference() {
        Errors errors = new Errors("hybrid-gn against Sobol sampling, roll-off");
        Reference.all("roll-off").forEach(one -> one.addNoiseErrors(model, errors));
        errors.assertWithin(0.0075, 0.0047);
    }

    @Test
    void followsSlopesThatOverlap() {
        Errors errors = new Errors("overlapping slopes");
        for (double rollOff : new double[] {0.15, 0.5, 1}) {
            compare(errors, "Nyquist " + rollOff, SSMF, soft(Links.comb(25, 32, 32), rollOff), 12, 2e8);
            compare(errors, "spaced " + rollOff, SSMF, soft(Links.comb(25, 64, 75), rollOff), 0, 2e8);
        }
        errors.assertWithin(0.013, 0.007);
    }

    @Test
    void followsEachChannelsOwnRollOff() {
        Errors errors = new Errors("mixed roll-offs");
        for (int seed = 0; seed < 6; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Link link = Link.of(Links.randomSpan(random).withCount(1));
            Spectrum spectrum = Links.changed(
                    Links.randomSpectrum(random, 12),
                    channel -> channel.rollOff(random.nextInt(4) == 0 ? 0 : random.nextDouble(0.7)));
            compare(errors, "seed " + seed, link, spectrum, random.nextInt(12), 1e9);
        }
        errors.assertWithin(0.007, 0.004);
    }

    @Test
    void holdsWithoutDispersionAndWhereItCrossesZero() {
        Errors errors = new Errors("roll-off near zero dispersion");
        Spectrum spectrum = soft(Links.comb(15, 32, 37.5), 0.5);
        for (double beta3 : new double[] {0, 0.1}) {
            Link link = Link.of(Span.of(Links.km(
                    Links.fiber(0.2, 0, 1.3).beta2S2PerM(Links.sloped(0, beta3)).build(), 80)));
            compare(errors, "β₃ " + beta3, link, spectrum, 5, 1e11);
        }
        errors.assertWithin(0.0105, 0.0076);
    }

    @Test
    void aVanishingRollOffGivesRectangles() {
        Errors errors = new Errors("roll-off 1e-6 against 0");
        Links.seeds().forEach(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Link link = Links.randomLink(random);
            Spectrum spectrum = Links.randomSpectrum(random, 10);
            errors.addDb(
                    "seed " + seed,
                    Links.noise(model, link, soft(spectrum, 1e-6), 3),
                    Links.noise(model, link, spectrum, 3));
        });
        errors.assertWithin(0.0056, 0.0012);
    }

    private void compare(Errors errors, String name, Link link, Spectrum spectrum, int channel, double ridgeHz) {
        errors.addDb(
                name,
                Links.noise(model, link, spectrum, channel),
                new DirectIntegral(link, spectrum, ridgeHz).noiseToSignal(channel, 1 << 18));
    }

    private static Spectrum soft(Spectrum spectrum, double rollOff) {
        return Links.changed(spectrum, channel -> channel.rollOff(rollOff));
    }
}
