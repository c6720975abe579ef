package gnmodel.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import gnmodel.api.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"link", "split", "sweep", "fit", "route", "design", "requests", "models"})
    void everyCommandHasHelp(String command) {
        assertTrue(Run.of(command, "--help").result().contains("--format"));
        assertTrue(Run.of("--help").result().contains("  " + command + " "));
    }

    @Test
    void theThreeFormatsAgree() {
        JsonObject channel = Run.of("link", Run.LINK, "--channel", 5, "--format", "json")
                .json()
                .getAsJsonArray("channels")
                .get(0)
                .getAsJsonObject();
        assertEquals(6.87, channel.get("q_db").getAsDouble(), 0.005);
        double sumMw = Stream.of("self", "cross", "multi")
                .mapToDouble(source ->
                        Units.fromDb(channel.get("nli_" + source + "_dbm").getAsDouble()))
                .sum();
        assertEquals(channel.get("nli_dbm").getAsDouble(), Units.toDb(sumMw), 1e-9);
        List<String> csv = Run.of("--format", "CSV", "link", Run.LINK, Run.LINK, "--channel", 5)
                .result()
                .lines()
                .toList();
        assertEquals(3, csv.size());
        assertTrue(csv.get(1).contains("," + channel.get("q_db") + ","));
        assertTrue(Run.of("link", Run.LINK)
                .result()
                .contains("Worst channel: 5 at 193.4145 THz, GSNR 13.39 dB, Q 6.87 dB"));
    }

    @Test
    void whatDoesNotExistIsNull() throws IOException {
        Path linear = Files.writeString(
                folder.resolve("linear.json"),
                Run.text(Run.LINK)
                        .replaceAll("\"effective_area_um2\": \\d+", "\"gamma_per_w_km\": 0")
                        .replace("16qam", "gaussian"));
        JsonObject result = Run.of("link", linear, "--format", "json").json();
        JsonObject channel = result.getAsJsonArray("channels").get(0).getAsJsonObject();
        assertTrue(channel.get("nli_dbm").isJsonNull()
                && channel.get("q_db").isJsonNull()
                && result.get("best_power_dbm").isJsonNull());
    }

    @Test
    void aSweepFeedsAFit() {
        Path csv = folder.resolve("sweep.csv");
        assertEquals(
                "",
                Run.of(
                                "sweep",
                                Run.LINK,
                                "--power",
                                "-3:3:0.5",
                                "--channel",
                                5,
                                "--set",
                                "accumulation=partial",
                                "--format",
                                "csv",
                                "-o",
                                csv)
                        .result());
        assertEquals(
                0.15,
                Run.of("fit", csv, "--link", Run.LINK, "--format", "json")
                        .json()
                        .get("epsilon")
                        .getAsDouble(),
                1e-6);
    }

    @Test
    void aRouteTakesLooseNamesAndWaypoints() {
        JsonObject direct = Run.of(
                        "route",
                        Run.NETWORK,
                        "--from",
                        "GENEVE",
                        "--to",
                        "lyon",
                        "--trace",
                        "--transceiver",
                        "generic",
                        "--format",
                        "json")
                .json();
        assertEquals(165, direct.get("length_km").getAsDouble());
        assertEquals(
                direct.getAsJsonArray("elements").size(),
                direct.getAsJsonArray("trace").size());
        assertEquals("400G 16QAM", direct.get("best_mode").getAsString());
        assertEquals(
                1060,
                Run.of("route", Run.NETWORK, "--from", "geneve", "--to", "lyon", "--via", "milano", "--format", "json")
                        .json()
                        .get("length_km")
                        .getAsDouble());
        Run.of("route", Run.NETWORK, "--from", "trx Milamo", "--to", "lyon")
                .assertRefused("network.json", "did you mean 'trx Milano'");
    }

    @Test
    void modelsAreComparedSideBySide() {
        Run run = Run.of(
                "route",
                Run.NETWORK,
                "--from",
                "zurich",
                "--to",
                "milano",
                "--compare",
                "hybrid-gn:accumulation=incoherent,closed-form-gn");
        assertTrue(run.result().contains("hybrid-gn:accumulation=incoherent  closed-form-gn  difference"));
        assertTrue(run.err().contains("joined fibres"));
    }

    @Test
    void allPairsDoNotDependOnTheThreads() {
        String alone = Run.of("route", Run.NETWORK, "--all-pairs", "--threads", 1, "--format", "json")
                .result();
        assertEquals(20, alone.lines().count());
        assertEquals(
                alone,
                Run.of("route", Run.NETWORK, "--all-pairs", "--threads", 4, "--format", "json")
                        .result());
    }

    @Test
    void theActualLoadLeavesMoreMarginThanTheFullGrid() {
        Function<String, Double> margin = load -> {
            List<List<String>> rows = Run.of("requests", Run.NETWORK, Run.REQUESTS, "--load", load, "--format", "csv")
                    .result()
                    .lines()
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            return Double.valueOf(rows.get(1).get(rows.get(0).indexOf("margin_db")));
        };
        assertTrue(margin.apply("actual") > margin.apply("full") + 0.1);
    }

    @Test
    void aSavedDesignGivesTheSameTable() {
        Path designed = folder.resolve("designed.json");
        Run.of("design", Run.NETWORK, "-o", designed).result();
        assertEquals(
                Run.of("requests", Run.NETWORK, Run.REQUESTS).result(),
                Run.of("requests", designed, Run.REQUESTS, "--as-built").result());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            lnk                                        | Did you mean: gnmodel link
            link                                       | FILE
            link absent.json                           | absent.json: there is no such file
            link LINK --channel 10                     | from 1 to 9, but is 10
            link LINK --model exact                    | there is no model 'exact'
            link LINK --set epsilon=2                  | from 0 to 1, but is 2
            link LINK --set speed=9                    | there is no setting 'speed'
            link LINK --model isrs-gn                  | hybrid-gn
            link LINK -o absent/out.txt                | its folder does not exist
            link NETWORK                               | use the route command
            sweep LINK --power 0:10:1e-9               | limit of 10000
            sweep LINK --power 3:1:1                   | must rise
            sweep LINK --compensation 0:100:10         | a percentage
            sweep LINK --length 0:200:50               | cannot have a segment 1 of 150 km
            route NETWORK --from lyon                  | one --to for each --from
            route NETWORK --all-pairs --power-dbm NaN  | not a number
            route NETWORK --all-pairs --model nyquist-gn | Nyquist
            """)
    void badUsageExitsWith2AndSaysWhy(String line, String message) {
        Run.of((Object[]) line.replace("LINK", Run.LINK)
                        .replace("NETWORK", Run.NETWORK)
                        .split(" ", -1))
                .assertRefused(message);
    }
}
