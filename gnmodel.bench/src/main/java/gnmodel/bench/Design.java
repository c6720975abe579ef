package gnmodel.bench;

import gnmodel.qot.gnpy.Catalogue;
import gnmodel.qot.gnpy.Topology;
import org.openjdk.jmh.annotations.Benchmark;

/** Parsing and designing a generated network. */
public class Design extends Defaults {
    private final Catalogue catalogue = Meshes.catalogue("");
    private final String small = Meshes.topology(225);
    private final String large = Meshes.topology(2250);

    @Benchmark
    public Object sites225() {
        return new Topology(Meshes.parse(small), catalogue).designed(true);
    }

    @Benchmark
    public Object sites2250() {
        return new Topology(Meshes.parse(large), catalogue).designed(true);
    }
}
