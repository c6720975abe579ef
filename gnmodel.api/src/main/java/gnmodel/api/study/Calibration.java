package gnmodel.api.study;

import gnmodel.api.Spectrum;
import gnmodel.api.qot.ModelInfo;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Records that were fitted to readings.
 *
 * @param <T> a link or a network */
@ProviderType
public interface Calibration<T> {
    /** The link or network with all corrections made. */
    T fitted();

    /** The spectrum with the fitted transceiver SNR. */
    Spectrum spectrum();

    ModelInfo model();

    /** The standard deviation of a reading about the truth. */
    double scatterDb();

    /** The RMS error of the records on the readings that are not wild. */
    double errorBeforeDb();

    /** Likewise that of the fit, with each reading left out in turn. */
    double errorAfterDb();

    /** What all noise figures have beyond their records. */
    Fitted noiseFigureChangeDb();

    /** What all nonlinear noise has beyond the model's. */
    Fitted nonlinearChangeDb();

    Fitted transceiverSnrDb();

    /** One for each span of a link, or for each line of a network that a reading has passed. */
    List<Finding> findings();

    /** One for each reading, in order. */
    List<Residual> residuals();

    /** What the readings cannot tell apart, in sentences. */
    List<String> ambiguities();

    /** The GSNR of each question, with the standard deviation of a new reading about it. It uses the estimator of the fit.
     *
     * @throws IllegalStateException if that has changed its model since */
    List<Fitted> predict(List<Reading> questions);
}
