package gnmodel.host.output;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.Map;

/** What holds for a whole result, in order. JSON has all of it; CSV repeats the single values on each row. */
public final class Facts {
    final Map<String, Object> values = new LinkedHashMap<>();

    /** The value is as a {@link Column} gives it, or a list of such, or JSON. */
    public Facts with(String key, Object value) {
        values.put(key, value);
        return this;
    }

    JsonObject json() {
        JsonObject object = new JsonObject();
        values.forEach((key, value) -> object.add(key, Values.json(value)));
        return object;
    }
}
