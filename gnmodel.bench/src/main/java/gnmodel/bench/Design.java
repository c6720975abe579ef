package gnmodel.bench;

import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import org.openjdk.jmh.annotations.Benchmark;

/** Parsing and designing a generated network. */
public class Design extends Defaults {
    private final Equipment equipment = Meshes.equipment("");
    private final Source small = Meshes.topology(75);
    private final Source large = Meshes.topology(750);

    @Benchmark
    public Object sites75() {
        return Meshes.designed(small, equipment);
    }

    @Benchmark
    public Object sites750() {
        return Meshes.designed(large, equipment);
    }
}
