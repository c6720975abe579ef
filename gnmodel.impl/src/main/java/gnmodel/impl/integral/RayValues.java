package gnmodel.impl.integral;

import gnmodel.impl.kernel.Complex;
import java.util.Arrays;

/** A complex function of θ at each node of the lattice's ray. The parts are separate arrays so that loops vectorise. */
final class RayValues {
    static final int BYTES = 16 * Lattice.SIZE;

    final double[] re = new double[Lattice.SIZE];
    final double[] im = new double[Lattice.SIZE];

    /** e^(−iθb) for a dispersion b ≥ 0. */
    static RayValues phase(double dispersion) {
        RayValues values = new RayValues();
        for (int q = 0; q < Lattice.SIZE; q++) {
            double x = Lattice.RAY_IM[q] * dispersion;
            double y = -Lattice.RAY_RE[q] * dispersion;
            if (y > -1e-4) {
                values.re[q] = 1 + x + (x * x - y * y) / 2 + x * (x * x - 3 * y * y) / 6;
                values.im[q] = y + x * y + y * (3 * x * x - y * y) / 6;
            } else {
                Complex value = Complex.exp(x, y);
                values.re[q] = value.re();
                values.im[q] = value.im();
            }
        }
        return values;
    }

    /** Sets nodes from (inclusive) to (exclusive) to 1/(a + iθβ). */
    void setResponse(double attenuation, double beta, int from, int to) {
        for (int q = from; q < to; q++) {
            double x = attenuation - Lattice.RAY_IM[q] * beta;
            double y = Lattice.RAY_RE[q] * beta;
            double scale = 1 / (x * x + y * y);
            re[q] = x * scale;
            im[q] = -y * scale;
        }
    }

    void multiply(RayValues other, int from, int to) {
        for (int q = from; q < to; q++) {
            double x = re[q] * other.re[q] - im[q] * other.im[q];
            im[q] = re[q] * other.im[q] + im[q] * other.re[q];
            re[q] = x;
        }
    }

    void add(double factor, RayValues other, int from, int to) {
        for (int q = from; q < to; q++) {
            re[q] += factor * other.re[q];
            im[q] += factor * other.im[q];
        }
    }

    void addProduct(double factor, RayValues a, RayValues b, int from, int to) {
        for (int q = from; q < to; q++) {
            re[q] += factor * (a.re[q] * b.re[q] - a.im[q] * b.im[q]);
        }
        for (int q = from; q < to; q++) {
            im[q] += factor * (a.re[q] * b.im[q] + a.im[q] * b.re[q]);
        }
    }

    void clear() {
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }
}
