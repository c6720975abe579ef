package gnmodel.impl.splitstep;

import gnmodel.api.Modulation;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Draws independent symbols of any modulation. */
final class Symbols {
    private Symbols() {}

    /** Interleaved real and imaginary parts, on no particular scale. */
    static double[] draw(Modulation modulation, int count, SplittableRandom random) {
        double[] values = new double[2 * count];
        if (modulation.order() == 0) {
            Arrays.setAll(values, i -> random.nextGaussian());
        } else if (modulation.isSquare() && modulation.shapedEntropyBits().isEmpty()) {
            int levels = (int) Math.round(Math.sqrt(modulation.order()));
            Arrays.setAll(values, i -> 2 * random.nextInt(levels) - (levels - 1));
        } else {
            List<Modulation.Symbol> points = modulation.symbols();
            double[] cumulative = new double[points.size()];
            Arrays.setAll(cumulative, p -> points.get(p).probability() + (p == 0 ? 0 : cumulative[p - 1]));
            for (int k = 0; k < count; k++) {
                int found = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
                Modulation.Symbol point = points.get(found >= 0 ? found : -found - 1);
                values[2 * k] = point.inPhase();
                values[2 * k + 1] = point.quadrature();
            }
        }
        return values;
    }
}
