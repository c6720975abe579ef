package gnmodel.impl.kernel;

import gnmodel.api.Fiber;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Units;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A uniform fibre at one frequency.
 *
 * @param weight γ times the power at its input
 */
public record Piece(double weight, double attenuationPerM, double beta2S2PerM, double lengthM) {
    /** The pieces of one span, for a launch power. */
    public static List<Piece> of(Span span, double frequencyHz, double launchPowerW) {
        List<Piece> pieces = new ArrayList<>();
        double powerW = launchPowerW;
        for (Segment segment : span.segments()) {
            Fiber fiber = segment.fiber();
            double attenuation = fiber.attenuationPerM().at(frequencyHz);
            for (Segment uniform : segment.uniformPieces()) {
                powerW *= Units.fromDb(-uniform.inputLossDb());
                double weight = powerW * fiber.gammaPerWM().at(frequencyHz);
                pieces.add(new Piece(weight, attenuation, fiber.beta2S2PerM().at(frequencyHz), uniform.lengthM()));
                powerW *= Math.exp(-attenuation * uniform.lengthM());
            }
        }
        return pieces;
    }

    /** ∫ e^(−az) dz over a length. */
    public static double effectiveLength(double attenuationPerM, double lengthM) {
        return attenuationPerM == 0 ? lengthM : -Math.expm1(-attenuationPerM * lengthM) / attenuationPerM;
    }

    // Written out, as the generated method would pin this bundle's class loader on Java 17.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Piece that
                && weight == that.weight
                && attenuationPerM == that.attenuationPerM
                && beta2S2PerM == that.beta2S2PerM
                && lengthM == that.lengthM;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(lengthM);
    }

    /** The dispersion that the piece adds, in s². */
    public double dispersion() {
        return beta2S2PerM * lengthM;
    }
}
