package gnmodel.workbook;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gnmodel.api.Discovery;
import gnmodel.api.io.Source;
import gnmodel.api.io.SpreadsheetWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class XlsxWriterTest {
    @Test
    void textStaysText() {
        List<Object> cells = List.of("=1+1", "<b>&Zürich", "007", 1.25, true);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Discovery.service(SpreadsheetWriter.class).write(List.of(cells), out);
        Book book = new Book(Source.of("result.xlsx", () -> new ByteArrayInputStream(out.toByteArray())));
        assertEquals(
                cells.stream().map(Object::toString).toList(),
                List.copyOf(book.sheets.get("Results").get(0).values()));
    }
}
