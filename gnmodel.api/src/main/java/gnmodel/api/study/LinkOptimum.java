package gnmodel.api.study;

import gnmodel.api.Spectrum;
import gnmodel.api.qot.AmplifiedLink;
import gnmodel.api.qot.QotReport;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A link at its best powers. */
@ProviderType
public interface LinkOptimum {
    AmplifiedLink link();

    Spectrum spectrum();

    QotReport report();

    /** The link with all spans and channels that vary at one power, the best within the limits, and its pumps as given or at their limit. */
    QotReport flatReport();

    /** The limits that hold it back, in words. */
    List<String> bindingLimits();
}
