package gnmodel.host.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import gnmodel.api.input.InputException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints a command's results in one format. */
public final class Printer {
    private final PrintWriter out;
    private final Format format;
    private final Runnable guard;
    private final List<List<Object>> sheet = new ArrayList<>();
    private List<Object> header = List.of();

    /** The guard runs before anything is printed, and may throw to prevent it. */
    public Printer(PrintWriter out, Format format, Runnable guard) {
        this.guard = guard;
        this.out = out;
        this.format = format;
    }

    public Format format() {
        return format;
    }

    /** The rows that {@link Format#XLSX} has gathered in place of printing them. */
    public List<List<Object>> sheet() {
        return sheet;
    }

    /** False once the reader of a pipe has left, so that a job which only prints can stop. */
    public boolean isRead() {
        return !out.checkError();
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
        if (format == Format.XLSX) {
            throw new InputException("this result is no table, so it cannot be saved as a workbook");
        }
        guard.run();
        content.accept(out);
        line("");
        out.flush();
    }

    private <T> void print(Facts facts, Table<T> table) {
        switch (format) {
            case TABLE -> table.lines().forEach(this::line);
            case JSON -> table.json().forEach(row -> line(row.toString()));
            case CSV, XLSX -> grid(facts, table);
        }
        out.flush();
    }

    private <T> void grid(Facts facts, Table<T> table) {
        List<Column<T>> columns = new ArrayList<>();
        facts.values.forEach((key, value) -> {
            if (!(value instanceof List || value instanceof JsonElement)) {
                columns.add(Column.data(key, row -> value));
            }
        });
        columns.addAll(table.columns());
        List<Object> keys = columns.stream().<Object>map(Column::key).toList();
        if (!keys.equals(header)) {
            header = keys;
            cells(keys);
        }
        for (T row : table.rows()) {
            cells(columns.stream()
                    .map(column -> Values.cell(column.value().apply(row)))
                    .toList());
        }
    }

    private void cells(List<Object> cells) {
        if (format == Format.XLSX) {
            guard.run();
            sheet.add(cells);
        } else {
            line(cells.stream().map(Values::csv).collect(Collectors.joining(",")));
        }
    }

    private void line(String text) {
        guard.run();
        out.append(text).append('\n');
    }
}
