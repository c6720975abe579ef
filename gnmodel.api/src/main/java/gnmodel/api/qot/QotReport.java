package gnmodel.api.qot;

import gnmodel.api.SpanPowers;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The result of one estimate. It is immutable, and holds no reference to the model. */
@ProviderType
public interface QotReport {
    /** The model that computed the nonlinear noise. */
    ModelInfo model();

    /** The channels of interest that are lit, by rising frequency; never empty. */
    List<ChannelQuality> channels();

    /** The one of them with the lowest GSNR. */
    ChannelQuality worst();

    /**
     * The change of all launch powers that gives the highest worst GSNR, taking amplifier noise as fixed and nonlinear
     * noise as cubic in power. Empty if either is absent. Raman gain bends that law; {@code LinkStudies.bestPower} allows for it.
     */
    OptionalDouble bestPowerChangeDb();

    /** The worst channel after that change; empty where the change is. */
    Optional<Peak> peak();

    /** The sum of the channels' capacities. */
    default double capacityBps() {
        return channels().stream().mapToDouble(ChannelQuality::capacityBps).sum();
    }

    /** The powers along each span that has Raman pumps, in order. */
    List<SpanPowers> pumpedSpans();

    /** Sentences for the user, from the model and the estimator. */
    List<String> warnings();

    /** A channel's powers after each element of a route that it passes; empty for a link. */
    List<TracePoint> trace(int channel);
}
