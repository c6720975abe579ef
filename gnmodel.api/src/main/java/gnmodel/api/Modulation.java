package gnmodel.api;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Names;
import gnmodel.api.input.Text;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The symbols that a channel carries on each polarisation: Gaussian, or a square QAM constellation. */
public final class Modulation {
    /** The GN model's own assumption, and the limit of ideal constellation shaping. */
    public static final Modulation GAUSSIAN = new Modulation(0);

    private static final int LARGEST_ORDER = 4096;

    private final int order;

    private Modulation(int order) {
        this.order = order;
    }

    /** Square QAM with 4 (QPSK), 16, 64, 256, 1024 or 4096 equally likely points. */
    public static Modulation qam(int order) {
        if (order < 4
                || order > LARGEST_ORDER
                || Integer.bitCount(order) != 1
                || Integer.numberOfTrailingZeros(order) % 2 != 0) {
            throw new InputException("a QAM order must be 4, 16, 64, 256, 1024 or 4096, but is " + order);
        }
        return new Modulation(order);
    }

    /** The format of a name such as {@code 16qam}, {@code 16-QAM} or {@code gaussian}. */
    public static Modulation named(String name) {
        Map<String, Modulation> known = new LinkedHashMap<>();
        known.put("gaussian", GAUSSIAN);
        Stream.of(4, 16, 64, 256, 1024, 4096)
                .map(Modulation::qam)
                .forEach(format -> known.put(format.toString(), format));
        Modulation format = known.get(Names.loose(name).replaceFirst("^4qam$", "qpsk"));
        if (format == null) {
            throw new InputException("the modulation must be one of " + String.join(", ", known.keySet()) + ", but is "
                    + Text.quote(name));
        }
        return format;
    }

    /** The number of points; 0 for Gaussian symbols. */
    public int order() {
        return order;
    }

    /** E|s|⁴ at unit power: 2 for Gaussian symbols, 1 for QPSK. */
    public double fourthMoment() {
        return order == 0 ? 2 : 2 * axisMoment(4) + 0.5;
    }

    /** E|s|⁶ at unit power: 6 for Gaussian symbols, 1 for QPSK. */
    public double sixthMoment() {
        return order == 0 ? 6 : 2 * axisMoment(6) + 3 * axisMoment(4);
    }

    /** A moment of one axis, which carries half the power. */
    private double axisMoment(int power) {
        int levels = (int) Math.round(Math.sqrt(order));
        double unit = Math.sqrt(1.5 / (order - 1));
        double sum = 0;
        for (int level = 1; level < levels; level += 2) {
            sum += Math.pow(level * unit, power);
        }
        return 2 * sum / levels;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Modulation that && order == that.order;
    }

    @Override
    public int hashCode() {
        return order;
    }

    /** {@code gaussian}, {@code qpsk}, {@code 16qam} and so on. */
    @Override
    public String toString() {
        return switch (order) {
            case 0 -> "gaussian";
            case 4 -> "qpsk";
            default -> order + "qam";
        };
    }
}
