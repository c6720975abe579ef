package gnmodel.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small networks that must get a particular answer. Each folder's case.json says what it is about, and lists its runs. */
class ReportsTest {
    static final Path CASES = Path.of("src/test/resources/reports");

    @TempDir
    Path scratch;

    static List<Path> cases() throws IOException {
        try (Stream<Path> folders = Files.list(CASES)) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    private static List<String> texts(JsonObject step, String key) {
        return step.has(key)
                ? step.getAsJsonArray(key).asList().stream()
                        .map(JsonElement::getAsString)
                        .toList()
                : List.of();
    }

    private static Run run(List<String> words, String... more) {
        return Run.of(Stream.concat(words.stream(), Stream.of(more)).toArray());
    }

    private static Map<String, String> column(List<String> words, String key) {
        List<List<String>> rows = run(words, "--format", "csv")
                .result()
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> row.get(0), row -> row.get(rows.get(0).indexOf(key))));
    }

    /** What each match of a pattern captures in the response to a request. */
    private static List<String> found(Run run, String id, String regex) {
        return run.json().getAsJsonArray("response").asList().stream()
                .filter(response -> response.getAsJsonObject()
                        .get("response-id")
                        .getAsString()
                        .equals(id))
                .flatMap(response ->
                        Pattern.compile(regex).matcher(response.toString()).results())
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theAnswerIsRight(Path folder) throws IOException {
        for (JsonElement item : JsonParser.parseString(Files.readString(folder.resolve("case.json")))
                .getAsJsonObject()
                .getAsJsonArray("runs")) {
            JsonObject step = item.getAsJsonObject();
            List<String> words = texts(step, "args").stream()
                    .map(word -> word.contains("{scratch}")
                            ? word.replace("{scratch}", scratch.toString())
                            : word.endsWith(".json") ? folder.resolve(word).toString() : word)
                    .toList();
            Run run = run(words, "--format", "json");
            assertTrue(run.status() == 0 || texts(step, "exit").contains(Integer.toString(run.status())), run.err());
            texts(step, "says").forEach(word -> assertTrue(run.err().contains(word), word + " in " + run.err()));
            assertFalse(step.has("silent") && !run.err().isEmpty(), run.err());
            if (step.has("worst_gsnr_db")) {
                assertEquals(
                        step.get("worst_gsnr_db").getAsDouble(),
                        run.json().getAsJsonArray("channels").asList().stream()
                                .mapToDouble(channel ->
                                        channel.getAsJsonObject().get("gsnr_db").getAsDouble())
                                .min()
                                .orElseThrow(),
                        0.002);
            }
            List<String> osnrsDb = texts(step, "osnr_ase_db");
            for (int k = 0; k < osnrsDb.size(); k++) {
                assertEquals(
                        Double.parseDouble(osnrsDb.get(k)),
                        run.json()
                                .getAsJsonArray("channels")
                                .get(k)
                                .getAsJsonObject()
                                .get("osnr_ase_db")
                                .getAsDouble(),
                        0.08);
            }
            if (words.get(0).equals("requests") && run.status() == 0) {
                checkRequests(step, words, run);
            }
        }
    }

    private static void checkRequests(JsonObject step, List<String> words, Run run) {
        Map<String, String> verdicts = column(words, "verdict");
        column(words, "reason")
                .forEach((id, reason) -> assertEquals(verdicts.get(id).equals("OK"), reason.isEmpty(), id));
        if (step.has("verdicts")) {
            step.getAsJsonObject("verdicts")
                    .asMap()
                    .forEach((id, verdict) -> assertEquals(verdict.getAsString(), verdicts.get(id), id));
        }
        List<String> range = texts(step, "centres_thz");
        for (String id : range.isEmpty() ? Set.<String>of() : verdicts.keySet()) {
            for (String n : found(run, id, "\"N\":(-?\\d+),\"M\":4}")) {
                double thz = 193.1 + Integer.parseInt(n) * 0.00625;
                assertTrue(
                        thz > Double.parseDouble(range.get(0)) - 1e-9 && thz < Double.parseDouble(range.get(1)) + 1e-9,
                        id + " at " + thz);
            }
        }
        for (String key : List.of("no_common_transit", "no_common_fibre")) {
            List<String> used = texts(step, key).stream()
                    .map(id -> found(run, id, "\"node-id\":\"(" + (key.endsWith("fibre") ? "F" : "R") + " [^\"]*)"))
                    .flatMap(uids -> (key.endsWith("fibre") ? uids : uids.subList(1, uids.size() - 1)).stream())
                    .toList();
            assertEquals(used.size(), Set.copyOf(used).size(), used::toString);
        }
        if (step.has("margin_above")) {
            JsonObject above = step.getAsJsonObject("margin_above");
            Map<String, String> lower = column(
                    Stream.concat(
                                    words.stream().limit(words.size() - 1L),
                                    Stream.of(above.get("model").getAsString()))
                            .toList(),
                    "margin_db");
            column(words, "margin_db")
                    .forEach((id, db) -> assertTrue(
                            Double.parseDouble(db) - Double.parseDouble(lower.get(id))
                                    > above.get("by_db").getAsDouble(),
                            id));
        }
    }
}
