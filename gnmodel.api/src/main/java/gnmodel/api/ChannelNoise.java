package gnmodel.api;

import gnmodel.api.internal.Check;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One channel's nonlinear noise within its symbol rate, as a ratio to its signal power.
 *
 * <p>A ratio needs no reference point, since gain and loss act on noise and signal alike. A span on which the channel
 * is dark adds nothing.
 */
public final class ChannelNoise {
    /** Where the noise comes from. */
    public enum Source {
        /** The channel alone. */
        SELF,
        /** The channel and one other. */
        CROSS,
        /** Two or three other channels together. */
        MULTI
    }

    private final double[] bySpan;
    private final double total;
    private final double @Nullable [] bySource;
    private final OptionalDouble relativeStandardError;
    private final OptionalDouble relativeErrorBound;

    private ChannelNoise(
            double[] bySpan,
            double @Nullable [] bySource,
            OptionalDouble relativeStandardError,
            OptionalDouble relativeErrorBound) {
        this.bySpan = bySpan;
        this.total = Check.finite("the nonlinear noise", sum(bySpan));
        this.bySource = bySource;
        this.relativeStandardError = relativeStandardError;
        this.relativeErrorBound = relativeErrorBound;
    }

    /**
     * The noise as one share per entry of {@link Link#spans}; an entry's share covers all its identical spans. A
     * model in which spans interfere chooses how to divide that part, but no share is negative.
     */
    public static ChannelNoise ofSpans(double... noiseToSignal) {
        return new ChannelNoise(
                Check.nonNegative("the nonlinear noise", noiseToSignal),
                null,
                OptionalDouble.empty(),
                OptionalDouble.empty());
    }

    /** This noise, divided among its sources in the given proportions. */
    public ChannelNoise withSources(double self, double cross, double multi) {
        double[] parts = Check.nonNegative("a part of the nonlinear noise", new double[] {self, cross, multi});
        double sum = sum(parts);
        for (int i = 0; i < parts.length; i++) {
            parts[i] = sum == 0 ? 0 : parts[i] / sum * total;
        }
        return new ChannelNoise(bySpan, parts, relativeStandardError, relativeErrorBound);
    }

    /** This noise as the mean of random trials. */
    public ChannelNoise withRelativeStandardError(double value) {
        OptionalDouble error = OptionalDouble.of(Check.nonNegative("a standard error", value));
        return new ChannelNoise(bySpan, bySource, error, relativeErrorBound);
    }

    /** This noise as a truncated integral, whose remainder is proved to be at most this fraction of it. */
    public ChannelNoise withRelativeErrorBound(double value) {
        OptionalDouble bound = OptionalDouble.of(Check.nonNegative("an error bound", value));
        return new ChannelNoise(bySpan, bySource, relativeStandardError, bound);
    }

    /** The whole link's noise over the signal: the inverse of the nonlinear SNR. */
    public double noiseToSignal() {
        return total;
    }

    /** The share of one entry of {@link Link#spans}. */
    public double noiseToSignalOfSpan(int index) {
        return bySpan[index];
    }

    /** The part from one source; empty if the model does not tell them apart. */
    public OptionalDouble noiseToSignalFrom(Source source) {
        return bySource == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(bySource[
                        switch (source) {
                            case SELF -> 0;
                            case CROSS -> 1;
                            case MULTI -> 2;
                        }]);
    }

    /** Present for a Monte Carlo result. */
    public OptionalDouble relativeStandardError() {
        return relativeStandardError;
    }

    /** Present for a truncated integral. */
    public OptionalDouble relativeErrorBound() {
        return relativeErrorBound;
    }

    int spanEntries() {
        return bySpan.length;
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
