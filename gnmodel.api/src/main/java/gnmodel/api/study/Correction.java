package gnmodel.api.study;

import org.osgi.annotation.versioning.ProviderType;

/** The fitted change of one physical quantity. */
@ProviderType
public interface Correction {
    /** What has changed. */
    enum Kind {
        /** The power that a span is launched with. */
        LAUNCH_POWER,
        /** The loss between the amplifier and the fibre. */
        LOSS_BEFORE,
        /** The loss between the fibre and the next amplifier. */
        LOSS_AFTER,
        /** That of an amplifier. */
        NOISE_FIGURE
    }

    /** The span or the amplifier. */
    String element();

    Kind kind();

    Fitted changeDb();

    /** Whether the readings have at least halved its uncertainty. If not, its value owes more to the prior than to them. */
    boolean resolved();
}
