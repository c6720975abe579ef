package gnmodel.workbook;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Text;
import gnmodel.api.io.SpreadsheetWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Saves a table. Text goes into cells of the type text, so that none is ever a formula. */
@Component
public final class XlsxWriter implements SpreadsheetWriter {
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_TEXT = 32_767;

    @Override
    public void write(Iterable<? extends List<?>> rows, OutputStream out) {
        try {
            org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "gnmodel", "1.0");
            org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Results");
            int row = 0;
            for (List<?> cells : rows) {
                if (row == MOST_ROWS) {
                    throw new InputException("a sheet holds at most " + MOST_ROWS + " rows; save these results as CSV");
                }
                for (int column = 0; column < cells.size(); column++) {
                    put(sheet, row, column, cells.get(column));
                }
                row++;
            }
            book.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void put(org.dhatim.fastexcel.Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof Boolean flag) {
            sheet.value(row, column, flag);
        } else if (cell.toString().length() > LONGEST_TEXT) {
            throw new InputException(Text.quote(cell.toString()) + " is longer than the " + LONGEST_TEXT
                    + " characters of a cell; save these results as CSV");
        } else if (!cell.toString().isEmpty()) {
            sheet.value(row, column, cell.toString());
        }
    }
}
