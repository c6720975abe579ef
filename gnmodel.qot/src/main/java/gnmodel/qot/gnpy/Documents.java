package gnmodel.qot.gnpy;

import gnmodel.api.Curve;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Limits;
import gnmodel.qot.input.Quantity;
import gnmodel.qot.network.Band;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds a file's content under the keys that may wrap it. */
final class Documents {
    private Documents() {}

    /** The member with a name, with or without a YANG module prefix. */
    static Field member(Field object, String name) {
        return object.get(object.keys().stream()
                .filter(key -> key.equals(name) || key.endsWith(":" + name))
                .findFirst()
                .orElse(name));
    }

    /** What lies under a wrapper of this name, perhaps inside a bundle of several; else the root itself. */
    static Field unwrap(Field root, String name) {
        if (!root.isObject()) {
            throw root.error("must hold a JSON object");
        }
        Field bundle = member(root, "api").or(root);
        return member(bundle, name).or(root);
    }

    /** A table whose abscissas may come in any order, but not twice. */
    static Curve curve(Field place, double[] abscissas, double[] values) {
        if (abscissas.length != values.length) {
            throw place.error("has " + abscissas.length + " frequencies but " + values.length + " values");
        }
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> abscissas[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        return place.build(() -> Curve.table(
                Arrays.stream(order).mapToDouble(k -> abscissas[k]).toArray(),
                Arrays.stream(order).mapToDouble(k -> values[k]).toArray()));
    }

    /** One key of each item of a list that is not empty. */
    static double[] column(Field list, String key, Quantity quantity) {
        return list.items(Limits.JSON_VALUES).stream()
                .mapToDouble(item -> item.get(key).number(quantity))
                .toArray();
    }

    static Band band(Field lowest, Field highest, Band fallback) {
        Band band = new Band(
                lowest.number(Quantity.FREQUENCY_HZ, fallback.lowestHz()),
                highest.number(Quantity.FREQUENCY_HZ, fallback.highestHz()));
        if (band.highestHz() <= band.lowestHz()) {
            throw highest.or(lowest).error("gives an empty band, from " + band);
        }
        return band;
    }

    static Band band(Field lowest, Field highest) {
        return band(lowest.required(), highest.required(), new Band(0, 0));
    }

    static List<String> texts(Field list) {
        return list.items().stream().map(Field::text).toList();
    }
}
