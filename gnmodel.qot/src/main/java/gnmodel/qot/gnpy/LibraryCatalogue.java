package gnmodel.qot.gnpy;

import com.google.gson.JsonObject;
import gnmodel.api.input.Text;
import gnmodel.api.input.Warning;
import gnmodel.api.io.EquipmentSources;
import gnmodel.api.io.Source;
import gnmodel.api.network.Cable;
import gnmodel.api.network.Catalogue;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.RoadmSite;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Json;
import gnmodel.qot.input.Trees;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What a topology is read with.
 *
 * @param raman whether every fibre has Raman transfer, by its own gain table or else silica's
 */
record LibraryCatalogue(Library library, boolean raman, Optional<SegmentTable> segments) implements Catalogue {
    private static final Source BUILT_IN = Source.of(
            "the built-in equipment library",
            () -> Objects.requireNonNull(LibraryCatalogue.class.getResourceAsStream("equipment.json")));

    static Equipment read(EquipmentSources sources, Consumer<Warning> warnings) {
        Map<String, Optional<Field>> configs = new HashMap<>();
        sources.amplifierConfigs()
                .forEach(file -> configs.put(file.fileName(), Optional.of(Json.read(file, warnings))));
        List<Source> files = sources.libraries().isEmpty() ? List.of(BUILT_IN) : sources.libraries();
        Library library = new Library(
                files.stream().map(file -> Json.read(file, warnings)).toList(),
                name -> configs.computeIfAbsent(
                        name,
                        missing -> files.stream()
                                .flatMap(file -> file.sibling(name).stream())
                                .findFirst()
                                .map(file -> Json.read(file, warnings))),
                sources.referencePowerDbm());
        return library.equipment().toBuilder()
                .catalogue(new LibraryCatalogue(
                        library,
                        sources.simulation()
                                .filter(file -> Loads.raman(Json.read(file, warnings)))
                                .isPresent(),
                        sources.segments().map(file -> new SegmentTable(Json.read(file, warnings), library))))
                .build();
    }

    static Optional<LibraryCatalogue> of(Equipment equipment) {
        return equipment.catalogue().filter(LibraryCatalogue.class::isInstance).map(LibraryCatalogue.class::cast);
    }

    /** Whether the equipment is still as the library gave it. */
    boolean describes(Equipment equipment) {
        Function<Equipment, List<Object>> parts = one -> List.of(
                one.load(),
                one.rules(),
                one.systemMarginDb(),
                one.designGrids(),
                one.amplifiers(),
                one.multibands(),
                one.transceivers());
        return parts.apply(equipment).equals(parts.apply(library.equipment()));
    }

    @Override
    public Set<String> fiberTypes() {
        return Collections.unmodifiableSet(library.fibers.keySet());
    }

    @Override
    public Set<String> roadmTypes() {
        return Collections.unmodifiableSet(library.roadms.keySet());
    }

    @Override
    public Cable cable(String uid, String fiberType, double lengthM, double lossDbPerKm) {
        JsonObject params = new JsonObject();
        params.addProperty("length", lengthM);
        params.addProperty("length_units", "m");
        params.addProperty("loss_coef", lossDbPerKm);
        return new Cables(library, raman)
                .read(uid, element(uid, Trees.object("type_variety", fiberType, "params", params)));
    }

    @Override
    public RoadmSite roadm(String uid, String roadmType) {
        return Roadms.read(uid, element(uid, Trees.object("type_variety", roadmType)), library, library.equipment());
    }

    private static Field element(String uid, JsonObject json) {
        return Field.root("element " + Text.quote(uid), json, warning -> {});
    }
}
