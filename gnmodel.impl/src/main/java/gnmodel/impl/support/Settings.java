package gnmodel.impl.support;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Reads text settings as a model's Metatype annotation, so that names, types and defaults are declared once for
 * Configuration Admin, the command line and plain Java.
 */
public final class Settings {
    private Settings() {}

    static <S extends Annotation> S parse(Class<S> type, Map<String, String> texts) {
        Map<String, Object> values = new TreeMap<>();
        for (Method method : type.getDeclaredMethods()) {
            values.put(method.getName(), method.getDefaultValue());
        }
        texts.forEach((key, text) -> {
            Object standard = values.get(key);
            if (standard == null) {
                throw new IllegalArgumentException("there is no setting '" + key + "'; "
                        + (values.isEmpty()
                                ? "the model has none"
                                : "the settings are " + String.join(", ", values.keySet())));
            }
            values.put(key, convert(key, text.strip(), standard));
        });
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> values.get(method.getName())));
    }

    /** Returns the value of a setting, which must lie in a closed range. */
    public static double within(String key, double value, double lowest, double highest) {
        if (!(value >= lowest && value <= highest)) {
            throw new IllegalArgumentException("setting " + key + " must be from " + plain(lowest) + " to "
                    + plain(highest) + ", but is " + plain(value));
        }
        return value;
    }

    /** Returns the value of a whole-number setting, which must lie in a closed range. */
    public static int count(String key, int value, int lowest, int highest) {
        return (int) within(key, value, lowest, highest);
    }

    private static String plain(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    private static Object convert(String key, String text, Object standard) {
        if (standard instanceof Enum<?> choice) {
            List<String> names = new ArrayList<>();
            for (Enum<?> option : choice.getDeclaringClass().getEnumConstants()) {
                if (option.name().equalsIgnoreCase(text)) {
                    return option;
                }
                names.add(option.name().toLowerCase(Locale.ROOT));
            }
            throw new IllegalArgumentException(
                    "setting " + key + " must be one of " + String.join(", ", names) + ", but is '" + text + "'");
        }
        try {
            if (standard instanceof Integer) {
                return Integer.valueOf(text);
            }
            return Double.valueOf(text);
        } catch (NumberFormatException e) {
            String kind = standard instanceof Integer ? "a whole number" : "a number";
            throw new IllegalArgumentException("setting " + key + " must be " + kind + ", but is '" + text + "'", e);
        }
    }
}
