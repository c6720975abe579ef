package gnmodel.impl.integral;

import java.util.List;

/** A bound on K for the islands of one observed carrier after another. Each thread has its own. */
final class Envelope {
    private final Carrier[] carriers;
    private final Kernels kernels;
    private List<Kernels.Cell> enveloped = List.of();
    private double[] values = new double[0];

    Envelope(Load load, Kernels kernels) {
        this.carriers = load.carriers;
        this.kernels = kernels;
    }

    /** The largest K from each {@link KernelTable#octave} on. The array never changes. */
    double[] of(int carrier) {
        // An island's middle is halfway to its channel k. With a dispersion slope, the kernel is widest at one extreme.
        List<Kernels.Cell> cells =
                List.of(towards(carrier, 0), towards(carrier, carrier), towards(carrier, carriers.length - 1));
        if (!cells.equals(enveloped)) {
            enveloped = cells;
            values = new double[KernelTable.OCTAVES];
            for (Kernels.Cell cell : cells) {
                for (KernelTable table : cell.tables) {
                    table.raise(values);
                }
            }
        }
        return values;
    }

    private Kernels.Cell towards(int carrier, int k) {
        Carrier observed = carriers[carrier];
        return kernels.cell(carrier, (observed.frequencyHz + carriers[k].frequencyHz) / 2, observed.lit);
    }
}
