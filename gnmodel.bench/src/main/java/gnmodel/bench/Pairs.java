package gnmodel.bench;

import gnmodel.api.qot.QotEstimator;
import gnmodel.impl.closedform.ClosedFormGn;
import gnmodel.impl.hybrid.HybridGn;
import gnmodel.qot.estimate.ClassPathEstimator;
import gnmodel.qot.gnpy.Catalogue;
import gnmodel.qot.gnpy.Topology;
import gnmodel.qot.input.Text;
import gnmodel.qot.network.AllPairs;
import gnmodel.qot.network.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** All ordered pairs of a designed network. By default it is a generated one of 75 sites. */
@Warmup(iterations = 1, time = 8)
@Measurement(iterations = 4, time = 4)
public class Pairs extends Defaults {
    @Param("")
    public String network;

    @Param("")
    public String equipment;

    @Param({"closed-form-gn", "hybrid-gn"})
    public String model;

    @Param({"1", "2"})
    public int threads;

    private AllPairs pairs;

    @Setup
    public void design() {
        Catalogue catalogue = Meshes.catalogue(equipment);
        Network designed = new Topology(
                        Meshes.parse(network.isEmpty() ? Meshes.topology(75) : Text.read(Path.of(network))), catalogue)
                .designed(true);
        pairs = new AllPairs(
                designed,
                catalogue.library().equipment(),
                catalogue.library().equipment().load().spectrum());
    }

    /** Returns the number of routes. */
    @Benchmark
    public int all() {
        AtomicInteger routes = new AtomicInteger();
        QotEstimator estimator = new ClassPathEstimator(
                List.of(model.equals("hybrid-gn") ? new HybridGn().withSettings(ONE_THREAD) : new ClosedFormGn()));
        pairs.run(estimator, threads, some -> routes.addAndGet(some.size()), skipped -> {});
        return routes.get();
    }
}
