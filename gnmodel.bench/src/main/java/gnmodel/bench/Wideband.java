package gnmodel.bench;

import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.RamanGain;
import gnmodel.api.Span;
import gnmodel.impl.fixtures.Links;
import gnmodel.impl.hybrid.HybridGn;
import gnmodel.impl.isrs.IsrsGn;
import java.util.Collections;
import org.openjdk.jmh.annotations.Benchmark;

/** 251 channels of 40 GBd over six spans of 100 km, on one thread with nothing cached. */
public class Wideband extends Defaults {
    private final NoiseRequest plain = request(SSMF);
    private final NoiseRequest raman = request(Links.fiber(0.2, 0, 1.3)
            .beta2S2PerM(SSMF.beta2S2PerM())
            .ramanGain(RamanGain.triangular(0.028e-15))
            .build());

    private static NoiseRequest request(Fiber fiber) {
        return NoiseRequest.of(
                Link.of(Collections.nCopies(6, Span.of(Links.km(fiber, 100)))), Links.comb(251, 40.004, 40.005));
    }

    @Benchmark
    public Object isrs() {
        return new IsrsGn().evaluate(raman);
    }

    @Benchmark
    public Object hybridPlain() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(plain);
    }

    @Benchmark
    public Object hybridRaman() {
        return new HybridGn().withSettings(ONE_THREAD).evaluate(raman);
    }
}
