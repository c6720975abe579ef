package gnmodel.api.study;

import gnmodel.api.input.Names;
import java.util.Map;

/** What a search makes as high as it can. */
public enum Goal {
    /** That of the worst channel. */
    WORST_GSNR,
    /** Σ 2·R·log₂(1 + GSNR) over the channels. */
    CAPACITY;

    /** The goal called {@code worst-gsnr} or {@code capacity}. */
    public static Goal named(String name) {
        return Names.lookUp(name, Map.of("worst-gsnr", WORST_GSNR, "capacity", CAPACITY), "goal");
    }
}
