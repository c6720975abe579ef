package gnmodel.api;

import gnmodel.api.input.InputException;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A transceiver's measured Q-factor against the GSNR within its symbol rate. */
public final class BackToBack {
    private final Curve curve;

    private BackToBack(Curve curve) {
        this.curve = curve;
    }

    /** From two or more points of rising GSNR. */
    public static BackToBack of(double[] gsnrsDb, double[] qsDb) {
        if (gsnrsDb.length < 2 || IntStream.range(1, gsnrsDb.length).anyMatch(k -> !(gsnrsDb[k] > gsnrsDb[k - 1]))) {
            throw new InputException("a back-to-back curve needs two or more points, each at its own GSNR, but has "
                    + Arrays.toString(gsnrsDb));
        }
        return new BackToBack(Curve.table(gsnrsDb, qsDb));
    }

    /** A new array. */
    public double[] gsnrsDb() {
        return curve.frequenciesHz();
    }

    /** Linear between the points, and that of the last above them. Below them nothing is known. */
    public OptionalDouble qDb(double gsnrDb) {
        return gsnrDb < gsnrsDb()[0]
                ? OptionalDouble.empty()
                : OptionalDouble.of(curve.at(Math.min(gsnrDb, Double.MAX_VALUE)));
    }
}
