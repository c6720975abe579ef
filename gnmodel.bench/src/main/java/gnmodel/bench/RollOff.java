package gnmodel.bench;

import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.Spectrum;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.hybrid.HybridGn;
import org.openjdk.jmh.annotations.Benchmark;

/** The reference case c-band-unequal-spans with rectangles and with a roll-off of 0.15, on one thread. */
public class RollOff extends Defaults {
    private final Reference reference = Reference.named("full-gn", "c-band-unequal-spans");
    private final NonlinearImpairmentProvider kept = new HybridGn().withSettings(ONE_THREAD);
    private final NoiseRequest sharp = request(reference.spectrum(), 0);
    private final NoiseRequest soft = request(reference.spectrum(), 0.15);
    private final NoiseRequest sharpTouching = request(Links.comb(96, 32, 32), 0);
    private final NoiseRequest softTouching = request(Links.comb(96, 32, 32), 0.15);

    private NoiseRequest request(Spectrum spectrum, double rollOff) {
        return NoiseRequest.of(reference.link(), Links.changed(spectrum, channel -> channel.rollOff(rollOff)));
    }

    private static Object fresh(NoiseRequest request) {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(request);
    }

    @Benchmark
    public Object cold() {
        return fresh(soft);
    }

    @Benchmark
    public Object coldRectangles() {
        return fresh(sharp);
    }

    @Benchmark
    public Object warm() {
        return kept.evaluate(soft);
    }

    @Benchmark
    public Object warmRectangles() {
        return kept.evaluate(sharp);
    }

    /** The worst case: a Nyquist comb, where every slope overlaps another. */
    @Benchmark
    public Object touching() {
        return fresh(softTouching);
    }

    @Benchmark
    public Object touchingRectangles() {
        return fresh(sharpTouching);
    }
}
