package gnmodel.api.study;

/** What a search makes as high as it can. */
public enum Goal {
    /** That of the worst channel. */
    WORST_GSNR,
    /** Σ 2·R·log₂(1 + GSNR) over the channels. */
    CAPACITY
}
