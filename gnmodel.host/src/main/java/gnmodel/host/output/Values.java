package gnmodel.host.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gnmodel.api.input.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Single values in each of the formats. A number that is not finite does not exist. */
public final class Values {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]");

    private Values() {}

    /** Text without characters that would steer a terminal or break XML. */
    public static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    /** A number for a sentence or a table, the same in every locale. */
    public static String fixed(double value, int decimals) {
        return formatted(value, "%." + decimals + "f");
    }

    static String formatted(double value, String pattern) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        String text = String.format(Locale.ROOT, pattern, value);
        return text.startsWith("-") && Double.parseDouble(text) == 0 ? text.substring(1) : text;
    }

    /** Takes what {@code Listing.plain} holds. Gson's own way would slow every start. */
    static JsonElement json(@Nullable Object plain) {
        if (plain instanceof Map<?, ?> map) {
            JsonObject object = new JsonObject();
            map.forEach((key, value) -> object.add(key.toString(), json(value)));
            return object;
        }
        if (plain instanceof List<?> items) {
            JsonArray array = new JsonArray();
            items.forEach(item -> array.add(json(item)));
            return array;
        }
        if (plain instanceof Boolean flag) {
            return new JsonPrimitive(flag);
        }
        return plain == null
                ? JsonNull.INSTANCE
                : plain instanceof Number number ? new JsonPrimitive(number) : new JsonPrimitive(plain.toString());
    }

    /** A number, a Boolean or text, which is empty for a value that does not exist. */
    static Object cell(@Nullable Object plain) {
        return plain == null ? "" : plain instanceof Number || plain instanceof Boolean ? plain : plain.toString();
    }

    static String csv(Object cell) {
        return cell instanceof Number ? cell.toString() : Text.csv(cell.toString());
    }
}
