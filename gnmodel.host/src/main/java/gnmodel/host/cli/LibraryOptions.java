package gnmodel.host.cli;

import gnmodel.api.input.Quantity;
import gnmodel.api.io.EquipmentSources;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The equipment and physics that every network is read with. */
public final class LibraryOptions {

    @Option(
            names = "--equipment",
            paramLabel = "FILE",
            description = "An equipment library; later ones add to the first. There is a built-in one.")
    List<Path> equipment = new ArrayList<>();

    @Option(
            names = "--amplifier-config",
            paramLabel = "FILE",
            description = "An amplifier config that is not beside the library.")
    List<Path> configs = new ArrayList<>();

    @Option(
            names = "--sim-params",
            paramLabel = "FILE",
            description = "Simulation parameters, which can switch Raman transfer on.")
    @Nullable
    Path simulation;

    @Option(
            names = "--power-dbm",
            paramLabel = "X",
            description = "The reference power per channel, in place of the library's.")
    @Nullable
    Double powerDbm;

    @Option(
            names = "--segments",
            paramLabel = "FILE",
            description = "A table from fibre uid to the segments of a hybrid span.")
    @Nullable
    Path segments;

    public EquipmentSources sources() {
        EquipmentSources.Builder sources = EquipmentSources.builder()
                .libraries(equipment.stream().map(Source::of).toList())
                .amplifierConfigs(configs.stream().map(Source::of).toList());
        Optional.ofNullable(simulation).map(Source::of).ifPresent(sources::simulation);
        Optional.ofNullable(segments).map(Source::of).ifPresent(sources::segments);
        Optional.ofNullable(powerDbm)
                .ifPresent(dbm -> sources.referencePowerDbm(Quantity.POWER_DBM.check("--power-dbm", dbm)));
        return sources.build();
    }

    /** A network as written. The source is read twice, since it may hold a library too. */
    Network read(Session session, Source topology) {
        Formats formats = session.service(Formats.class);
        Equipment library = session.take(
                formats.readEquipment(sources().toBuilder().bundle(topology).build()));
        return session.take(formats.readNetwork(topology, library));
    }
}
