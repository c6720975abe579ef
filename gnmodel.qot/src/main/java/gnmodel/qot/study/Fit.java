package gnmodel.qot.study;

import gnmodel.api.Units;
import gnmodel.api.qot.ChannelQuality;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * The coefficients of SNR = P/(ã + β̃P + γ̃P³) that fit measurements best, in the sense of relative error.
 *
 * @param residualDb the root-mean-square misfit
 */
public record Fit(Estimate aseW, Estimate multipath, Estimate nonlinearPerW2, double residualDb) {
    private static final int REWEIGHTINGS = 4;

    /** A value with its standard error. */
    public record Estimate(double value, double error) {}

    /** Needs four or more points, at three or more powers. */
    public static Fit of(double[] powersDbm, double[] snrsDb) {
        if (powersDbm.length < 4 || Arrays.stream(powersDbm).distinct().count() < 3) {
            throw new IllegalArgumentException(
                    "a fit with uncertainties needs at least 4 rows and 3 different powers, but there are "
                            + powersDbm.length + " and "
                            + Arrays.stream(powersDbm).distinct().count());
        }
        // 1/SNR is linear in the coefficients. Dividing each row by its fitted value makes the errors relative.
        double[] measured = Arrays.stream(snrsDb).map(db -> Units.fromDb(-db)).toArray();
        double[] powersMw = Arrays.stream(powersDbm).map(Units::fromDb).toArray();
        double[] fitted = measured.clone();
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-12);
        regression.setNoIntercept(true);
        try {
            for (int round = 0; round < REWEIGHTINGS; round++) {
                regression.newSampleData(
                        IntStream.range(0, measured.length)
                                .mapToDouble(i -> measured[i] / fitted[i])
                                .toArray(),
                        IntStream.range(0, measured.length)
                                .mapToObj(i -> new double[] {
                                    1 / powersMw[i] / fitted[i], 1 / fitted[i], powersMw[i] * powersMw[i] / fitted[i]
                                })
                                .toArray(double[][]::new));
                double[] c = regression.estimateRegressionParameters();
                Arrays.setAll(
                        fitted,
                        i -> Math.max(measured[i] / 10, c[0] / powersMw[i] + c[1] + c[2] * powersMw[i] * powersMw[i]));
            }
            double[] c = regression.estimateRegressionParameters();
            double[] errors = regression.estimateRegressionParametersStandardErrors();
            double[] units = {1e-3, 1, 1e6};
            IntFunction<Estimate> estimate = k -> new Estimate(c[k] * units[k], errors[k] * units[k]);
            double squares = IntStream.range(0, measured.length)
                    .mapToDouble(i -> Math.pow(Units.toDb(measured[i] / fitted[i]), 2))
                    .average()
                    .orElseThrow();
            return new Fit(estimate.apply(0), estimate.apply(1), estimate.apply(2), Math.sqrt(squares));
        } catch (SingularMatrixException e) {
            throw new IllegalArgumentException(
                    "the powers lie too close together to tell the three coefficients apart", e);
        }
    }

    /** The fitted curve; empty where negative coefficients leave no noise. */
    public OptionalDouble snrDb(double powerDbm) {
        double powerW = Units.fromDbm(powerDbm);
        double noise = aseW.value / powerW + multipath.value + nonlinearPerW2.value * powerW * powerW;
        return noise > 0 ? OptionalDouble.of(-Units.toDb(noise)) : OptionalDouble.empty();
    }

    /** (ã/2γ̃)^(1/3); empty unless both are positive. */
    public OptionalDouble bestPowerDbm() {
        return aseW.value > 0 && nonlinearPerW2.value > 0
                ? OptionalDouble.of(Units.toDbm(Math.cbrt(aseW.value / (2 * nonlinearPerW2.value))))
                : OptionalDouble.empty();
    }

    /** The ε for which N^ε times the incoherent noise of a channel is the fitted γ̃. */
    public Estimate epsilon(ChannelQuality incoherent, int spans) {
        double modelled = incoherent.nonlinearW() / Math.pow(incoherent.signalW(), 3);
        if (spans < 2 || !(nonlinearPerW2.value > 0 && modelled > 0)) {
            throw new IllegalArgumentException(
                    "epsilon needs two or more spans, and nonlinear noise in both the data and the link");
        }
        return new Estimate(
                Math.log(nonlinearPerW2.value / modelled) / Math.log(spans),
                nonlinearPerW2.error / nonlinearPerW2.value / Math.log(spans));
    }
}
