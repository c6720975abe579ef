package gnmodel.api.study;

import gnmodel.api.Spectrum;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Result;
import gnmodel.api.network.Network;
import gnmodel.api.qot.AmplifiedLink;
import gnmodel.api.qot.QotEstimator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** The service that fits records to what receivers read. It is thread-safe. Each method uses one model throughout, tells its listener the fraction done, and ends with a {@link java.util.concurrent.CancellationException} on an interrupt. Too few readings, or one that does not fit the records, get an {@link InputException}. */
@ProviderType
public interface Calibrator {
    /** Fits a link. The result has an entry for each span. */
    Result<Calibration<AmplifiedLink>> calibrate(
            QotEstimator estimator,
            AmplifiedLink link,
            Spectrum spectrum,
            List<Reading> readings,
            DoubleConsumer progress);

    /** Fits a designed network. Each reading was taken on the shortest path between its ends, under the whole load. */
    Result<Calibration<Network>> calibrate(
            QotEstimator estimator, Network network, Spectrum load, List<Reading> readings, DoubleConsumer progress);
}
