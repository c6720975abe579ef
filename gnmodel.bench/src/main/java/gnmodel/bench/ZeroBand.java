package gnmodel.bench;

import gnmodel.api.NoiseRequest;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.hybrid.HybridGn;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** One span of 80 km with a dispersion zero among channels of 96 GBd, with nothing cached. */
public class ZeroBand extends Defaults {
    private final Reference oBand = Reference.named("zero-band", "o-band");
    private final NoiseRequest soft =
            NoiseRequest.of(oBand.link(), Links.changed(oBand.spectrum(), channel -> channel.rollOff(0.15)));
    private final NoiseRequest oToU = Reference.named("zero-band", "o-to-u").request();

    /** 161 channels. */
    @Benchmark
    public Object oBand() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(oBand.request());
    }

    @Benchmark
    public Object oBandWithRollOff() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(soft);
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
