package gnmodel.api.internal;

/** Argument checks whose messages show the offending value. */
public final class Check {
    private Check() {}

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, but is " + value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new IllegalArgumentException(name + " must be above 0, but is " + value);
        }
        return value;
    }

    public static double nonNegative(String name, double value) {
        if (finite(name, value) < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + value);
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
}
