package gnmodel.impl.integral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The launched spectrum as adjoining cells, on each of which every carrier's height is constant.
 *
 * <p>A slope of a raised cosine becomes n even steps, each with the height at its middle. That is the Gauss-Chebyshev
 * rule, so the integrals of the height's first 2n − 1 powers stay exact.
 */
final class Staircase {
    /** Cell j runs from edge j to edge j + 1. */
    final double[] edgesHz;

    /** The carriers in each cell: none in a gap, and several where spectra overlap. */
    final int[][] carriers;

    /** Their heights, in the same order. */
    final double[][] heights;

    Staircase(Load load) {
        edgesHz = Arrays.stream(load.carriers)
                .flatMapToDouble(Staircase::edges)
                .map(Math::rint)
                .sorted()
                .distinct()
                .toArray();
        carriers = new int[edgesHz.length - 1][];
        heights = new double[carriers.length][];
        for (int cell = 0; cell < carriers.length; cell++) {
            double middleHz = (edgesHz[cell] + edgesHz[cell + 1]) / 2;
            List<Integer> found = new ArrayList<>();
            int end = load.firstFrom(middleHz + load.widestReachHz);
            for (int c = load.firstFrom(middleHz - load.widestReachHz); c < end; c++) {
                if (Math.abs(middleHz - load.frequenciesHz[c]) < load.carriers[c].pulse.reachHz()) {
                    found.add(c);
                }
            }
            carriers[cell] = new int[found.size()];
            heights[cell] = new double[found.size()];
            for (int j = 0; j < found.size(); j++) {
                carriers[cell][j] = found.get(j);
                heights[cell][j] = height(load.carriers[found.get(j)], middleHz);
            }
        }
    }

    /** The cell that holds a frequency inside the band. */
    int cellAt(double frequencyHz) {
        int found = Arrays.binarySearch(edgesHz, frequencyHz);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, carriers.length - 1));
    }

    private static int steps(Pulse pulse) {
        return (int) Math.ceil(1.5 + 5 * pulse.rollOff());
    }

    private static DoubleStream edges(Carrier carrier) {
        Pulse pulse = carrier.pulse;
        int steps = steps(pulse);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> pulse.reachHz() - pulse.slopeHz() * step / steps)
                .flatMap(offsetHz -> DoubleStream.of(carrier.frequencyHz - offsetHz, carrier.frequencyHz + offsetHz));
    }

    private static double height(Carrier carrier, double frequencyHz) {
        Pulse pulse = carrier.pulse;
        double insideHz = pulse.reachHz() - Math.abs(frequencyHz - carrier.frequencyHz);
        if (insideHz >= pulse.slopeHz()) {
            return 1;
        }
        double stepHz = pulse.slopeHz() / steps(pulse);
        return pulse.height(pulse.reachHz() - (Math.floor(insideHz / stepHz) + 0.5) * stepHz);
    }
}
