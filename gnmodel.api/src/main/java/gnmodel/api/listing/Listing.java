package gnmodel.api.listing;

import gnmodel.api.qot.ModelInfo;
import gnmodel.api.qot.QotReport;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One result: the facts that hold for all of it, in order, and its main table. */
public final class Listing {
    private final Map<String, @Nullable Object> facts;
    private final String tableKey;
    private final Table<?> table;

    private Listing(Map<String, @Nullable Object> facts, String tableKey, Table<?> table) {
        this.facts = facts;
        this.tableKey = Objects.requireNonNull(tableKey);
        this.table = Objects.requireNonNull(table);
    }

    /** A table, under its key in JSON, with no facts yet. */
    public static Listing of(String tableKey, Table<?> table) {
        return new Listing(new LinkedHashMap<>(), tableKey, table);
    }

    /** This result with one more fact, whose value is of a kind that a {@link Column} may give. */
    public Listing with(String key, Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(facts);
        more.put(key, Plain.of(value));
        return new Listing(more, tableKey, table);
    }

    /** This result with the facts {@code model} and {@code model_version}. */
    public Listing withModel(ModelInfo model) {
        return with("model", model.name()).with("model_version", model.version());
    }

    Listing withReport(QotReport report) {
        return withModel(report.model()).with("warnings", report.warnings());
    }

    /** A new map of the facts, with values as in {@link #plain}. */
    public Map<String, @Nullable Object> facts() {
        return new LinkedHashMap<>(facts);
    }

    public Table<?> table() {
        return table;
    }

    /** A new map of the facts and the table, for a JSON library. It holds only maps, lists, text, finite numbers, Booleans, and null for a value that does not exist. */
    public Map<String, @Nullable Object> plain() {
        Map<String, @Nullable Object> all = facts();
        all.put(tableKey, table.plain());
        return all;
    }
}
