package gnmodel.impl.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Pump;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.impl.fixtures.DirectIntegral;
import gnmodel.impl.fixtures.Errors;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PumpsTest {
    private static final Fiber SSMF = Reference.named("raman", "two-backward-pumps")
            .link()
            .spans()
            .get(0)
            .segments()
            .get(0)
            .fiber();

    private final HybridGn model = new HybridGn();

    @Test
    void matchesTheReference() {
        Errors errors = new Errors("hybrid-gn against Sobol sampling, Raman");
        Reference.all("raman").forEach(one -> one.addNoiseErrors(model, errors));
        errors.assertWithin(0.012, 0.005);
    }

    @Test
    void followsForwardAndSecondOrderPumps() {
        Errors errors = new Errors("forward and second-order pumps");
        Spectrum spectrum = Links.comb(9, 64, 100);
        Span span = Span.of(Links.km(SSMF, 90).withPointLoss(70e3, 1));
        Map.of(
                        "forward", List.of(Pump.forward(206e12, 0.4)),
                        "second order", List.of(Pump.backward(206e12, 0.03), Pump.backward(219e12, 1.2)),
                        "second order, forward", List.of(Pump.forward(206e12, 0.03), Pump.forward(219e12, 1)))
                .forEach((name, pumps) -> compare(errors, name, Link.of(span.withPumps(pumps)), spectrum, 4, 2e8));
        errors.assertWithin(0.0075, 0.006);
    }

    /** Islands far from both axes matter here, and their four waves straddle the peak of the gain. */
    @Test
    void oneWavesProfileServesAtLowDispersion() {
        Errors errors = new Errors("pumps at low dispersion");
        Spectrum spectrum = Links.comb(31, 96, 100);
        Map.of("low", Links.sloped(-1, 0), "zero in the band", Links.sloped(0, 0.1))
                .forEach((name, beta2) -> {
                    Fiber fiber = Links.fiber(0.2, 0, 1.3)
                            .beta2S2PerM(beta2)
                            .ramanGain(SSMF.ramanGain().orElseThrow())
                            .build();
                    Link link = Link.of(Span.of(Links.km(fiber, 50)).withPumps(List.of(Pump.forward(207.5e12, 0.3))));
                    compare(errors, name, link, spectrum, 12, 5e9);
                });
        errors.assertWithin(0.013, 0.01);
    }

    @Test
    void pumpsWithoutPowerChangeNothing() {
        Errors faint = new Errors("faint pumps against none");
        Links.seeds().forEach(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Span span = randomSpan(random);
            Spectrum spectrum = Links.randomSpectrum(random, 5);
            double none = Links.noise(model, Link.of(span.withPumps(List.of())), spectrum, 2);
            assertEquals(none, Links.noise(model, withPumpPower(span, 0), spectrum, 2));
            faint.addDb("seed " + seed, Links.noise(model, withPumpPower(span, 1e-9), spectrum, 2), none);
        });
        faint.assertWithin(1e-4, 3.5e-5);
    }

    @Test
    void cuttingAPumpedFibreChangesNothing() {
        Errors errors = new Errors("a pumped fibre, cut");
        Links.seeds().forEach(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            Link link = Link.of(randomSpan(random));
            Spectrum spectrum = Links.randomSpectrum(random, 5);
            errors.addDb(
                    "seed " + seed,
                    Links.noise(model, Links.cut(link, random), spectrum, 2),
                    Links.noise(model, link, spectrum, 2));
        });
        errors.assertWithin(0.0016, 0.0005);
    }

    @Test
    void spansThatDifferOnlyInTheirPumpsKeepTheirOwnNoise() {
        Span plain = Span.of(Links.km(SSMF, 80));
        Span pumped = plain.withPumps(List.of(Pump.forward(206e12, 0.25)))
                .withCount(2)
                .withPowerOffsetDb(-1);
        Span before = plain.withPowerOffsetDb(-1);
        Spectrum spectrum = Links.comb(5, 32, 50);
        var noise = model.withSettings(Map.of("accumulation", "incoherent"));
        var both = noise.evaluate(NoiseRequest.of(Link.of(List.of(before, pumped)), spectrum))
                .channel(2);
        double first = Links.noise(noise, Link.of(before), spectrum, 2);
        double second = Links.noise(noise, Link.of(pumped), spectrum, 2);
        new Errors("a plain and a pumped span")
                .addDb("total", both.noiseToSignal(), first + second)
                .assertWithin(5e-5, 5e-5);
        new Errors("a plain span's share beside a pumped one")
                .addDb("share", both.noiseToSignalOfSpan(0), first)
                .assertWithin(0.03, 0.03);
    }

    private void compare(Errors errors, String name, Link link, Spectrum spectrum, int channel, double ridgeHz) {
        errors.addDb(
                name,
                Links.noise(model, link, spectrum, channel),
                new DirectIntegral(link, spectrum, ridgeHz).noiseToSignal(channel, 1 << 18));
    }

    private static Link withPumpPower(Span span, double powerW) {
        return Link.of(span.withPumps(
                span.pumps().stream().map(pump -> pump.withPowerW(powerW)).toList()));
    }

    private static Span randomSpan(SplittableRandom random) {
        return Span.of(
                        Links.km(SSMF, random.nextDouble(20, 70)),
                        Links.km(SSMF, random.nextDouble(20, 70)).withInputLossDb(random.nextDouble(1)))
                .withCount(random.nextInt(1, 4))
                .withPumps(List.of(
                        Pump.forward(random.nextDouble(203e12, 208e12), random.nextDouble(0.2)),
                        Pump.backward(random.nextDouble(203e12, 208e12), random.nextDouble(0.4))));
    }
}
