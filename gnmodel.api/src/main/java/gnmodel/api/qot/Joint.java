package gnmodel.api.qot;

import gnmodel.api.internal.Check;
import java.util.Objects;

/** A splice, connector or attenuator. It does not end a span. */
public final class Joint implements RouteElement {
    private final String name;
    private final double lossDb;

    private Joint(String name, double lossDb) {
        this.name = Objects.requireNonNull(name);
        this.lossDb = Check.nonNegative("the loss of " + name, lossDb);
    }

    public static Joint of(String name, double lossDb) {
        return new Joint(name, lossDb);
    }

    @Override
    public String name() {
        return name;
    }

    public double lossDb() {
        return lossDb;
    }
}
