package gnmodel.api;

import gnmodel.api.input.InputException;
import gnmodel.api.internal.Check;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A quantity that may vary with frequency: a constant, a straight line or a table. */
public final class Curve {
    private final double[] frequenciesHz;
    private final double[] values;
    private final double outerSlopePerHz;
    private final int hash;

    private Curve(double[] frequenciesHz, double[] values, double outerSlopePerHz) {
        if (frequenciesHz.length == 0 || frequenciesHz.length != values.length) {
            throw new InputException("a table needs one value per frequency and at least one of each, but has "
                    + frequenciesHz.length + " frequencies and " + values.length + " values");
        }
        for (int i = 0; i < values.length; i++) {
            Check.finite("a value", values[i]);
            Check.finite("a frequency", frequenciesHz[i]);
            if (i > 0 && frequenciesHz[i] <= frequenciesHz[i - 1]) {
                throw new InputException("a table's frequencies must rise, but " + frequenciesHz[i] + " Hz follows "
                        + frequenciesHz[i - 1] + " Hz");
            }
        }
        this.frequenciesHz = frequenciesHz;
        this.values = values;
        this.outerSlopePerHz = Check.finite("a slope", outerSlopePerHz);
        this.hash =
                31 * (31 * Arrays.hashCode(frequenciesHz) + Arrays.hashCode(values)) + Double.hashCode(outerSlopePerHz);
    }

    /** The same value at every frequency. */
    public static Curve constant(double value) {
        return line(0, value, 0);
    }

    /** The straight line that has the value at the frequency. */
    public static Curve line(double frequencyHz, double value, double slopePerHz) {
        return new Curve(new double[] {frequencyHz}, new double[] {value}, slopePerHz);
    }

    /** Interpolates linearly between rising frequencies, and holds the end values beyond them. */
    public static Curve table(double[] frequenciesHz, double[] values) {
        return new Curve(frequenciesHz.clone(), values.clone(), 0);
    }

    /** The value at a frequency. */
    public double at(double frequencyHz) {
        int last = values.length - 1;
        if (frequencyHz <= frequenciesHz[0] || frequencyHz >= frequenciesHz[last]) {
            int end = frequencyHz <= frequenciesHz[0] ? 0 : last;
            return values[end] + outerSlopePerHz * (frequencyHz - frequenciesHz[end]);
        }
        // Most tables are evenly spaced, and then the first guess is right.
        int below = Math.min(
                last - 1, (int) (last * (frequencyHz - frequenciesHz[0]) / (frequenciesHz[last] - frequenciesHz[0])));
        if (frequencyHz < frequenciesHz[below] || frequencyHz > frequenciesHz[below + 1]) {
            int found = Arrays.binarySearch(frequenciesHz, frequencyHz);
            below = found >= 0 ? found : -found - 2;
        }
        double fraction = (frequencyHz - frequenciesHz[below]) / (frequenciesHz[below + 1] - frequenciesHz[below]);
        return values[below] + fraction * (values[below + 1] - values[below]);
    }

    /** A new array of the frequencies that define it: one for a constant or a line. */
    public double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** Whether the value is the same at every frequency. */
    public boolean isConstant() {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return outerSlopePerHz == 0;
    }

    /** Returns this curve, unless one of the values that define it is negative. */
    Curve requireNonNegative(String name) {
        Check.nonNegative(name, values);
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Curve that
                        && hash == that.hash
                        && Double.compare(outerSlopePerHz, that.outerSlopePerHz) == 0
                        && Arrays.equals(values, that.values)
                        && Arrays.equals(frequenciesHz, that.frequenciesHz));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
