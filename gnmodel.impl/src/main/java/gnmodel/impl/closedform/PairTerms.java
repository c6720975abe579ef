package gnmodel.impl.closedform;

import gnmodel.api.Fiber;
import gnmodel.api.Spectrum;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.kernel.Piece;
import gnmodel.impl.support.Work;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The part of the closed form that depends only on a fibre type and a grid: γ²·w·ψ/L_eff² for each pair of channels.
 * ψ is the asinh formula of Poggiolini et al., "A detailed analytical derivation of the GN model", arXiv 1209.0394.
 */
final class PairTerms {
    /** Centre frequencies and symbol rates, compared by value. */
    static final class Grid {
        final double[] frequenciesHz;
        final double[] ratesBd;
        private final int hash;

        Grid(Spectrum spectrum) {
            frequenciesHz = new double[spectrum.size()];
            ratesBd = new double[spectrum.size()];
            Arrays.setAll(frequenciesHz, i -> spectrum.channel(i).frequencyHz());
            Arrays.setAll(ratesBd, i -> spectrum.channel(i).symbolRateBd());
            hash = 31 * Arrays.hashCode(frequenciesHz) + Arrays.hashCode(ratesBd);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Grid that
                    && Arrays.equals(frequenciesHz, that.frequenciesHz)
                    && Arrays.equals(ratesBd, that.ratesBd);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    record Key(Fiber fiber, Grid grid) {
        // Written out, as the generated method would pin this bundle's class loader on Java 17.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && fiber.equals(that.fiber) && grid.equals(that.grid);
        }

        @Override
        public int hashCode() {
            return 31 * fiber.hashCode() + grid.hashCode();
        }
    }

    private final double[] attenuationsPerM;
    private final double[][] byPump;

    PairTerms(Key key) {
        Fiber fiber = key.fiber();
        double[] frequencies = key.grid().frequenciesHz;
        double[] rates = key.grid().ratesBd;
        double[] beta2 = Arrays.stream(frequencies).map(fiber.beta2S2PerM()::at).toArray();
        double[] gamma = Arrays.stream(frequencies).map(fiber.gammaPerWM()::at).toArray();
        attenuationsPerM =
                Arrays.stream(frequencies).map(fiber.attenuationPerM()::at).toArray();
        byPump = new double[frequencies.length][frequencies.length];
        for (int j = 0; j < frequencies.length; j++) {
            Work.checkInterrupt();
            double asymptoticM = 1 / attenuationsPerM[j];
            for (int i = 0; i < frequencies.length; i++) {
                double dispersion = Math.abs(beta2[i] + beta2[j]) / 2 * asymptoticM;
                double u = Math.PI * Math.PI * dispersion * rates[i];
                double offset = Math.abs(frequencies[j] - frequencies[i]);
                double psi = (asinh(u * (offset + rates[j] / 2)) - asinh(u * (offset - rates[j] / 2)))
                        / (4 * Math.PI * dispersion);
                if (!Double.isFinite(psi)) {
                    throw new UnsupportedLinkException(
                            "closed-form-gn has no value for fibre " + fiber + ", which has zero "
                                    + (attenuationsPerM[j] > 0 ? "dispersion" : "loss") + "; hybrid-gn handles it");
                }
                byPump[j][i] = (i == j ? 16.0 : 32.0) / 27 * gamma[i] * gamma[i] * psi / (rates[j] * rates[j]);
            }
        }
    }

    /** Adds one fibre's noise over signal for each channel, given the powers that enter the glass. */
    void addTo(double[] noise, double[] powersW, double lengthM) {
        double effectiveM = 0;
        for (int j = 0; j < powersW.length; j++) {
            if (j == 0 || attenuationsPerM[j] != attenuationsPerM[j - 1]) {
                effectiveM = Piece.effectiveLength(attenuationsPerM[j], lengthM);
            }
            double pump = powersW[j] * effectiveM * powersW[j] * effectiveM;
            double[] terms = byPump[j];
            for (int i = 0; i < noise.length; i++) {
                noise[i] += pump * terms[i];
            }
        }
    }

    long bytes() {
        return 8L * byPump.length * (byPump.length + 5);
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.sqrt(1 + x * x))), x);
    }
}
