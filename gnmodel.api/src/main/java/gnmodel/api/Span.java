package gnmodel.api;

import gnmodel.api.input.InputException;
import gnmodel.api.internal.Check;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything between two amplifiers or ROADMs, with the powers launched into it. Identical spans in a row are one
 * {@code Span} with a count.
 */
public final class Span {
    private final List<Segment> segments;
    private final int count;
    private final double powerOffsetDb;
    private final double @Nullable [] channelPowersW;

    private Span(List<Segment> segments, int count, double powerOffsetDb, double @Nullable [] channelPowersW) {
        if (segments.isEmpty()) {
            throw new InputException("a span needs at least one segment");
        }
        if (count < 1) {
            throw new InputException("a span's count must be at least 1, but is " + count);
        }
        this.segments = segments;
        this.count = count;
        this.powerOffsetDb = Check.finite("a span's power offset", powerOffsetDb);
        this.channelPowersW = channelPowersW;
    }

    /** One span, launched at the spectrum's powers. */
    public static Span of(List<Segment> segments) {
        return new Span(List.copyOf(segments), 1, 0, null);
    }

    /** One span, launched at the spectrum's powers. */
    public static Span of(Segment... segments) {
        return of(List.of(segments));
    }

    /** The same count and powers over other glass. */
    public Span withSegments(List<Segment> value) {
        return new Span(List.copyOf(value), count, powerOffsetDb, channelPowersW);
    }

    /** This span so many times in a row. */
    public Span withCount(int value) {
        return new Span(segments, value, powerOffsetDb, channelPowersW);
    }

    /** This span with every channel launched so much above its power in the spectrum. */
    public Span withPowerOffsetDb(double value) {
        return new Span(segments, count, value, null);
    }

    /**
     * This span with its own launch power for each channel of the spectrum, in place of the spectrum's powers and any
     * offset. Zero means that the channel is not on this span.
     */
    public Span withLaunchPowersW(double[] value) {
        return new Span(segments, count, 0, Check.nonNegative("a launch power", value));
    }

    /** The segments in the order that light meets them. */
    public List<Segment> segments() {
        return segments;
    }

    /** How many identical spans this stands for. */
    public int count() {
        return count;
    }

    /** Whether its powers were given by {@link #withLaunchPowersW}, and so do not follow the spectrum's. */
    public boolean hasOwnPowers() {
        return channelPowersW != null;
    }

    /** A new array of each channel's power before the first segment's input loss. */
    public double[] launchPowersW(Spectrum spectrum) {
        if (channelPowersW != null) {
            if (channelPowersW.length != spectrum.size()) {
                throw new InputException("a span has " + channelPowersW.length + " launch powers, but the"
                        + " spectrum has " + spectrum.size() + " channels");
            }
            return channelPowersW.clone();
        }
        double factor = Units.fromDb(powerOffsetDb);
        double[] powersW = new double[spectrum.size()];
        for (int i = 0; i < powersW.length; i++) {
            powersW[i] = factor * spectrum.channel(i).powerW();
        }
        return powersW;
    }

    /** The length of one of the identical spans. */
    public double lengthM() {
        double lengthM = 0;
        for (Segment segment : segments) {
            lengthM += segment.lengthM();
        }
        return lengthM;
    }

    @Override
    public String toString() {
        return count + " x " + segments;
    }
}
