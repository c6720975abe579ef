package gnmodel.impl.splitstep;

import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.Span;
import gnmodel.bench.Defaults;
import gnmodel.impl.fixtures.Links;
import java.util.Map;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** One run of split-step on one thread, against its bare transforms. It is in this package to read their size and number. */
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class Simulation extends Defaults {
    private final NoiseRequest request = NoiseRequest.of(
                    Link.of(Span.of(Links.km(Links.SSMF, 80)).withCount(3)), Links.comb(5, 32, 37.5))
            .withChannels(2);
    private final NonlinearImpairmentProvider model = new SplitStep().withSettings(Map.of("runs", "1", "threads", "1"));
    private final Plan plan = new Plan(request, 0, 1, Long.MAX_VALUE);

    @Benchmark
    public Object splitStep() {
        return model.evaluate(request);
    }

    /** Two polarisations, there and back, for each step. The data are zeros, since unscaled transforms would overflow. */
    @Benchmark
    public Object transforms() {
        ConcurrencyUtils.setNumberOfThreads(1);
        DoubleFFT_1D fft = new DoubleFFT_1D(plan.bins);
        double[][] field = new double[2][2 * plan.bins];
        for (long step = plan.totalSteps(); step > 0; step--) {
            for (double[] polarisation : field) {
                fft.complexInverse(polarisation, false);
                fft.complexForward(polarisation);
            }
        }
        return field;
    }
}
