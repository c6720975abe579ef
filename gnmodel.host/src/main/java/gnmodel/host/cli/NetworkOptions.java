package gnmodel.host.cli;

import gnmodel.api.Spectrum;
import gnmodel.qot.gnpy.Catalogue;
import gnmodel.qot.gnpy.Loads;
import gnmodel.qot.gnpy.Topology;
import gnmodel.qot.input.Json;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Network;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A topology file, and how to make a network of it. */
final class NetworkOptions {
    /** A network that is ready to carry light. */
    record Loaded(Topology topology, Network network, Equipment equipment) {}

    @Parameters(index = "0", paramLabel = "TOPOLOGY", description = "A network in GNPy's JSON.")
    Path file;

    @Mixin
    LibraryOptions libraries;

    @Option(
            names = "--spectrum",
            paramLabel = "FILE",
            description = "The channels to launch, in place of the library's full load.")
    @Nullable
    Path spectrum;

    @Option(names = "--as-built", description = "Take the network as written, with no design.")
    boolean asBuilt;

    @Option(names = "--no-insert", description = "Set gains, but cut no fibre and add no amplifier.")
    boolean noInsert;

    Loaded load(Console console) {
        Catalogue catalogue = libraries.read(console::warn);
        Topology topology = new Topology(Json.read(file, console::warn), catalogue);
        return new Loaded(
                topology,
                asBuilt ? topology.network() : topology.designed(!noInsert),
                catalogue.library().equipment());
    }

    Spectrum spectrum(Console console, Equipment equipment) {
        return spectrum == null ? equipment.load().spectrum() : Loads.spectrum(Json.read(spectrum, console::warn));
    }
}
