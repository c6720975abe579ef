package gnmodel.api.study;

import org.osgi.annotation.versioning.ProviderType;

/** One reading beside what was expected of it. */
@ProviderType
public interface Residual {
    Reading reading();

    /** The reading as a GSNR. */
    double measuredDb();

    /** What the records give. */
    double recordedDb();

    /** What a fit to the other readings gives. */
    double predictedDb();

    /** Whether it is so far off that the fit has left it out. */
    boolean wild();
}
