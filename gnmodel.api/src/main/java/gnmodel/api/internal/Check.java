package gnmodel.api.internal;

import gnmodel.api.input.InputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Argument checks whose messages show the offending value. */
public final class Check {
    private Check() {}

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new InputException(name + " must be finite, but is " + value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new InputException(name + " must be above 0, but is " + value);
        }
        return value;
    }

    public static double nonNegative(String name, double value) {
        if (finite(name, value) < 0) {
            throw new InputException(name + " must not be negative, but is " + value);
        }
        return value;
    }

    /** Returns a checked copy. */
    public static double[] nonNegative(String name, double[] values) {
        double[] copy = values.clone();
        for (double value : copy) {
            nonNegative(name, value);
        }
        return copy;
    }

    /** An unmodifiable copy in the same order, without nulls. */
    public static <K, V> Map<K, V> copy(Map<K, V> map) {
        Map<K, V> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value)));
        return copy.isEmpty() ? Map.of() : Collections.unmodifiableMap(copy);
    }

    /** Likewise, with each list copied too. */
    public static <K, V> Map<K, List<V>> copyLists(Map<K, List<V>> map) {
        Map<K, List<V>> lists = new LinkedHashMap<>(map);
        lists.replaceAll((key, list) -> List.copyOf(list));
        return copy(lists);
    }
}
