package gnmodel.api;

import gnmodel.api.input.Text;
import gnmodel.api.internal.Check;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A Raman pump of a span. It crosses every segment and splice from where it enters to the span's end. */
public final class Pump {
    private final double frequencyHz;
    private final double powerW;
    private final boolean forward;
    private final OptionalInt segment;

    private Pump(double frequencyHz, double powerW, boolean forward, OptionalInt segment) {
        this.frequencyHz = Check.positive("a pump's frequency", frequencyHz);
        this.powerW = Check.nonNegative("a pump's power", powerW);
        this.forward = forward;
        this.segment = segment;
    }

    /** It runs with the signal, and has this power before the first segment's input loss. */
    public static Pump forward(double frequencyHz, double powerW) {
        return new Pump(frequencyHz, powerW, true, OptionalInt.empty());
    }

    /** It runs against the signal, and has this power at the span's far end. */
    public static Pump backward(double frequencyHz, double powerW) {
        return new Pump(frequencyHz, powerW, false, OptionalInt.empty());
    }

    public Pump withPowerW(double value) {
        return new Pump(frequencyHz, value, forward, segment);
    }

    /** This pump entering at a segment of the span, counted from 0: before its input loss if forward, and else at its far end. */
    public Pump enteringAt(int index) {
        return new Pump(
                frequencyHz, powerW, forward, OptionalInt.of((int) Check.nonNegative("a pump's segment", index)));
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    public double powerW() {
        return powerW;
    }

    public boolean isForward() {
        return forward;
    }

    /** Empty if it enters at an end of the span. */
    public OptionalInt segment() {
        return segment;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pump that
                && frequencyHz == that.frequencyHz
                && powerW == that.powerW
                && forward == that.forward
                && segment.equals(that.segment);
    }

    @Override
    public int hashCode() {
        return Objects.hash(frequencyHz, powerW, forward, segment);
    }

    @Override
    public String toString() {
        return Text.plain(powerW * 1e3) + " mW " + (forward ? "forward" : "backward") + " at "
                + Text.plain(frequencyHz / 1e12) + " THz";
    }
}
