package gnmodel.api.network;

import gnmodel.api.qot.QotReport;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/** One transceiver mode on one path, under some load. */
@ProviderType
public interface ModeMargin {
    TransceiverMode mode();

    NetworkPath path();

    /** The estimate of the channels that count. */
    QotReport report();

    /** Their lowest GSNR in 12.5 GHz less the penalties, to two decimals. For a request, the carriers that it was given count too. */
    double scoreDb();

    /** The mode's OSNR plus the system margin. */
    double neededDb();

    /** The score less what is needed; negative infinity where a limit is broken. */
    double marginDb();

    /** In words, the power or impairment that is beyond what the mode tolerates. */
    Optional<String> brokenLimit();

    /** Over the channels; empty if the mode has no penalty for the impairment. */
    OptionalDouble meanPenaltyDb(Impairment impairment);
}
