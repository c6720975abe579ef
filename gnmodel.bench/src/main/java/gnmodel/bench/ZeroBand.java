package gnmodel.bench;

import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.hybrid.HybridGn;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** One span of 80 km with a dispersion zero among channels of 96 GBd, with nothing cached. */
public class ZeroBand extends Defaults {
    private final Reference oBand = Reference.named("zero-band", "o-band");
    private final NoiseRequest soft =
            NoiseRequest.of(oBand.link(), Links.changed(oBand.spectrum(), channel -> channel.rollOff(0.15)));
    private final NoiseRequest oToU = Reference.named("zero-band", "o-to-u").request();
    private final NoiseRequest twoZeros = NoiseRequest.of(
                    Link.of(Span.of(half(-0.5), half(0.5))), Links.comb(161, 96, 100))
            .withChannels(0, 40, 80, 120, 160);

    private static Segment half(double beta2) {
        return Links.km(
                Links.fiber(0.33, 0, 1.8).beta2S2PerM(Links.sloped(beta2, 0.07)).build(), 40);
    }

    /** 161 channels. */
    @Benchmark
    public Object oBand() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(oBand.request());
    }

    @Benchmark
    public Object oBandWithRollOff() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(soft);
    }

    /** The time for each channel, where two fibres with different zeros force sampling. */
    @Benchmark
    @OperationsPerInvocation(5)
    public double sampledChannel() {
        return new HybridGn()
                .withSettings(ONE_THREAD)
                .evaluate(twoZeros)
                .channel(80)
                .relativeStandardError()
                .orElseThrow();
    }

    /** 589 channels with Raman transfer. */
    @Benchmark
    public Object oToU() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(oToU);
    }

    @Benchmark
    public Object oToUOnTwoThreads() {
        return new HybridGn().withSettings(Map.of("threads", "2")).evaluate(oToU);
    }
}
