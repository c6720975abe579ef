package gnmodel.api;

import gnmodel.api.input.InputException;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** What a model is asked: a link, the spectrum on it, and the channels whose noise is wanted. */
public final class NoiseRequest {
    private final Link link;
    private final Spectrum spectrum;
    private final int[] channels;
    private final DoubleConsumer progress;

    private NoiseRequest(Link link, Spectrum spectrum, int[] channels, DoubleConsumer progress) {
        this.link = link;
        this.spectrum = spectrum;
        this.channels = channels;
        this.progress = progress;
    }

    /** Asks for every channel. */
    public static NoiseRequest of(Link link, Spectrum spectrum) {
        link.spans().forEach(spectrum::requireFits);
        return new NoiseRequest(
                link, spectrum, IntStream.range(0, spectrum.size()).toArray(), done -> {});
    }

    /** Asks for these channels only. The others still interfere. */
    public NoiseRequest withChannels(int... indices) {
        int[] sorted = isRising(indices)
                ? indices.clone()
                : IntStream.of(indices).sorted().distinct().toArray();
        for (int index : sorted) {
            if (index < 0 || index >= spectrum.size()) {
                throw new InputException(
                        "a channel index must be from 0 to " + (spectrum.size() - 1) + ", but is " + index);
            }
        }
        return new NoiseRequest(link, spectrum, sorted, progress);
    }

    /** Asks a slow model to tell the listener the fraction done, from 0 to 1. It may be called from any thread. */
    public NoiseRequest withProgress(DoubleConsumer listener) {
        return new NoiseRequest(link, spectrum, channels, Objects.requireNonNull(listener));
    }

    public Link link() {
        return link;
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    /** A new array of the spectrum indices of the channels of interest, rising. */
    public int[] channels() {
        return channels.clone();
    }

    /** Where a slow model reports the fraction done. */
    public DoubleConsumer progress() {
        return progress;
    }

    private static boolean isRising(int[] indices) {
        for (int k = 1; k < indices.length; k++) {
            if (indices[k] <= indices[k - 1]) {
                return false;
            }
        }
        return true;
    }
}
