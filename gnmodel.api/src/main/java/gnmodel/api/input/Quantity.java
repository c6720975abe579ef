package gnmodel.api.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The values that a physical quantity may take in a file, and the other units that a wrong one may be in. */
public final class Quantity {
    public static final Quantity LOSS_DB = of(0, 200, "dB");
    public static final Quantity GAIN_DB = of(-100, 100, "dB");
    public static final Quantity POWER_DBM = of(-100, 50, "dBm");
    public static final Quantity LOSS_DB_PER_KM = of(0, 100, "dB/km");
    public static final Quantity FREQUENCY_HZ =
            of(100e12, 400e12, "Hz").or("THz", 1e12).or("GHz", 1e9);
    public static final Quantity WIDTH_HZ = of(1e8, 10e12, "Hz").or("GHz", 1e9);

    public static final Quantity TEMPERATURE_K = of(100, 500, "K");
    public static final Quantity BIT_ERROR_RATIO = of(1e-30, 0.45, "(a ratio)");

    private record Other(String unit, double factor) {}

    private final double lowest;
    private final double highest;
    private final String unit;
    private final List<Other> others;

    private Quantity(double lowest, double highest, String unit, List<Other> others) {
        this.lowest = lowest;
        this.highest = highest;
        this.unit = unit;
        this.others = others;
    }

    /** A closed range. */
    public static Quantity of(double lowest, double highest, String unit) {
        return new Quantity(lowest, highest, unit, List.of());
    }

    /** Adds a unit that people use by mistake, with the factor from it to the right one. */
    public Quantity or(String otherUnit, double factor) {
        return new Quantity(
                lowest,
                highest,
                unit,
                Stream.concat(others.stream(), Stream.of(new Other(otherUnit, factor)))
                        .toList());
    }

    /** What is wrong with a value, as the end of a sentence about it. */
    public Optional<String> fault(double value) {
        if (holds(value)) {
            return Optional.empty();
        }
        String hint = others.stream()
                .filter(other -> holds(value * other.factor()))
                .findFirst()
                .map(other -> "; it looks like " + other.unit() + ", but the unit is " + unit)
                .orElse("");
        return Optional.of("must be from " + Text.plain(lowest) + " to " + (Text.plain(highest) + " " + unit).strip()
                + ", but is " + Text.plain(value) + hint);
    }

    /** Returns a value from outside a file, such as an option's, or throws in its name. */
    public double check(String name, double value) {
        fault(value).ifPresent(fault -> {
            throw new InputException(name, fault);
        });
        return value;
    }

    private boolean holds(double value) {
        return value >= lowest && value <= highest;
    }
}
