package gnmodel.impl.splitstep;

/** A channel's root-raised-cosine spectrum on the simulation's bins. */
final class Pulse {
    /** The signed bin at which the band at half power starts. */
    final int first;

    /** The bins of that band, which is also the number of symbols. */
    final int width;

    /** The signed bins that the slopes reach, the second exclusive. */
    final int from;

    final int to;

    private final double slopeBins;

    Pulse(int first, int width, double rollOff) {
        int skirt = (int) Math.round(rollOff * width / 2);
        this.first = first;
        this.width = width;
        from = first - skirt;
        to = first + width + skirt;
        slopeBins = rollOff * width;
    }

    boolean isRectangle() {
        return from == first;
    }

    /** The squares of two bins a symbol rate apart sum to 1, so symbols do not interfere after the matched filter. */
    double amplitude(int bin) {
        double inside = Math.min(bin - first + 0.5, first + width - bin - 0.5);
        return inside >= slopeBins / 2 ? 1 : Math.sin(Math.PI / 2 * Math.max(0, 0.5 + inside / slopeBins));
    }

    /** The bin halfway to the next pulse up, but never inside either's band at half power. */
    int border(Pulse above) {
        int end = first + width;
        return Math.max(
                Math.min(end, above.first), Math.min(Math.max(end, above.first), Math.floorDiv(to + above.from, 2)));
    }
}
