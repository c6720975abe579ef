package gnmodel.bench;

import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.Spectrum;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.nyquist.NyquistGn;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** One channel of the transatlantic link. The model caches nothing. */
public class Nyquist extends Defaults {
    private final Reference reference = Reference.named("nyquist", "transatlantic-45-55");
    private final NonlinearImpairmentProvider contour = new NyquistGn();
    private final NonlinearImpairmentProvider panels =
            contour.withSettings(Map.of("method", "panels", "rule", "simpson", "nodes", "10"));
    private final NoiseRequest nine = request(9, 60);
    private final NoiseRequest wide = request(125, 60);
    private final NoiseRequest widest = request(401, 60);
    private final NoiseRequest longest = request(9, 600);

    private NoiseRequest request(int channels, int spans) {
        return NoiseRequest.of(
                        Link.of(reference.link().spans().get(0).withCount(spans)),
                        Spectrum.comb(reference.spectrum().channel(4), channels, 32e9))
                .withChannels(channels / 2);
    }

    @Benchmark
    public Object contour9() {
        return contour.evaluate(nine);
    }

    @Benchmark
    public Object contour125() {
        return contour.evaluate(wide);
    }

    @Benchmark
    public Object contour401() {
        return contour.evaluate(widest);
    }

    @Benchmark
    public Object contour600Spans() {
        return contour.evaluate(longest);
    }

    @Benchmark
    public Object panels9() {
        return panels.evaluate(nine);
    }

    @Benchmark
    @Warmup(iterations = 1)
    @Measurement(iterations = 3)
    public Object panels125() {
        return panels.evaluate(wide);
    }
}
