package gnmodel.host.output;

import java.util.function.Function;

/**
 * One quantity of each row.
 *
 * @param key its name in JSON and CSV
 * @param heading its name in a table; empty to leave it out there
 * @param pattern how a table formats a number
 * @param value gives text, a number or an {@code OptionalDouble}
 */
public record Column<T>(String key, String heading, String unit, String pattern, Function<T, Object> value) {
    public static <T> Column<T> text(String key, String heading, Function<T, Object> value) {
        return new Column<>(key, heading, "", "", value);
    }

    public static <T> Column<T> number(
            String key, String heading, String unit, int decimals, Function<T, Object> value) {
        return new Column<>(key, heading, unit, "%." + decimals + "f", value);
    }

    /** For programs only. */
    public static <T> Column<T> data(String key, Function<T, Object> value) {
        return text(key, "", value);
    }
}
