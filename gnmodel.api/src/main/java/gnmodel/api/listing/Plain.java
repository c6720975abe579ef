package gnmodel.api.listing;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Turns values into those that any JSON library can write. */
final class Plain {
    private Plain() {}

    /** Null for a value that does not exist: empty text, an empty optional, or a number that is not finite. */
    static @Nullable Object of(Object value) {
        if (value instanceof OptionalDouble optional) {
            return of(optional.orElse(Double.NaN));
        }
        if (value instanceof Table<?> table) {
            return table.plain();
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Plain::of).toList();
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? number : null;
        }
        if (value instanceof Number || value instanceof Boolean) {
            return value;
        }
        return value.toString().isEmpty() ? null : value.toString();
    }
}
