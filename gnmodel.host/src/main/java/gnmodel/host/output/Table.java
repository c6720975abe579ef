package gnmodel.host.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows with the columns that describe them. */
public record Table<T>(List<Column<T>> columns, List<T> rows) {
    /** One object for each row. */
    public JsonArray json() {
        JsonArray array = new JsonArray();
        for (T row : rows) {
            JsonObject object = new JsonObject();
            columns.forEach(column ->
                    object.add(column.key(), Values.json(column.value().apply(row))));
            array.add(object);
        }
        return array;
    }

    /** Aligned lines for a person, without the columns that have no value. */
    public List<String> lines() {
        List<Column<T>> shown = columns.stream()
                .filter(column -> !column.heading().isEmpty()
                        && rows.stream()
                                .anyMatch(row -> Values.existing(column.value().apply(row))
                                        .isPresent()))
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
            int width = cells.stream().mapToInt(Table::width).max().orElse(0);
            for (int k = 0; k < cells.size(); k++) {
                String padding = " ".repeat(width - width(cells.get(k)));
                lines.get(k)
                        .append(column.pattern().isEmpty() ? cells.get(k) + padding : padding + cells.get(k))
                        .append("  ");
            }
        }
        return lines.stream().map(line -> line.toString().stripTrailing()).toList();
    }

    private String cell(Column<T> column, T row) {
        return Values.existing(column.value().apply(row))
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
