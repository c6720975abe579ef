package gnmodel.qot.input;

/** Something that the user gave is wrong. The message says where and what, and needs no stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
