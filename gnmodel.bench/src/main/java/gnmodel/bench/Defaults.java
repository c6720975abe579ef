package gnmodel.bench;

import gnmodel.api.Fiber;
import gnmodel.impl.fixtures.Links;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What all the benchmarks share: mean times in a 512 MB heap. On two cores the compiler needs about 8 s to settle. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx512m")
public abstract class Defaults {
    static final Map<String, String> ONE_THREAD = Map.of("threads", "1");

    static final Fiber SSMF =
            Links.fiber(0.2, 0, 1.3).beta2S2PerM(Links.sloped(-21.3, 0.14)).build();
}
