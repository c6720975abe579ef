package gnmodel.impl.support;

import gnmodel.api.Segment;
import gnmodel.api.Units;

/** Channel powers at the start of a segment's glass. */
public final class Profiles {
    private Profiles() {}

    /** The powers just after the input loss. */
    public static double[] entering(Segment segment, double[] inputPowersW) {
        double splice = Units.fromDb(-segment.inputLossDb());
        double[] powersW = new double[inputPowersW.length];
        for (int i = 0; i < powersW.length; i++) {
            powersW[i] = splice * inputPowersW[i];
        }
        return powersW;
    }
}
