package gnmodel.impl.support;

/** How the noise of successive spans adds up. */
public enum Accumulation {
    /** As fields, over the whole link. */
    COHERENT,
    /** As powers. The segments inside a span still add as fields. */
    INCOHERENT,
    /** As powers, times N^ε for N spans. */
    PARTIAL;

    /** The Metatype description of the {@code accumulation} setting. */
    public static final String HELP = "How spans add: coherent, incoherent, or partial (incoherent times N^epsilon)";

    /** The Metatype description of the {@code epsilon} setting. */
    public static final String EPSILON_HELP = "The exponent of partial accumulation, from 0 to 1";

    /** The value that Roudas, Kwapisz and Jiang fitted to their simulations. */
    public static final double DEFAULT_EPSILON = 0.15;

    /** What the summed noise of so many spans is multiplied by. */
    public double gain(int spans, double epsilon) {
        return this == PARTIAL ? Math.pow(spans, epsilon) : 1;
    }
}
