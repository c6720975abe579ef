package gnmodel.api;

import gnmodel.api.input.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** At least one channel, in order of rising frequency. */
public final class Spectrum {
    /** Channels that touch may overlap by this fraction of their width, as frequencies in files are rounded. */
    private static final double OVERLAP_TOLERANCE = 1e-4;

    private final List<Channel> channels;
    private final Channel[] byIndex;
    private final boolean mayOverlap;

    private Spectrum(List<Channel> channels, boolean mayOverlap) {
        if (channels.isEmpty()) {
            throw new InputException("a spectrum needs at least one channel");
        }
        List<Channel> sorted = new ArrayList<>(channels);
        sorted.sort(Comparator.comparingDouble(Channel::frequencyHz));
        this.channels = List.copyOf(sorted);
        this.byIndex = sorted.toArray(new Channel[0]);
        this.mayOverlap = mayOverlap;
        if (!mayOverlap) {
            requireApart(channel -> true);
        }
    }

    /** Sorts the channels, which must not overlap. */
    public static Spectrum of(List<Channel> channels) {
        return new Spectrum(channels, false);
    }

    /**
     * Sorts the channels of a route on which frequencies are reused. They may overlap, so long as no span carries two
     * that do. Channels of one frequency keep their order.
     */
    public static Spectrum withReuse(List<Channel> channels) {
        return new Spectrum(channels, true);
    }

    /** Evenly spaced copies of a channel, centred on its frequency. */
    public static Spectrum comb(Channel centre, int count, double spacingHz) {
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            channels.add(centre.toBuilder()
                    .frequencyHz(centre.frequencyHz() + (i - (count - 1) / 2.0) * spacingHz)
                    .build());
        }
        return of(channels);
    }

    /** This spectrum with every channel's power changed by the same amount. */
    public Spectrum withPowerChangeDb(double changeDb) {
        double factor = Units.fromDb(changeDb);
        return new Spectrum(
                channels.stream()
                        .map(channel -> channel.toBuilder()
                                .powerW(factor * channel.powerW())
                                .build())
                        .toList(),
                mayOverlap);
    }

    /** This spectrum with every channel changed by a function of its builder. */
    public Spectrum withEachChannel(UnaryOperator<Channel.Builder> change) {
        return new Spectrum(
                channels.stream()
                        .map(channel -> change.apply(channel.toBuilder()).build())
                        .toList(),
                mayOverlap);
    }

    public List<Channel> channels() {
        return channels;
    }

    public Channel channel(int index) {
        return byIndex[index];
    }

    public int size() {
        return byIndex.length;
    }

    /** Checks that the span has a power for each channel, and carries no two that overlap. */
    void requireFits(Span span) {
        double[] powersW = span.launchPowersW(this);
        if (mayOverlap) {
            requireApart(channel -> powersW[channel] > 0);
        }
    }

    private void requireApart(IntPredicate lit) {
        Channel below = null;
        for (int i = 0; i < channels.size(); i++) {
            if (lit.test(i)) {
                Channel channel = channels.get(i);
                if (below != null
                        && channel.frequencyHz() - below.frequencyHz()
                                < (channel.symbolRateBd() + below.symbolRateBd()) / 2 * (1 - OVERLAP_TOLERANCE)) {
                    throw new InputException("channels overlap: " + below + " and " + channel);
                }
                below = channel;
            }
        }
    }
}
