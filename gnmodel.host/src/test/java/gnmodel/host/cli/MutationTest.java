package gnmodel.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a valid file, a run ends in finite numbers or in an error that names a file. */
class MutationTest {
    private static final int ROUNDS = Integer.getInteger("mutations", 60);
    private static final List<JsonElement> ODD =
            JsonParser.parseString("""
            [null, true, "", " ", "x", "NaN", "1e999", "../x", "\\u0000", [], [null], [[]], [1, 2], {}, {"a": 1},
             0, -0.0, -1, 0.5, 1, 2, 1e-320, 1e-30, 1e-9, 49, 99, -99, 999, 1e9, 1e30, 1e308, -1e308, 2147483648]
            """).getAsJsonArray().asList();

    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        String route = "route " + Run.NETWORK + " --from geneve --to milano --transceiver generic --spacing-ghz 50";
        return Stream.of(
                Arguments.of(Run.LINK, "link FILE"),
                Arguments.of(Run.LINK, "split FILE --model nyquist-gn"),
                Arguments.of(Run.LINK, "link FILE --model closed-form-gn"),
                Arguments.of("../examples/c-plus-l.json", "link FILE --model isrs-gn --channel 1"),
                Arguments.of("../examples/c-plus-l.json", "link FILE --channel 1"),
                Arguments.of(Run.NETWORK, "route FILE --from geneve --to milano"),
                Arguments.of("../examples/pumped.json", "link FILE --model closed-form-gn --channel 1"),
                Arguments.of(Run.NETWORK, "design FILE"),
                Arguments.of(Run.LIBRARY, route + " --equipment FILE --model closed-form-gn"),
                Arguments.of(
                        "../examples/segments.json",
                        "route " + Run.NETWORK + " --from lyon --to geneve --segments FILE"),
                Arguments.of(Run.REQUESTS, "requests " + Run.NETWORK + " FILE --model closed-form-gn"),
                Arguments.of(Run.REQUESTS, "requests " + Run.NETWORK + " FILE --model closed-form-gn --load actual"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void changedJsonNeverCrashes(String sample, String command) throws IOException {
        SplittableRandom random = new SplittableRandom(command.hashCode());
        String text = Run.text(sample);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            JsonElement root = JsonParser.parseString(text);
            for (int changes = random.nextInt(1, 3); changes > 0; changes--) {
                List<Runnable> edits = new ArrayList<>();
                collect(root, random, edits);
                edits.get(random.nextInt(edits.size())).run();
            }
            statuses.add(check(
                    command,
                    round % 10 == 0 ? garbled(text, random) : root.toString().getBytes(StandardCharsets.UTF_8)));
        }
        assertEquals(Set.of(0, 2), statuses);
    }

    @Test
    void changedCsvNeverCrashes() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Set<Integer> statuses = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            statuses.add(check(
                    "fit FILE --modulation 16qam",
                    garbled("power_dbm,q_db\n-4,4.9\n-2,6.2\n0,6.9\n2,6.5\n4,4.6\n", random)));
        }
        assertEquals(Set.of(0, 2), statuses);
    }

    private int check(String command, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("changed.json"), content);
        Run run = Run.of(Stream.of((command + " --format json").split(" ", -1))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray());
        Supplier<String> context = () -> run.err() + new String(content, StandardCharsets.UTF_8);
        if (run.status() == 0) {
            assertTrue(new GsonBuilder()
                    .setStrictness(Strictness.STRICT)
                    .create()
                    .fromJson(run.out(), JsonElement.class)
                    .isJsonObject());
            assertFalse(
                    Pattern.compile("\"(gsnr_db|signal_dbm|ase_w|residual_db)\":null")
                            .matcher(run.out())
                            .find(),
                    context);
        } else {
            assertEquals(2, run.status(), context);
            assertTrue(
                    Pattern.compile("error: .*(\\.json|--transceiver): ")
                            .matcher(run.err())
                            .find(),
                    context);
            assertFalse(
                    Pattern.compile("Exception|(?<!')NaN").matcher(run.err()).find(), context);
        }
        return run.status();
    }

    private static byte[] garbled(String text, SplittableRandom random) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        String likely = "0123456789,;.-e\"\n";
        bytes[random.nextInt(bytes.length)] =
                (byte) (random.nextBoolean() ? random.nextInt(256) : likely.charAt(random.nextInt(likely.length())));
        return random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    private static void collect(JsonElement parent, SplittableRandom random, List<Runnable> edits) {
        if (parent instanceof JsonObject object) {
            for (String key : object.keySet()) {
                edits.add(() -> object.remove(key));
                edits.addAll(Collections.nCopies(3, () -> object.add(key, changed(object.get(key), random))));
                collect(object.get(key), random, edits);
            }
        } else if (parent instanceof JsonArray array) {
            IntStream.range(0, array.size()).forEach(k -> {
                edits.add(() -> array.remove(k));
                edits.add(() -> array.add(array.get(k).deepCopy()));
                edits.add(() -> array.set(k, changed(array.get(k), random)));
                collect(array.get(k), random, edits);
            });
        }
    }

    private static JsonElement changed(JsonElement value, SplittableRandom random) {
        return value instanceof JsonPrimitive number && number.isNumber() && random.nextBoolean()
                ? new JsonPrimitive(number.getAsBigDecimal().scaleByPowerOfTen(random.nextInt(-3, 3)))
                : ODD.get(random.nextInt(ODD.size())).deepCopy();
    }
}
