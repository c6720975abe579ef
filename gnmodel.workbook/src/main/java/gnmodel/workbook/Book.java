package gnmodel.workbook;

import gnmodel.api.input.InputException;
import gnmodel.api.io.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;

/** The cells of a workbook as text, by sheet, row and column. Rows and columns count from 0, and only filled cells are kept. */
final class Book {
    /** Stands for a cell whose formula failed, or was never worked out. */
    static final String NO_VALUE = "#NO VALUE";

    private static final int MOST_CELLS = 500_000;
    private static final int MOST_PLACES = 20_000_000;
    private static final int MOST_XLS_BYTES = 8_000_000;
    private static final int MOST_UNPACKED_BYTES = 40_000_000;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLE = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};

    final String name;
    final Map<String, NavigableMap<Integer, NavigableMap<Integer, String>>> sheets = new LinkedHashMap<>();

    private int cells;
    private long places;

    /** The content decides between the two kinds, since files get renamed. */
    Book(Source source) {
        name = source.name();
        byte[] bytes = source.bytes();
        try {
            if (startsWith(bytes, ZIP)) {
                readXlsx(bytes);
            } else if (startsWith(bytes, OLE)) {
                readXls(bytes);
            } else {
                throw new InputException(name, "is not an .xls or .xlsx workbook, whatever its name");
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(
                    name, "cannot be read as a workbook; it may be damaged, or protected by a password", e);
        }
    }

    static boolean isWorkbook(Source source) {
        if (source.name().matches("(?is).*\\.xls[xm]?")) {
            return true;
        }
        byte[] bytes = source.bytes();
        return startsWith(bytes, ZIP) || startsWith(bytes, OLE);
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }

    private void readXls(byte[] bytes) throws IOException {
        require(
                bytes.length <= MOST_XLS_BYTES,
                "is larger than the limit of " + MOST_XLS_BYTES / 1_000_000 + " MB for .xls; save it as .xlsx");
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            workbook.forEach(sheet -> {
                sheets.put(sheet.getSheetName(), new TreeMap<>());
                sheet.forEach(row -> row.forEach(cell -> put(
                        sheet.getSheetName(),
                        row.getRowNum(),
                        cell.getColumnIndex(),
                        switch (cell.getCellType() == CellType.FORMULA
                                ? cell.getCachedFormulaResultType()
                                : cell.getCellType()) {
                            case NUMERIC -> number(cell.getNumericCellValue());
                            case STRING -> cell.getStringCellValue();
                            case BOOLEAN -> Boolean.toString(cell.getBooleanCellValue());
                            case ERROR -> NO_VALUE;
                            default -> "";
                        })));
            });
        }
    }

    private void readXlsx(byte[] bytes) throws IOException {
        requireModest(bytes);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
                sheets.put(sheet.getName(), new TreeMap<>());
                try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    rows.forEach(row -> {
                        places += row.getCellCount();
                        require(places <= MOST_PLACES, "spreads over more than the limit of " + MOST_PLACES + " cells");
                        row.stream()
                                .filter(Objects::nonNull)
                                .forEach(cell ->
                                        put(sheet.getName(), row.getRowNum() - 1, cell.getColumnIndex(), text(cell)));
                    });
                }
            }
        }
    }

    private static String text(org.dhatim.fastexcel.reader.Cell cell) {
        Object value = cell.getValue();
        if (cell.getType() == org.dhatim.fastexcel.reader.CellType.ERROR
                || (value == null && cell.getFormula() != null && cell.getRawValue() == null)) {
            return NO_VALUE;
        }
        return value instanceof BigDecimal decimal ? number(decimal.doubleValue()) : Objects.toString(value, "");
    }

    /** The sizes that an archive states may be false, so it is unpacked into nothing first. */
    private void requireModest(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            long unpacked = 0;
            byte[] buffer = new byte[1 << 16];
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        unpacked += count;
                        require(
                                unpacked <= MOST_UNPACKED_BYTES,
                                "unpacks to more than the limit of " + MOST_UNPACKED_BYTES / 1_000_000 + " MB");
                    }
                }
            }
        }
    }

    /** With the 15 digits that a spreadsheet shows, so that a whole number has no point. */
    private static String number(double value) {
        return new BigDecimal(value, new MathContext(15)).stripTrailingZeros().toPlainString();
    }

    private void put(String sheet, int row, int column, String value) {
        String text = value.replace('\u00a0', ' ').strip();
        if (!text.isEmpty()) {
            require(++cells <= MOST_CELLS, "holds more than the limit of " + MOST_CELLS + " filled cells");
            Objects.requireNonNull(sheets.get(sheet))
                    .computeIfAbsent(row, unused -> new TreeMap<>())
                    .put(column, text);
        }
    }

    private void require(boolean holds, String problem) {
        if (!holds) {
            throw new InputException(name, problem);
        }
    }
}
