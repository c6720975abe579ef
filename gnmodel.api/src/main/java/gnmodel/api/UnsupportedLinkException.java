package gnmodel.api;

/** A link or spectrum lies outside a model's validity or limits. The message tells the user why. */
public final class UnsupportedLinkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnsupportedLinkException(String reason) {
        super(reason);
    }
}
