package gnmodel.api.qot;

import gnmodel.api.Spectrum;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** The best division of a span. */
@ProviderType
public interface SpanDesign {
    /** A length for each segment, in order; it may be 0. */
    List<Double> lengthsM();

    /** The link with those lengths. Launch powers of its spans' own have moved with the spectrum's. */
    AmplifiedLink link();

    /** The spectrum at the best launch power. */
    Spectrum spectrum();

    /** The estimate at those lengths, whose channels carry the best launch power. */
    QotReport report();

    /** For two segments, the first one's least length within 0.1 dB of the best Q, or GSNR for Gaussian symbols. */
    OptionalDouble shortestGoodLengthM();

    /** Likewise its greatest length. */
    OptionalDouble longestGoodLengthM();
}
