package gnmodel.api.study;

import gnmodel.api.qot.QotReport;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** A link's worst channel at one point of a sweep. */
@ProviderType
public interface SweepPoint {
    /** The estimate that the point comes from. */
    QotReport report();

    double powerDbm();

    double gsnrDb();

    /** Empty for Gaussian symbols. */
    OptionalDouble qDb();

    /** The varied segment's length; empty in a sweep of power. */
    OptionalDouble lengthM();

    /** The least and greatest length within 0.1 dB of the best; empty unless the best of two segments was searched for. */
    List<Double> goodLengthsM();
}
