package gnmodel.bench;

import gnmodel.qot.gnpy.Catalogue;
import gnmodel.qot.gnpy.Topology;
import org.openjdk.jmh.annotations.Benchmark;

/** Parsing and designing a generated network. */
public class Design extends Defaults {
    private final Catalogue catalogue = Meshes.catalogue("");
    private final String small = Meshes.topology(75);
    private final String large = Meshes.topology(750);

    @Benchmark
    public Object sites75() {
        return new Topology(Meshes.parse(small), catalogue).designed(true);
    }

    @Benchmark
    public Object sites750() {
        return new Topology(Meshes.parse(large), catalogue).designed(true);
    }
}
