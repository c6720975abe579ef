package gnmodel.api.qot;

import java.util.Objects;

/** A transmitter or receiver. It changes nothing, but marks the ROADM next to it as adding or dropping. */
public final class Transceiver implements RouteElement {
    private final String name;

    private Transceiver(String name) {
        this.name = Objects.requireNonNull(name);
    }

    public static Transceiver of(String name) {
        return new Transceiver(name);
    }

    @Override
    public String name() {
        return name;
    }
}
