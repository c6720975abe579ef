package gnmodel.host.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.listing.Column;
import gnmodel.api.listing.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1"})
    void textThatLooksLikeAFormulaStaysTextInCsv(String name) {
        assertEquals("'" + name, Values.csv(name));
    }

    @Test
    void csvQuotesTextAndLeavesNumbersAlone() {
        assertEquals("\"a,\"\"b\"\"\n\"", Values.csv("a,\"b\"\n"));
        assertEquals("-1.5", Values.csv(-1.5));
    }

    @Test
    void aNumberThatIsNotFiniteLeavesItsCsvCellEmpty() {
        StringWriter text = new StringWriter();
        new Printer(new PrintWriter(text), Format.CSV, () -> {})
                .rows(Table.of(
                        List.of(Column.<Double>data("x", x -> x)),
                        List.of(Double.NaN, -1.5, Double.NEGATIVE_INFINITY)));
        assertEquals("x\n\n-1.5\n\n", text.toString());
    }

    @Test
    void markupStaysTextInSvg() throws Exception {
        Path file = folder.resolve("plot.svg");
        new Plot("<script> & \u0001", "x (m)", "y (s)")
                .line("a<b 😀", List.of(1.0, 2.0, 3.0), x -> x, x -> 1 / (x - 2))
                .save(file);
        String text = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement()
                .getTextContent();
        assertTrue(Stream.of("<script> & ?", "a<b 😀", "x (m)", "y (s)").allMatch(text::contains), text);
    }

    @Test
    void aTableAlignsWideCharactersAndDropsEmptyColumns() {
        List<Column<String>> columns = List.of(
                Column.text("", "name", name -> name),
                Column.number("", "none", "", 1, name -> Double.NaN),
                Column.number("", "size", "km", 1, name -> -0.01));
        assertEquals(
                List.of("name    size", "          km", "東京都   0.0", "a?b      0.0"),
                AlignedTable.lines(Table.of(columns, List.of("東京都", "a\nb"))));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("result"), "old");
        assertThrows(
                IllegalStateException.class,
                () -> OutputFile.write(file, out -> {
                    out.append("half").flush();
                    throw new IllegalStateException();
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"result"}, folder.toFile().list());
    }

    @Test
    void aProgressBarWipesItself() {
        StringWriter terminal = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(terminal), Duration.ZERO)) {
            bar.accept(0.5);
        }
        assertTrue(terminal.toString().matches("\r\\[#{20}-{20}] 50% +\r +\r"));
    }
}
