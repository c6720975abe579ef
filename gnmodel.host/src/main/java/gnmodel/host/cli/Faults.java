package gnmodel.host.cli;

import gnmodel.api.UnsupportedLinkException;
import gnmodel.api.input.InputException;
import gnmodel.api.qot.ModelException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Tells the user's faults from the program's, and words them. */
public final class Faults {
    private Faults() {}

    /** Whether other input would have worked. */
    public static boolean isUsers(Throwable fault) {
        return fault instanceof InputException
                || fault instanceof UnsupportedLinkException
                || (fault instanceof ModelException model && model.reason() != ModelException.Reason.FAILED);
    }

    public static String describe(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "out of memory; give Java a larger heap, as with JAVA_OPTS=-Xmx4g";
        }
        if (fault instanceof UncheckedIOException io) {
            return String.valueOf(Objects.requireNonNull(io.getCause()).getMessage());
        }
        boolean worded = isUsers(fault) || fault instanceof ModelException || fault instanceof CancellationException;
        return worded ? String.valueOf(fault.getMessage()) : "an internal fault: " + fault;
    }

    static void run(Path file, Runnable step) {
        in(file, () -> {
            step.run();
            return file;
        });
    }

    /** Runs a step on what a file or an option holds, and names that if it is at fault. */
    static <T> T in(Object place, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.at(place.toString());
        } catch (UnsupportedLinkException e) {
            throw new InputException(place.toString(), String.valueOf(e.getMessage()), e);
        }
    }
}
