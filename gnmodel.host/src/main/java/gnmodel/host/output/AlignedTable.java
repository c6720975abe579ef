package gnmodel.host.output;

import gnmodel.api.listing.Column;
import gnmodel.api.listing.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A table as aligned lines for a person. */
public final class AlignedTable {
    private AlignedTable() {}

    /** The columns that have no value are left out. */
    public static <T> List<String> lines(Table<T> table) {
        List<T> rows = table.rows();
        List<Column<T>> shown = table.columns().stream()
                .filter(column -> !column.heading().isEmpty()
                        && rows.stream().anyMatch(row -> column.valueOf(row).isPresent()))
                .toList();
        boolean hasUnits = shown.stream().anyMatch(column -> !column.unit().isEmpty());
        List<StringBuilder> lines = Stream.generate(StringBuilder::new)
                .limit(rows.size() + (hasUnits ? 2L : 1L))
                .toList();
        for (Column<T> column : shown) {
            List<String> cells = new ArrayList<>(List.of(Values.printable(column.heading())));
            if (hasUnits) {
                cells.add(column.unit());
            }
            rows.forEach(row -> cells.add(cell(column, row)));
            int width = cells.stream().mapToInt(AlignedTable::width).max().orElse(0);
            for (int k = 0; k < cells.size(); k++) {
                String padding = " ".repeat(width - width(cells.get(k)));
                lines.get(k)
                        .append(column.pattern().isEmpty() ? cells.get(k) + padding : padding + cells.get(k))
                        .append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    private static <T> String cell(Column<T> column, T row) {
        return column.valueOf(row)
                .map(value -> value instanceof Double number
                        ? Values.formatted(number, column.pattern())
                        : Values.printable(value.toString()))
                .orElse(column.pattern().isEmpty() ? "" : "-");
    }

    /** Terminals give East Asian characters two cells, and combining accents none. */
    private static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean wide = (c >= 0x2e80 && c <= 0xd7a3) || (c >= 0xff01 && c <= 0xff60);
            width += wide ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
        }
        return width;
    }
}
