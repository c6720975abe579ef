package gnmodel.api.input;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Something that did not stop the work, but that the user should know. */
public final class Warning implements Serializable {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String text;

    private final boolean notice;

    private Warning(String place, String text, boolean notice) {
        this.notice = notice;
        this.place = Objects.requireNonNull(place);
        this.text = Objects.requireNonNull(text);
    }

    /** The input is probably wrong, or the answer is not what was asked for. */
    public static Warning of(String place, String text) {
        return new Warning(place, text, false);
    }

    /** The input is sound, and there is nothing to mend. */
    public static Warning notice(String place, String text) {
        return new Warning(place, text, true);
    }

    /** Whether it is a mere {@link #notice}, which a strict host lets pass. */
    public boolean isNotice() {
        return notice;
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
        return other instanceof Warning that
                && place.equals(that.place)
                && text.equals(that.text)
                && notice == that.notice;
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
