package gnmodel.api.network;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Text;

/** The powers of one channel that a transceiver can handle. An end that is open is infinite. */
public record PowerRange(double lowestDbm, double highestDbm) {
    public static final PowerRange ANY = new PowerRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public PowerRange {
        if (!(lowestDbm <= highestDbm)) {
            throw new InputException("a power range cannot run from " + Text.plain(lowestDbm) + " to "
                    + Text.plain(highestDbm) + " dBm");
        }
    }
}
