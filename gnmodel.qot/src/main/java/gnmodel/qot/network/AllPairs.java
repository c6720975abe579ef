package gnmodel.qot.network;

import gnmodel.api.Spectrum;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.api.qot.ModelInfo;
import gnmodel.api.qot.QotEstimator;
import gnmodel.api.qot.QotReport;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;

/** Estimates the shortest path between every ordered pair of transceivers that are connected. */
public final class AllPairs {
    /** One pair's GSNR over its channels; the mean is of the values in dB. */
    public record Pair(
            String source,
            String destination,
            double lengthM,
            ModelInfo model,
            DoubleSummaryStatistics gsnrDb,
            List<String> warnings) {}

    private final List<Node> terminals;
    private final Router router;
    private final Lightpaths lightpaths;
    private final Spectrum load;

    public AllPairs(Network network, Equipment equipment, Spectrum load) {
        this.terminals = network.terminals();
        this.router = new Router(network);
        this.lightpaths = new Lightpaths(equipment);
        this.load = load;
    }

    /** The number of times that {@link #run} calls its consumer. */
    public int sources() {
        return terminals.size();
    }

    /**
     * Gives the consumer each source's pairs, in the network's order and on the calling thread. A pair whose path can
     * carry no channel is left out, and named to the other consumer from any thread.
     */
    public void run(QotEstimator estimator, int threads, Consumer<List<Pair>> results, Consumer<String> skipped) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<Future<List<Pair>>> running = new ArrayDeque<>();
        try {
            for (Node source : terminals) {
                running.add(pool.submit(() -> from(source, estimator, skipped)));
                // Working only a little ahead keeps the memory flat however large the network is.
                if (running.size() > 4 * threads) {
                    results.accept(running.remove().get());
                }
            }
            while (!running.isEmpty()) {
                results.accept(running.remove().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the estimates were interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private List<Pair> from(Node source, QotEstimator estimator, Consumer<String> skipped) {
        Function<Node, Optional<List<Node>>> paths = router.shortestFrom(source);
        List<Pair> pairs = new ArrayList<>();
        for (Node destination : terminals) {
            try {
                paths.apply(destination)
                        .map(path -> lightpaths.estimate(estimator, path, load))
                        .ifPresent(estimate -> {
                            QotReport report = estimate.report();
                            DoubleSummaryStatistics gsnrDb = report.channels().stream()
                                    .mapToDouble(ChannelQuality::gsnrDb)
                                    .summaryStatistics();
                            pairs.add(new Pair(
                                    source.uid(),
                                    destination.uid(),
                                    estimate.lengthM(),
                                    report.model(),
                                    gsnrDb,
                                    report.warnings()));
                        });
            } catch (Lightpaths.OutOfBandException e) {
                skipped.accept(e.getMessage() + "; the pair is left out");
            }
        }
        return pairs;
    }
}
