package gnmodel.impl.splitstep;

import gnmodel.api.ChannelNoise;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.NonlinearNoise;
import gnmodel.impl.support.Settings;
import gnmodel.impl.support.Shares;
import gnmodel.impl.support.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Runs the simulation for several seeds and averages. */
final class MonteCarlo implements NonlinearImpairmentProvider {
    private final int seed;
    private final int runs;
    private final int symbols;
    private final double step;
    private final int memoryMb;
    private final int threads;

    MonteCarlo(SplitStep.Config config) {
        seed = config.seed();
        runs = Settings.count("runs", config.runs(), 1, 1000);
        symbols = config.symbols() == 0 ? 0 : Settings.count("symbols", config.symbols(), 64, 1 << 24);
        step = Settings.within("step", config.step(), 1e-3, 100);
        memoryMb = Settings.count("memory", config.memory(), 1, 1_000_000);
        threads = Work.threads(config.threads());
    }

    @Override
    public NonlinearNoise evaluate(NoiseRequest request) {
        int[] channels = request.channels();
        if (channels.length == 0) {
            return NonlinearNoise.of(request, List.of());
        }
        long limitBytes = Math.min(memoryMb * 1_000_000L, Runtime.getRuntime().maxMemory() / 4 * 3);
        Plan plan = new Plan(request, symbols, step, limitBytes);
        long totalSteps = runs * plan.totalSteps();
        AtomicLong done = new AtomicLong();
        Runnable stepDone = () -> request.progress().accept((double) done.incrementAndGet() / totalSteps);
        double[][][] results = new double[runs][][];
        int parallel = (int) Math.min(threads, limitBytes / plan.bytesPerRun());
        Work.forEachLong(
                runs,
                parallel,
                () -> run -> results[run] = new Transmission(
                                request, plan, new SplittableRandom(((long) seed << 32) + run), stepDone)
                        .run());

        List<ChannelNoise> noises = new ArrayList<>();
        for (int c = 0; c < channels.length; c++) {
            SummaryStatistics total = new SummaryStatistics();
            double[] shares = new double[request.link().spans().size()];
            for (double[][] result : results) {
                double[] increments = result[c];
                total.addValue(Math.max(0, Arrays.stream(increments).sum()));
                Arrays.setAll(shares, s -> shares[s] + Math.max(0, increments[s]));
            }
            ChannelNoise noise = Shares.divide(total.getMean(), shares);
            noises.add(
                    runs > 1 && total.getMean() > 0
                            ? noise.withRelativeStandardError(
                                    total.getStandardDeviation() / Math.sqrt(runs) / total.getMean())
                            : noise);
        }
        return NonlinearNoise.of(request, noises).withWarnings(plan.warnings());
    }
}
