package gnmodel.api.listing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rows with the columns that describe them.
 *
 * @param <T> the type of a row
 */
public final class Table<T> {
    private final List<Column<T>> columns;
    private final List<T> rows;

    private Table(List<Column<T>> columns, List<T> rows) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
    }

    public static <T> Table<T> of(List<Column<T>> columns, List<T> rows) {
        return new Table<>(columns, rows);
    }

    public List<Column<T>> columns() {
        return columns;
    }

    public List<T> rows() {
        return rows;
    }

    /** A new map for each row, from the columns' keys to their values, as in {@link Listing#plain}. */
    public List<Map<String, @Nullable Object>> plain() {
        List<Map<String, @Nullable Object>> maps = new ArrayList<>();
        for (T row : rows) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (Column<T> column : columns) {
                if (!column.key().isEmpty()) {
                    map.put(column.key(), column.valueOf(row).orElse(null));
                }
            }
            maps.add(map);
        }
        return maps;
    }
}
