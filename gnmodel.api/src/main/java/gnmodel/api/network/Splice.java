package gnmodel.api.network;

import gnmodel.api.internal.Check;
import java.util.Objects;

/** A fused joint or another fixed loss. Design puts no amplifier beside it, so it joins the cables of a hybrid span. */
public final class Splice implements Node {
    private final String uid;
    private final double lossDb;

    private Splice(String uid, double lossDb) {
        this.uid = Objects.requireNonNull(uid);
        this.lossDb = Check.nonNegative("a splice's loss", lossDb);
    }

    public static Splice of(String uid, double lossDb) {
        return new Splice(uid, lossDb);
    }

    @Override
    public String uid() {
        return uid;
    }

    public double lossDb() {
        return lossDb;
    }

    @Override
    public String toString() {
        return uid;
    }
}
