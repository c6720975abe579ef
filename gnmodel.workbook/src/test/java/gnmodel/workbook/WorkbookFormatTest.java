package gnmodel.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gnmodel.api.Discovery;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Warning;
import gnmodel.api.io.EquipmentSources;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookFormatTest {
    private static final Formats FORMATS = Discovery.service(Formats.class);
    private static final NetworkPlanner PLANNER = Discovery.service(NetworkPlanner.class);

    private final List<Warning> warnings = new ArrayList<>();

    /** The topology and the requests as JSON. */
    private List<JsonObject> converted(Source source) {
        Network network = FORMATS.readNetwork(
                        source, FORMATS.readEquipment(EquipmentSources.of()).value())
                .report(warnings::add);
        StringWriter topology = new StringWriter();
        FORMATS.writeNetwork(network, topology, false);
        StringWriter requests = new StringWriter();
        FORMATS.writeRequests(
                FORMATS.readRequests(source, PLANNER.design(network).value()).report(warnings::add), requests);
        JsonObject json = JsonParser.parseString(topology.toString()).getAsJsonObject();
        json.remove("network_name");
        return List.of(json, JsonParser.parseString(requests.toString()).getAsJsonObject());
    }

    private static JsonObject params(JsonObject topology, String uid) {
        return topology.getAsJsonArray("elements").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(element -> element.get("uid").getAsString().equals(uid))
                .findFirst()
                .orElseThrow()
                .getAsJsonObject("params");
    }

    @Test
    void theExampleReadsQuietlyAndItsSegmentsRunBothWays() {
        List<JsonObject> json = converted(Source.of(Grid.EXAMPLE));
        assertEquals(List.of(), warnings);
        Map.of(
                        "fiber (Lausanne → Bern)-LB",
                        40.0,
                        "fiber (Lausanne → Bern)-LB segment 2",
                        65.0,
                        "fiber (Bern → Lausanne)-LB",
                        65.0,
                        "fiber (Bern → Lausanne)-LB segment 2",
                        40.0,
                        "fiber (Genève → Lausanne)-GL",
                        70.0,
                        "fiber (Lausanne → Genève)-GL",
                        71.5)
                .forEach((uid, km) ->
                        assertEquals(km, params(json.get(0), uid).get("length").getAsDouble(), 1e-9, uid));
        assertEquals(
                0.15,
                params(json.get(0), "fiber (Bern → Lausanne)-LB splice 1")
                        .get("loss")
                        .getAsDouble());
        assertEquals(3, json.get(1).getAsJsonArray("path-request").size());
        assertEquals(1, json.get(1).getAsJsonArray("synchronization").size());
        assertTrue(
                json.get(1).toString().matches(".*roadm Zürich.*STRICT.*roadm Milano.*STRICT.*"),
                json.get(1)::toString);
    }

    static Stream<Named<Consumer<Grid>>> habits() {
        return Stream.of(
                Named.of("none", grid -> {}),
                Named.of("spaces", grid -> eachRow(grid, row -> row.replaceAll(text -> " " + text + "\u00a0"))),
                Named.of(
                        "decimal commas",
                        grid -> eachRow(
                                grid,
                                row -> row.replaceAll(
                                        text -> text.matches("\\d+\\.\\d\\d?") ? text.replace('.', ',') : text))),
                Named.of(
                        "capitals in headings",
                        grid -> grid.sheets
                                .values()
                                .forEach(rows -> rows.subList(0, 5)
                                        .forEach(row -> row.replaceAll(text -> text.toUpperCase(Locale.ROOT))))),
                Named.of(
                        "small letters in types",
                        grid -> eachRow(
                                grid,
                                row -> row.replaceAll(text -> text.matches("ROADM|ILA|FUSED|SSMF|G654E")
                                        ? text.toLowerCase(Locale.ROOT)
                                        : text))),
                Named.of(
                        "capitals in types",
                        grid -> eachRow(
                                grid,
                                row -> row.replaceAll(text ->
                                        text.matches("std_.*|generic") ? text.toUpperCase(Locale.ROOT) : text))),
                Named.of(
                        "names of sheets",
                        grid -> List.copyOf(grid.sheets.keySet())
                                .forEach(name -> grid.sheets.put(
                                        name.toUpperCase(Locale.ROOT) + " ", grid.sheets.remove(name)))),
                Named.of(
                        "blank rows",
                        grid -> List.of("Nodes", "Links", "Service")
                                .forEach(name -> grid.rows(name).add(6, new ArrayList<>()))),
                Named.of(
                        "headings at the top",
                        grid -> grid.sheets
                                .values()
                                .forEach(rows -> rows.subList(0, 3).clear())),
                Named.of(
                        "headings far down",
                        grid -> grid.sheets
                                .values()
                                .forEach(rows -> rows.addAll(0, Collections.nCopies(30, List.of())))),
                Named.of(
                        "a first column of remarks",
                        grid -> eachRow(grid, row -> row.add(0, row.size() > 1 ? "checked" : ""))));
    }

    private static void eachRow(Grid grid, Consumer<List<String>> edit) {
        grid.sheets.values().forEach(rows -> rows.forEach(edit));
    }

    @ParameterizedTest
    @MethodSource("habits")
    void howItWasTypedAndSavedChangesNothing(Consumer<Grid> habit) throws IOException {
        Grid grid = new Grid();
        habit.accept(grid);
        List<JsonObject> clean = converted(Source.of(Grid.EXAMPLE));
        assertEquals(clean, converted(grid.xlsx()));
        assertEquals(clean, converted(grid.xls()));
        assertEquals(
                List.of(),
                warnings.stream().filter(warning -> !warning.isNotice()).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "Links, C7, seventy",
        "Links, C7, -70",
        "Links, D6, SMF99",
        "Links, B6, Atlantis",
        "Nodes, A7, Lyon",
        "Nodes, E6, north",
        "Segments, D6, glass",
        "Segments, F6, 0.3",
        "Links, C8, 140",
        "Eqpt, C6, loud",
        "Service, B6, Atlantis",
        "Service, D6, fancy",
        "Service, E8, 9G",
        "Service, J8, Atlantis",
        "Service, F6, wide"
    })
    void anErrorNamesTheSheetTheCellAndTheValue(String sheet, String cell, String value) throws IOException {
        Source source = new Grid().set(sheet, cell, value).xlsx();
        String message =
                assertThrows(InputException.class, () -> converted(source)).getMessage();
        for (String part : List.of("plan.xlsx", sheet, "cell " + cell, value)) {
            assertTrue(message.contains(part), message);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Service, A8, '', cell A8",
        "Links, E5, lineic at, lineic att",
        "Nodes, G8, ILLA, ILLA",
        "Service, K8, perhaps, perhaps"
    })
    void nothingIsDroppedInSilence(String sheet, String cell, String value, String words) throws IOException {
        converted(new Grid().set(sheet, cell, value).xlsx());
        assertTrue(
                warnings.stream()
                        .anyMatch(warning ->
                                !warning.isNotice() && warning.toString().contains(words)),
                warnings::toString);
    }

    @Test
    void aDamagedWorkbookGetsAMessage() throws IOException {
        Random random = new Random(16);
        for (byte[] whole :
                List.of(Files.readAllBytes(Grid.EXAMPLE), new Grid().xls().bytes())) {
            for (int i = 0; i < 20; i++) {
                byte[] part = Arrays.copyOf(whole, 1 + random.nextInt(whole.length / 2));
                InputException error = assertThrows(
                        InputException.class,
                        () -> converted(Source.of("half.xlsx", () -> new ByteArrayInputStream(part))));
                assertEquals("half.xlsx", error.place());
            }
        }
    }
}
