package gnmodel.impl.nyquist;

import gnmodel.impl.kernel.Chain;
import gnmodel.impl.kernel.Piece;
import java.util.Optional;

/**
 * The bounds of Roudas, Kwapisz and Jiang, section "Additional bounds and approximations", which follow from η(ζ) ≤
 * Γ²/(σ² + ζ²).
 *
 * @param gamma the paper's worst-case effective nonlinear coefficient Γ, times the launch power
 * @param sigma the lowest dispersion-adjusted attenuation σ
 */
record TailBound(double gamma, double sigma, int spans, double zetaPerTheta) {
    /** Empty unless every σ of the chain is positive. */
    static Optional<TailBound> of(Chain chain) {
        if (!chain.isUncompensated()) {
            return Optional.empty();
        }
        double dispersion = chain.dispersion();
        double sigma = chain.pieces().stream()
                .mapToDouble(piece -> piece.attenuationPerM() * dispersion / (2 * piece.beta2S2PerM()))
                .min()
                .orElse(0);
        double gamma = 0;
        for (Piece piece : chain.pieces()) {
            // Each weight carries the true power at its piece, which is no more than the paper's e^(−2Σλσ).
            double lambda = piece.dispersion() / dispersion;
            gamma += piece.weight() * piece.lengthM() / lambda * (1 + Math.exp(-2 * lambda * sigma)) / 2;
        }
        return sigma > 0
                ? Optional.of(new TailBound(gamma, sigma, chain.repeats(), Math.abs(dispersion) / 2))
                : Optional.empty();
    }

    /** The most that ∫ ln(θ₀/θ)·K dθ gains beyond ζ = (m + 1)π. */
    double beyond(long m, double theta0) {
        double start = m * Math.PI;
        return spans
                * gamma
                * gamma
                / sigma
                * Math.atan(sigma / start)
                * Math.log(theta0 * zetaPerTheta / start)
                / zetaPerTheta;
    }
}
