package gnmodel.api.input;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that did not stop the work, but that the user should know. */
public final class Warning implements Serializable {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String text;

    private Warning(String place, String text) {
        this.place = Objects.requireNonNull(place);
        this.text = Objects.requireNonNull(text);
    }

    public static Warning of(String place, String text) {
        return new Warning(place, text);
    }

    /** A file and the field in it, or an element or request; empty if it concerns the whole result. */
    public String place() {
        return place;
    }

    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warning that && place.equals(that.place) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(place, text);
    }

    /** The place and the text in one line. */
    @Override
    public String toString() {
        return Text.placed(place, text);
    }
}
