package gnmodel.api.network;

import gnmodel.api.input.Quantity;
import java.util.OptionalInt;

/** A {@link Slot} of which the centre, the width or both may be left open. */
public record SlotWish(OptionalInt n, OptionalInt m) {
    public SlotWish {
        n.ifPresent(value -> Quantity.of(-15_000, 33_000, "").check("N", value));
        m.ifPresent(value -> Quantity.of(1, 10_000, "").check("M", value));
    }

    public static SlotWish of(int n, int m) {
        return new SlotWish(OptionalInt.of(n), OptionalInt.of(m));
    }
}
