package gnmodel.impl.kernel;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on [0, 1]. */
public final class Gauss {
    private static final GaussIntegratorFactory FACTORY = new GaussIntegratorFactory();

    private final double[] nodes;
    private final double[] weights;

    public Gauss(int size) {
        GaussIntegrator rule = FACTORY.legendre(size, 0, 1);
        nodes = IntStream.range(0, size).mapToDouble(rule::getPoint).toArray();
        weights = IntStream.range(0, size).mapToDouble(rule::getWeight).toArray();
    }

    public int size() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + nodes[i] * (to - from));
        }
        return sum * (to - from);
    }
}
