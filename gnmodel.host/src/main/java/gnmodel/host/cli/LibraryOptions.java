package gnmodel.host.cli;

import gnmodel.qot.gnpy.Catalogue;
import gnmodel.qot.gnpy.Library;
import gnmodel.qot.gnpy.Loads;
import gnmodel.qot.gnpy.SegmentTable;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Json;
import gnmodel.qot.input.Quantity;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The equipment and physics that every network is read with. */
public final class LibraryOptions {
    private static final String BUILT_IN = "equipment.json";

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

    /** Reads all the files. */
    public Catalogue read(Consumer<String> warnings) {
        Map<String, Optional<Field>> known = new HashMap<>();
        configs.forEach(file -> known.put(String.valueOf(file.getFileName()), Optional.of(Json.read(file, warnings))));
        Library library = new Library(
                equipment.isEmpty()
                        ? List.of(builtIn(warnings))
                        : equipment.stream()
                                .map(file -> Json.read(file, warnings))
                                .toList(),
                name -> known.computeIfAbsent(
                        name,
                        missing -> equipment.stream()
                                .map(file -> file.resolveSibling(name))
                                .filter(Files::isRegularFile)
                                .findFirst()
                                .map(file -> Json.read(file, warnings))),
                powerDbm == null
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Quantity.POWER_DBM.check("--power-dbm", powerDbm)));
        return new Catalogue(
                library,
                simulation != null && Loads.raman(Json.read(simulation, warnings)),
                Optional.ofNullable(segments).map(file -> new SegmentTable(Json.read(file, warnings), library)));
    }

    private static Field builtIn(Consumer<String> warnings) {
        try (InputStream in = Objects.requireNonNull(LibraryOptions.class.getResourceAsStream(BUILT_IN))) {
            return Json.parse(
                    "the built-in equipment library", new String(in.readAllBytes(), StandardCharsets.UTF_8), warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
