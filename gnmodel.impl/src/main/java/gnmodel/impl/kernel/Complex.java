package gnmodel.impl.kernel;

/** A complex number that the JIT keeps in registers, which Commons Math's, with its NaN flags, is too heavy for. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    /** e^(re + i·im). */
    public static Complex exp(double re, double im) {
        if (re < -40) {
            return ZERO;
        }
        double size = re == 0 ? 1 : Math.exp(re);
        return new Complex(size * Math.cos(im), size * Math.sin(im));
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex inverse() {
        double scale = 1 / norm();
        return new Complex(re * scale, -im * scale);
    }

    /** The squared magnitude. */
    public double norm() {
        return re * re + im * im;
    }

    /** e^(−i·this·b), the phase that an accumulated dispersion b gives at this θ. */
    public Complex phase(double b) {
        return exp(im * b, -re * b);
    }
}
