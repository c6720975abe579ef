package gnmodel.api.input;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Something that the user gave is wrong. The message says where and what, and needs no stack trace. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String place;
    private final String problem;
    private final Warning[] warnings;

    /** A fault whose place only the caller knows. */
    public InputException(String problem) {
        this("", problem, null);
    }

    /** The place is a file and the field in it, or an option. */
    public InputException(String place, String problem) {
        this(place, problem, null);
    }

    public InputException(String place, String problem, @Nullable Throwable cause) {
        this(place, problem, cause, List.of());
    }

    private InputException(String place, String problem, @Nullable Throwable cause, List<Warning> warnings) {
        super(Text.placed(place, problem), cause);
        this.place = place;
        this.problem = problem;
        this.warnings = warnings.toArray(new Warning[0]);
    }

    /** Empty if it is not known. */
    public String place() {
        return place;
    }

    public String problem() {
        return problem;
    }

    /** What was noticed before the fault, and may explain it. */
    public List<Warning> warnings() {
        return List.of(warnings);
    }

    /** This fault at a place, unless it has one already. */
    public InputException at(String value) {
        return place.isEmpty() ? new InputException(value, problem, this, warnings()) : this;
    }

    InputException after(List<Warning> earlier) {
        return earlier.isEmpty()
                ? this
                : new InputException(
                        place,
                        problem,
                        this,
                        Stream.concat(earlier.stream(), Stream.of(warnings)).toList());
    }
}
