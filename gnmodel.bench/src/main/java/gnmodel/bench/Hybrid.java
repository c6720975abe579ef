package gnmodel.bench;

import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.Modulation;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.Segment;
import gnmodel.api.Units;
import gnmodel.impl.egn.HybridEgn;
import gnmodel.impl.fixtures.DirectIntegral;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.hybrid.HybridGn;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;

/** All 96 channels of the reference case c-band-unequal-spans, and larger relatives of it, on one thread. */
public class Hybrid extends Defaults {
    /** What the direct evaluation needs for the 0.02 dB of hybrid-gn; {@link #check} holds it to that. */
    private static final int DIRECT_SAMPLES = 1 << 17;

    private final Reference reference = Reference.named("full-gn", "c-band-unequal-spans");
    private final NonlinearImpairmentProvider warm = new HybridGn().withSettings(ONE_THREAD);
    private final NoiseRequest all = reference.request();
    private final NoiseRequest qam = NoiseRequest.of(
            reference.link(), Links.changed(reference.spectrum(), channel -> channel.modulation(Modulation.qam(16))));
    private final NoiseRequest longer;
    private final NoiseRequest longerQam;
    private final NoiseRequest wider = NoiseRequest.of(
            withDispersion(fiber -> Curve.constant(fiber.beta2S2PerM().at(Links.CENTRE_HZ))), Links.comb(960, 32, 50));
    private final NoiseRequest shifted = NoiseRequest.of(
                    withDispersion(fiber -> Links.sloped(0, 0.1)), reference.spectrum())
            .withChannels(40);
    private final NoiseRequest finer = NoiseRequest.of(reference.link(), Links.comb(960, 3.2, 5));
    private final List<NoiseRequest> repowered;
    private final List<NoiseRequest> rippled;
    private final NoiseRequest rippledQam;
    private final NoiseRequest longerRippledQam;
    private int turn;

    public Hybrid() {
        SplittableRandom random = new SplittableRandom(1);
        longer = NoiseRequest.of(
                Link.of(Collections.nCopies(10, reference.link().spans()).stream()
                        .flatMap(List::stream)
                        .map(span -> span.withSegments(span.segments().stream()
                                .map(segment -> segment.withLengthM(segment.lengthM() * random.nextDouble(0.9, 1.1)))
                                .toList()))
                        .toList()),
                reference.spectrum());
        longerQam = NoiseRequest.of(longer.link(), qam.spectrum());
        repowered = Stream.generate(() -> NoiseRequest.of(
                        Link.of(reference.link().spans().stream()
                                .map(span -> span.withPowerOffsetDb(random.nextDouble(-1, 1)))
                                .toList()),
                        Links.changed(
                                reference.spectrum(),
                                channel -> channel.powerW(Units.fromDbm(random.nextDouble(-1, 1))))))
                .limit(64)
                .toList();
        rippled = Stream.generate(() -> NoiseRequest.of(withRipple(reference.link(), random), reference.spectrum()))
                .limit(64)
                .toList();
        rippledQam = NoiseRequest.of(withRipple(reference.link(), random), qam.spectrum());
        longerRippledQam = NoiseRequest.of(withRipple(longer.link(), random), qam.spectrum());
    }

    private static Link withRipple(Link link, SplittableRandom random) {
        return Link.of(link.spans().stream()
                .map(span -> span.withLaunchPowersW(
                        random.doubles(96, -1, 1).map(Units::fromDbm).toArray()))
                .toList());
    }

    private Link withDispersion(Function<Fiber, Curve> beta2) {
        UnaryOperator<Segment> change = segment -> Segment.of(
                        Fiber.builder(segment.fiber().name())
                                .attenuationPerM(segment.fiber().attenuationPerM())
                                .gammaPerWM(segment.fiber().gammaPerWM())
                                .beta2S2PerM(beta2.apply(segment.fiber()))
                                .build(),
                        segment.lengthM())
                .withInputLossDb(segment.inputLossDb());
        return Link.of(reference.link().spans().stream()
                .map(span ->
                        span.withSegments(span.segments().stream().map(change).toList()))
                .toList());
    }

    /** The comparison with the direct evaluation is fair only at equal accuracy. */
    void check() {
        DirectIntegral integral = new DirectIntegral(reference.link(), reference.spectrum());
        Reference.objects(reference.expected().get("expected")).forEach(row -> {
            int channel = row.get("channel").getAsInt() - 1;
            double errorDb = Units.toDbm(integral.noiseToSignal(channel, DIRECT_SAMPLES)
                            * reference.spectrum().channel(channel).powerW())
                    - row.get("coherent_nli_dbm").getAsDouble();
            if (Math.abs(errorDb) > 0.02) {
                throw new IllegalStateException("the direct evaluation is " + errorDb + " dB off");
            }
        });
    }

    @Benchmark
    public Object cold() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(all);
    }

    /** New powers for every channel and a new offset for every span. */
    @Benchmark
    public Object newPowers() {
        return warm.evaluate(repowered.get(turn++ % repowered.size()));
    }

    /** The worst case: each channel has an unrelated power on each span. */
    @Benchmark
    public Object newRipple() {
        return warm.evaluate(rippled.get(turn++ % rippled.size()));
    }

    @Benchmark
    public Object tenfoldSpans() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(longer);
    }

    /** Dispersion-shifted fibre, whose zero lies in the band. */
    @Benchmark
    public Object zeroInBandOneChannel() {
        return warm.evaluate(shifted);
    }

    /** Without a dispersion slope, which over 48 THz would put a zero in the band. */
    @Benchmark
    public Object tenfoldBand() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(wider);
    }

    /** The same band in subcarriers of 3.2 GBd. */
    @Benchmark
    public Object tenfoldSubcarriers() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(finer);
    }

    @Benchmark
    public Object egnCold() {
        return new HybridEgn().withSettings(ONE_THREAD).evaluate(qam);
    }

    @Benchmark
    public Object egnTenfoldSpans() {
        return new HybridEgn().withSettings(ONE_THREAD).evaluate(longerQam);
    }

    /** No two channels share a field table. */
    @Benchmark
    public Object rippledEgn() {
        return new HybridEgn().withSettings(ONE_THREAD).evaluate(rippledQam);
    }

    @Benchmark
    public Object rippledEgnTenfoldSpans() {
        return new HybridEgn().withSettings(ONE_THREAD).evaluate(longerRippledQam);
    }

    @Benchmark
    public Object directOneChannel() {
        return new DirectIntegral(reference.link(), reference.spectrum()).noiseToSignal(47, DIRECT_SAMPLES);
    }
}
