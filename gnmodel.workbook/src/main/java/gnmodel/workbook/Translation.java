package gnmodel.workbook;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Result;
import gnmodel.api.input.Warning;
import gnmodel.api.io.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** JSON that is made from a workbook. It knows the cell behind each value, so that the JSON reader's messages can name that instead. */
final class Translation {
    private static final Pattern ITEM = Pattern.compile("(?s).*?: ([-\\w]+\\[\\d+])(.*)");

    /** One object of a list. */
    static final class Item {
        final JsonObject json = new JsonObject();

        private final String place;
        private final Map<String, String> places = new HashMap<>();
        private final Map<String, List<Item>> lists = new HashMap<>();

        Item(String place) {
            this.place = place;
        }

        /** Sets text, a number, a flag, an item, or a list or optional of those. The path's keys are joined by slashes. */
        Item set(String path, Object value) {
            return set(List.of(path.split("/", -1)), value);
        }

        Item set(String path, Cell cell, Object value) {
            places.put(path.substring(path.lastIndexOf('/') + 1), cell.place());
            return set(path, value);
        }

        /** Adds to a list, which is made if it is missing. */
        void append(String path, Cell cell, Item item) {
            List<Item> list = lists.computeIfAbsent(path, unused -> new ArrayList<>());
            list.add(item);
            set(path, cell, list);
        }

        Item set(List<String> path, Object value) {
            if (value instanceof Optional<?> optional) {
                optional.ifPresent(present -> set(path, present));
                return this;
            }
            JsonObject parent = json;
            for (String key : path.subList(0, path.size() - 1)) {
                if (!parent.has(key)) {
                    parent.add(key, new JsonObject());
                }
                parent = parent.getAsJsonObject(key);
            }
            parent.add(path.get(path.size() - 1), json(value));
            return this;
        }

        private static JsonElement json(Object value) {
            if (value instanceof List<?> items) {
                JsonArray array = new JsonArray();
                items.forEach(item -> array.add(json(item)));
                return array;
            }
            if (value instanceof Item item) {
                return item.json;
            }
            return value instanceof Number number
                    ? new JsonPrimitive(number)
                    : value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive((String) value);
        }

        /** That of the last key of a JSON path which has a cell, or else the row's. */
        private String placeOf(String path) {
            return places.entrySet().stream()
                    .filter(entry -> path.contains("." + entry.getKey()))
                    .max(Comparator.<Map.Entry<String, String>>comparingInt(
                                    entry -> path.lastIndexOf("." + entry.getKey()))
                            .thenComparingInt(entry -> entry.getKey().length()))
                    .map(Map.Entry::getValue)
                    .orElse(place);
        }
    }

    private final String name;
    private final JsonObject root = new JsonObject();
    private final Map<String, Item> items = new HashMap<>();

    Translation(String name) {
        this.name = name;
    }

    Item add(String list, String place) {
        if (!root.has(list)) {
            root.add(list, new JsonArray());
        }
        Item item = new Item(place);
        items.put(list + "[" + root.getAsJsonArray(list).size() + "]", item);
        root.getAsJsonArray(list).add(item.json);
        return item;
    }

    /** The name has no spreadsheet's ending, so that the text is taken as JSON. */
    <T> T read(Function<Source, Result<T>> reader, Consumer<Warning> warnings) {
        Consumer<Warning> located = warning -> warnings.accept(
                warning.isNotice()
                        ? Warning.notice(locate(warning.place()), warning.text())
                        : Warning.of(locate(warning.place()), warning.text()));
        try {
            return reader.apply(Source.ofText("the workbook", root.toString())).report(located);
        } catch (InputException e) {
            e.warnings().forEach(located);
            throw new InputException(locate(e.place()), e.problem(), e);
        }
    }

    private String locate(String place) {
        Matcher path = ITEM.matcher(place);
        Item item = path.matches() ? items.get(path.group(1)) : null;
        return item == null ? name : item.placeOf(path.group(2));
    }
}
