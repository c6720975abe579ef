package gnmodel.api;

import gnmodel.api.input.InputException;
import java.util.Arrays;
import java.util.List;

/** A model's answer: the noise of each channel of interest, and any warnings. */
public final class NonlinearNoise {
    private final int[] indices;
    private final List<ChannelNoise> channels;
    private final List<String> warnings;

    private NonlinearNoise(int[] indices, List<ChannelNoise> channels, List<String> warnings) {
        this.indices = indices;
        this.channels = channels;
        this.warnings = warnings;
    }

    /** The answer to a request, with one noise for each of {@link NoiseRequest#channels}, in that order. */
    public static NonlinearNoise of(NoiseRequest request, List<ChannelNoise> channels) {
        int[] indices = request.channels();
        List<ChannelNoise> copy = List.copyOf(channels);
        if (copy.size() != indices.length) {
            throw new InputException(
                    indices.length + " channels were asked for, but " + copy.size() + " were answered");
        }
        int entries = request.link().spans().size();
        for (ChannelNoise channel : copy) {
            if (channel.spanEntries() != entries) {
                throw new InputException("the link has " + entries + " span entries, but a channel's noise has "
                        + channel.spanEntries() + " shares");
            }
        }
        return new NonlinearNoise(indices, copy, List.of());
    }

    /** This answer with sentences for the user, each on why the link is near the edge of the model's validity. */
    public NonlinearNoise withWarnings(List<String> value) {
        return new NonlinearNoise(indices, channels, List.copyOf(value));
    }

    /** The noise of a channel of interest, by its index in the spectrum. */
    public ChannelNoise channel(int index) {
        int position = Arrays.binarySearch(indices, index);
        if (position < 0) {
            throw new InputException("channel index " + index + " was not asked for");
        }
        return channels.get(position);
    }

    public List<String> warnings() {
        return warnings;
    }
}
