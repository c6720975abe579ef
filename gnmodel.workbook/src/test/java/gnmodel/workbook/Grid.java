package gnmodel.workbook;

import gnmodel.api.io.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** A workbook's cells, to be edited and saved again in another way. */
final class Grid {
    static final Path EXAMPLE = Path.of("../examples/network.xlsx");

    final Map<String, List<List<String>>> sheets = new LinkedHashMap<>();

    Grid() {
        new Book(Source.of(EXAMPLE)).sheets.forEach((name, rows) -> {
            sheets.put(name, new ArrayList<>());
            rows.forEach((row, cells) -> cells.forEach((column, text) -> set(name, row, column, text)));
        });
    }

    List<List<String>> rows(String sheet) {
        return Objects.requireNonNull(sheets.get(sheet));
    }

    /** @param cell such as C7 */
    Grid set(String sheet, String cell, String text) {
        set(sheet, Integer.parseInt(cell.substring(1)) - 1, cell.charAt(0) - 'A', text);
        return this;
    }

    private void set(String sheet, int row, int column, String text) {
        List<List<String>> rows = rows(sheet);
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        while (rows.get(row).size() <= column) {
            rows.get(row).add("");
        }
        rows.get(row).set(column, text);
    }

    /** Every number is stored as text. */
    Source xlsx() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (org.dhatim.fastexcel.Workbook book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            sheets.forEach((name, rows) -> {
                org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet(name);
                for (int r = 0; r < rows.size(); r++) {
                    for (int c = 0; c < rows.get(r).size(); c++) {
                        sheet.value(r, c, rows.get(r).get(c));
                    }
                }
            });
        }
        return Source.of("plan.xlsx", () -> new ByteArrayInputStream(out.toByteArray()));
    }

    /** Every number is a formula. */
    Source xls() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            sheets.forEach((name, rows) -> {
                org.apache.poi.ss.usermodel.Sheet sheet = book.createSheet(name);
                for (int r = 0; r < rows.size(); r++) {
                    org.apache.poi.ss.usermodel.Row row = sheet.createRow(r);
                    for (int c = 0; c < rows.get(r).size(); c++) {
                        String text = rows.get(r).get(c);
                        if (text.matches("[0-9.]+")) {
                            row.createCell(c).setCellFormula(text + "*2/2");
                        } else {
                            row.createCell(c).setCellValue(text);
                        }
                    }
                }
            });
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(out);
        }
        return Source.of("plan.xls", () -> new ByteArrayInputStream(out.toByteArray()));
    }
}
