package gnmodel.api.qot;

import org.jspecify.annotations.Nullable;

/** An estimate could not get an answer from a model. The message names the model. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    public enum Reason {
        /** No model is installed, or none of the name asked for. */
        MISSING,
        /** The model refused a setting. */
        BAD_SETTING,
        /** The model threw, or gave an impossible answer. */
        FAILED
    }

    private final Reason reason;

    public ModelException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
