package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The files and the model bundle that a user of the release has still give the release's answers. */
class ReleasedFilesIT {
    private static final String FILES = "src/test/resources/release-1.0.0";

    /** Leaves room for sums taken in another order, and for no change to a model. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvFileSource(files = FILES + "/commands.csv")
    void theAnswerIsTheReleases(String answer, String command) throws Exception {
        Path output = folder.resolve(answer);
        ProcessBuilder builder = Program.gnmodel(Path.of(FILES), command.split(" ", -1));
        // The release read the roll-off and took the pulses for rectangles.
        String rectangles = Files.writeString(
                        folder.resolve("spectrum.json"),
                        Files.readString(Path.of(FILES, "spectrum.json")).replace("0.15", "0"))
                .toString();
        builder.command().replaceAll(word -> word.equals("spectrum.json") ? rectangles : word);
        builder.command().addAll(List.of("--format", "json", "-o", output.toString()));
        Program.run(builder, 0);
        JsonObject released = JsonParser.parseString(Files.readString(Path.of(FILES, "answers", answer)))
                .getAsJsonObject();
        released.remove("model_version");
        released.remove("warnings");
        JsonObject now = JsonParser.parseString(Files.readString(output)).getAsJsonObject();
        if (command.startsWith("link link.json")) {
            // This link has Raman transfer. The release took its peak from the cubic law; it is now searched for, to
            // 0.005 dB.
            for (String key : List.of("best_power_dbm", "best_gsnr_db", "best_q_db")) {
                assertEquals(released.remove(key).getAsDouble(), now.get(key).getAsDouble(), 0.005, key);
            }
        }
        assertHolds(released, now, answer);
    }

    /** A later version may add keys. */
    private static void assertHolds(JsonElement released, JsonElement now, String where) {
        if (released instanceof JsonObject before && now instanceof JsonObject after) {
            for (String key : before.keySet()) {
                assertTrue(after.has(key), where + " has no " + key);
                assertHolds(before.get(key), after.get(key), where + "/" + key);
            }
        } else if (released instanceof JsonArray before && now instanceof JsonArray after) {
            assertEquals(before.size(), after.size(), where);
            for (int k = 0; k < before.size(); k++) {
                assertHolds(before.get(k), after.get(k), where + "/" + k);
            }
        } else if (isNumber(released) && isNumber(now)) {
            // A level of 0 dB has rounding errors too.
            double scale = Math.max(Math.abs(released.getAsDouble()), where.matches(".*_dbm?") ? 1 : 0);
            assertEquals(released.getAsDouble(), now.getAsDouble(), RELATIVE_TOLERANCE * scale, where);
        } else {
            assertEquals(released, now, where);
        }
    }

    private static boolean isNumber(JsonElement json) {
        return json instanceof JsonPrimitive value && value.isNumber();
    }
}
