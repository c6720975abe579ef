package gnmodel.qot.network;

import gnmodel.api.Channel;
import gnmodel.api.Spectrum;
import gnmodel.qot.input.Limits;
import gnmodel.qot.input.Text;
import java.util.stream.IntStream;

/** A band with a channel spacing. */
public record Grid(Band band, double spacingHz) {
    /** Copies of a channel one step above the band's lower end, two steps, and so on, up to a number of them. */
    public Spectrum fill(Channel template, int most) {
        int count = Math.min(most, band.steps(spacingHz));
        if (count < 1 || count > Limits.CHANNELS) {
            throw new IllegalArgumentException(band + " at " + Text.plain(spacingHz / 1e9) + " GHz holds " + count
                    + " channels, but 1 to " + Limits.CHANNELS + " are needed");
        }
        return Spectrum.of(IntStream.rangeClosed(1, count)
                .mapToObj(n -> template.toBuilder()
                        .frequencyHz(band.lowestHz() + n * spacingHz)
                        .slotWidthHz(spacingHz)
                        .build())
                .toList());
    }
}
