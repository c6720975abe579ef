package gnmodel.qot.estimate;

import gnmodel.api.Modulation;
import gnmodel.api.Units;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;

/**
 * The exact bit error ratio of Gray-coded square QAM, and the Q-factor that stands for it.
 *
 * <p>The ratio is that of Cho and Yoon, "On the general BER expression of one- and two-dimensional amplitude
 * modulations", IEEE Trans. Commun. 50, 2002. It is kept as a logarithm, since it underflows at ordinary SNRs.
 */
public final class QFactor {
    private QFactor() {}

    /** The natural logarithm of the bit error ratio. */
    static double logBitErrorRatio(Modulation modulation, double snr) {
        int levels = (int) Math.round(Math.sqrt(modulation.order()));
        int bits = Integer.numberOfTrailingZeros(levels);
        double distance = Math.sqrt(1.5 * snr / (modulation.order() - 1));
        double nearest = logErfc(distance);
        double sum = 0;
        for (int i = 0; i < levels - 1; i++) {
            int weight = 0;
            for (int bit = 0; bit < bits; bit++) {
                if (i < levels - (levels >> (bit + 1))) {
                    int sign = (i << bit) / levels % 2 == 0 ? 1 : -1;
                    weight += sign * ((1 << bit) - (2 * (i << bit) + levels) / (2 * levels));
                }
            }
            sum += weight * Math.exp(logErfc((2 * i + 1) * distance) - nearest);
        }
        return nearest + Math.log(sum / (levels * bits));
    }

    /** The Q-factor of a QAM constellation at an SNR. */
    public static double fromSnrDb(Modulation modulation, double snrDb) {
        double snr = Units.fromDb(snrDb);
        if (snr == Double.POSITIVE_INFINITY) {
            return snr;
        }
        return fromLog(logBitErrorRatio(modulation, snr)); }

private static double fromLog(double logRatio) { double target = logRatio + Math.log(2);
        if (!(target < 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        double root = new BrentSolver(1e-14, 1e-300, 0).solve(500, x -> logErfc(x) - target, 0, Math.sqrt(-target) + 1);
        return Units.toDb(2 * root * root);
    }

    /** 20·log₁₀(√2·erfc⁻¹(2·BER)). */
public static double fromBitErrorRatio(double ratio) { return fromLog(Math.log(ratio)); }

/** The SNR at which a QAM constellation has a Q-factor from −20 to 60 dB. */
    public static double toSnrDb(Modulation modulation, double qDb) {
        return new BrentSolver(1e-10).solve(500, snrDb -> fromSnrDb(modulation, snrDb) - qDb, -30, 100);
    }

    private static double logErfc(double x) {
        return x < 25
                ? Math.log(Erf.erfc(x))
                : -x * x - Math.log(x * Math.sqrt(Math.PI)) + Math.log1p(-0.5 / (x * x) + 0.75 / (x * x * x * x));
    }
}
