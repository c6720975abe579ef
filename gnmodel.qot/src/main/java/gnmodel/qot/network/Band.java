package gnmodel.qot.network;

import gnmodel.api.Channel;
import gnmodel.qot.input.Text;
import java.util.Optional;

/** A range of frequencies. */
public record Band(double lowestHz, double highestHz) {
    public boolean covers(Band other) {
        return lowestHz <= other.lowestHz && highestHz >= other.highestHz;
    }

    /** Whether a channel's whole slot lies inside. */
    public boolean holds(Channel channel) {
        double half = channel.slotWidthHz() / 2;
        return channel.frequencyHz() - half >= lowestHz - 1 && channel.frequencyHz() + half <= highestHz + 1;
    }

    public Optional<Band> overlap(Band other) {
        Band common = new Band(Math.max(lowestHz, other.lowestHz), Math.min(highestHz, other.highestHz));
        return common.highestHz > common.lowestHz ? Optional.of(common) : Optional.empty();
    }

    /** How many whole steps fit. */
    public int steps(double spacingHz) {
        return (int) Math.floor((highestHz - lowestHz) / spacingHz + 1e-9);
    }

    @Override
    public String toString() {
        return Text.plain(lowestHz / 1e12) + " to " + Text.plain(highestHz / 1e12) + " THz";
    }
}
