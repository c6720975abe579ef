package gnmodel.host.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints a command's results in one format. */
public final class Printer {
    private final PrintWriter out;
    private final Format format;
    private final Runnable guard;
    private String csvHeader = "";

    /** The guard runs before anything is printed, and may throw to prevent it. */
    public Printer(PrintWriter out, Format format, Runnable guard) {
        this.guard = guard;
        this.out = out;
        this.format = format;
    }

    public Format format() {
        return format;
    }

    /** A sentence that only the table format has. */
    public void say(String line) {
        if (format == Format.TABLE) {
            line(Values.printable(line));
        }
    }

    /** One result, whose JSON is one line with the rows under a key. */
    public <T> void result(Facts facts, String rowsKey, Table<T> table) {
        if (format == Format.JSON) {
            JsonObject object = facts.json();
            object.add(rowsKey, table.json());
            document(writer -> writer.print(object));
        } else {
            print(facts, table);
        }
    }

    /** Rows that are each a result, and so a line of JSON. */
    public <T> void rows(Table<T> table) {
        print(new Facts(), table);
    }

    /** A document in a format of its own. */
    public void document(Consumer<PrintWriter> content) {
        guard.run();
        content.accept(out);
        line("");
        requireWritten();
    }

    private <T> void print(Facts facts, Table<T> table) {
        switch (format) {
            case TABLE -> table.lines().forEach(this::line);
            case JSON -> table.json().forEach(row -> line(row.toString()));
            case CSV -> csv(facts, table);
        }
        requireWritten();
    }

    private void requireWritten() {
        if (out.checkError()) {
            throw new UncheckedIOException(new IOException("the output cannot be written"));
        }
    }

    private <T> void csv(Facts facts, Table<T> table) {
        List<Column<T>> columns = new ArrayList<>();
        facts.values.forEach((key, value) -> {
            if (!(value instanceof List || value instanceof JsonElement)) {
                columns.add(Column.data(key, row -> value));
            }
        });
        columns.addAll(table.columns());
        String header = columns.stream().map(Column::key).collect(Collectors.joining(","));
        if (!header.equals(csvHeader)) {
            csvHeader = header;
            line(header);
        }
        for (T row : table.rows()) {
            line(columns.stream()
                    .map(column -> Values.csv(column.value().apply(row)))
                    .collect(Collectors.joining(",")));
        }
    }

    private void line(String text) {
        guard.run();
        out.append(text).append('\n');
    }
}
