package gnmodel.bench;

import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Pump;
import gnmodel.api.Span;
import gnmodel.impl.fixtures.Reference;
import gnmodel.impl.hybrid.HybridGn;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** The reference case c-plus-l-five-pumps on one thread. A span keeps its solution, so each call makes a new one. */
public class Pumps extends Defaults {
    private final Reference reference = Reference.named("raman", "c-plus-l-five-pumps");
    private final Span span = reference.link().spans().get(0);

    @Benchmark
    public Object five() {
        return evaluate(span.pumps());
    }

    @Benchmark
    public Object none() {
        return evaluate(List.of());
    }

    @Benchmark
    public Object solver() {
        return span.withPumps(span.pumps()).powers(reference.spectrum());
    }

    private Object evaluate(List<Pump> pumps) {
        return new HybridGn()
                .withSettings(ONE_THREAD)
                .evaluate(NoiseRequest.of(Link.of(span.withPumps(pumps)), reference.spectrum()));
    }
}
