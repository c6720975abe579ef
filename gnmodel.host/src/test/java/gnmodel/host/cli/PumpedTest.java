package gnmodel.host.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gnmodel.api.Units;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PumpedTest {
    private static final String LINK = "../examples/pumped.json";

    @TempDir
    Path folder;

    private Path changed(String from, String to) throws IOException {
        assertTrue(Run.text(LINK).contains(from), from);
        return Files.writeString(folder.resolve("link.json"), Run.text(LINK).replace(from, to));
    }

    private static double worstAt(double dbm) {
        return Run.of("sweep", LINK, "--power", dbm + ":" + dbm + ":1", "--format", "json")
                .json()
                .get("gsnr_db")
                .getAsDouble();
    }

    @Test
    void theBestPowerIsATrueMaximum() {
        JsonObject result = Run.of("link", LINK, "--format", "json").json();
        double dbm = Math.rint(result.get("best_power_dbm").getAsDouble() * 1e4) / 1e4;
        assertEquals(result.get("best_gsnr_db").getAsDouble(), worstAt(dbm), 1e-4);
        assertTrue(worstAt(dbm)
                > Math.max(worstAt(Math.rint(dbm * 100 - 10) / 100), worstAt(Math.rint(dbm * 100 + 10) / 100)));
    }

    @Test
    void noLengthOfASweepBeatsTheSplit() {
        double best = Run.of("split", LINK, "--channel", 10, "--format", "json")
                .json()
                .get("gsnr_db")
                .getAsDouble();
        DoubleSummaryStatistics swept = Run.of(
                        "sweep", LINK, "--length", "0:100:20", "--channel", 10, "--format", "json")
                .result()
                .lines()
                .mapToDouble(line -> JsonParser.parseString(line)
                        .getAsJsonObject()
                        .get("gsnr_db")
                        .getAsDouble())
                .summaryStatistics();
        assertTrue(best > swept.getMax() - 0.002 && best < swept.getMax() + 0.2, best + " " + swept);
    }

    @Test
    void gainAndNoiseFigureAreReportedAndTheSpanIsDrawn() throws IOException {
        Path plot = folder.resolve("span.svg");
        JsonObject on = Run.of("link", LINK, "--channel", 10, "--plot-span", plot, "--format", "json")
                .json()
                .getAsJsonArray("channels")
                .get(0)
                .getAsJsonObject();
        Path dark = Files.writeString(
                folder.resolve("dark.json"), Run.text(LINK).replaceAll("\"power_mw\": \\d+", "\"power_mw\": 0"));
        JsonObject off = Run.of("link", dark, "--channel", 10, "--format", "json")
                .json()
                .getAsJsonArray("channels")
                .get(0)
                .getAsJsonObject();
        // By Friis's formula, the pumps and the 5 dB amplifier after them have F_eff + (F − 1)/G.
        double gain = Units.fromDb(on.get("on_off_gain_db").getAsDouble());
        double figure = Units.fromDb(on.get("effective_nf_db").getAsDouble()) + (Units.fromDb(5) - 1) / gain;
        assertEquals(
                Units.toDb(figure) - 5,
                on.get("ase_dbm").getAsDouble() - off.get("ase_dbm").getAsDouble(),
                0.002);
        assertTrue(Files.readString(plot).contains("Backward pump at 204.50 THz"));
    }

    @Test
    void whatCannotBeRightIsRefusedOrWarnedOf() throws IOException {
        Run.of("link", changed("\"power_mw\": 2", "\"power_mw\": 9"))
                .assertRefused("link.json", "span 1 ends", "above its launch power");
        Run.of("link", LINK, "--model", "isrs-gn").assertRefused("does not declare that it understands Raman pumps");
        Run.of("link", changed("\"backward\"", "\"back\""))
                .assertRefused("spans[0].pumps[0].direction", "did you mean 'backward'");
        assertTrue(Run.of(
                        "link",
                        Files.writeString(
                                folder.resolve("wide.json"),
                                Run.text("../examples/c-plus-l.json")
                                        .replaceFirst("\"channels\": \\d+", "\"channels\": 330")),
                        "--channel",
                        1,
                        "--model",
                        "closed-form-gn")
                .err()
                .contains("overstates the gain beyond 15 THz"));
    }
}
