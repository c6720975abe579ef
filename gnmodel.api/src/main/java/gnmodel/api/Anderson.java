package gnmodel.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Anderson's acceleration of x = g(x): each guess mixes the latest values of g so that their residuals cancel best. */
final class Anderson {
    private static final int MEMORY = 6;

    /** A step may move no value further than this, since a wild guess of a log power overflows. */
    private static final double LONGEST_STEP = 2;

    /** Orthonormal differences of residuals, and the same combinations of differences of g. */
    private final List<double[]> residualSteps = new ArrayList<>();

    private final List<double[]> valueSteps = new ArrayList<>();
    private double[] lastResidual = {};
    private double[] lastValue = {};

    double[] next(double[] guess, double[] value) {
        double[] residual = minus(value, 1, guess);
        if (lastValue.length > 0) {
            remember(minus(residual, 1, lastResidual), minus(value, 1, lastValue));
        }
        lastResidual = residual;
        lastValue = value;
        double[] mixed = value;
        for (int k = 0; k < residualSteps.size(); k++) {
            mixed = minus(mixed, dot(residualSteps.get(k), residual), valueSteps.get(k));
        }
        double[] step = minus(guess, 1, mixed);
        return minus(
                guess,
                Math.min(
                        1,
                        LONGEST_STEP / Arrays.stream(step).map(Math::abs).max().orElse(1)),
                step);
    }

    /** Gram-Schmidt; a full memory, or a step that adds nothing new, starts it afresh. */
    private void remember(double[] residualStep, double[] valueStep) {
        if (residualSteps.size() == MEMORY) {
            residualSteps.clear();
            valueSteps.clear();
        }
        double[] r = residualStep;
        double[] v = valueStep;
        for (int k = 0; k < residualSteps.size(); k++) {
            double share = dot(residualSteps.get(k), r);
            r = minus(r, share, residualSteps.get(k));
            v = minus(v, share, valueSteps.get(k));
        }
        double size = Math.sqrt(dot(r, r));
        if (size > 1e-4 * Math.sqrt(dot(residualStep, residualStep))) {
            residualSteps.add(Arrays.stream(r).map(x -> x / size).toArray());
            valueSteps.add(Arrays.stream(v).map(x -> x / size).toArray());
        } else {
            residualSteps.clear();
            valueSteps.clear();
        }
    }

    private static double[] minus(double[] a, double factor, double[] b) {
        double[] values = new double[a.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = a[i] - factor * b[i];
        }
        return values;
    }

    private static double dot(double[] a, double[] b) {
        return RamanSolution.dot(a, b);
    }
}
