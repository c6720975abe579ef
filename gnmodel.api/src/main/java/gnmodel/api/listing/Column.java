package gnmodel.api.listing;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * One quantity of each row.
 *
 * <p>Its function gives text, a number, a Boolean, an {@code OptionalDouble}, a {@link Table}, or a list of such.
 *
 * @param <T> the type of a row
 */
public final class Column<T> {
    private final String key;
    private final String heading;
    private final String unit;
    private final String pattern;
    private final Function<T, Object> value;

    private Column(String key, String heading, String unit, String pattern, Function<T, Object> value) {
        this.key = Objects.requireNonNull(key);
        this.heading = Objects.requireNonNull(heading);
        this.unit = Objects.requireNonNull(unit);
        this.pattern = Objects.requireNonNull(pattern);
        this.value = Objects.requireNonNull(value);
    }

    public static <T> Column<T> text(String key, String heading, Function<T, Object> value) {
        return new Column<>(key, heading, "", "", value);
    }

    /** A number that a person sees with so many decimals. */
    public static <T> Column<T> number(
            String key, String heading, String unit, int decimals, Function<T, Object> value) {
        return new Column<>(key, heading, unit, "%." + decimals + "f", value);
    }

    /** A number that a person sees in a {@link #pattern}. */
    public static <T> Column<T> formatted(
            String key, String heading, String unit, String pattern, Function<T, Object> value) {
        return new Column<>(key, heading, unit, pattern, value);
    }

    /** For programs only. */
    public static <T> Column<T> data(String key, Function<T, Object> value) {
        return text(key, "", value);
    }

    /** Its name in JSON and CSV; empty if it is for a person only. */
    public String key() {
        return key;
    }

    /** Its name for a person, which may change between versions; empty if it is for programs only. */
    public String heading() {
        return heading;
    }

    public String unit() {
        return unit;
    }

    /** How a person sees a number, for {@link String#format}; empty for text. */
    public String pattern() {
        return pattern;
    }

    /** Text, a finite number, a Boolean or a list; empty if the value does not exist. */
    public Optional<Object> valueOf(T row) {
        return Optional.ofNullable(Plain.of(value.apply(row)));
    }
}
