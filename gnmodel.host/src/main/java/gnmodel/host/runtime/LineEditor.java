package gnmodel.host.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.DumbTerminal;

/** Reads commands from a terminal with JLine. It must not be loaded before that bundle is installed. */
final class LineEditor {
    private static final Set<String> FAREWELLS = Set.of("exit", "quit");

    private LineEditor() {}

    /**
     * Runs each line until the user leaves.
     *
     * @param cancel is called on Ctrl-C during a command
     * @return false, with nothing read, if there is no terminal that JLine can drive
     */
    static boolean converse(Consumer<String> command, Runnable cancel) throws IOException {
        try (Terminal terminal = open()) {
            if (terminal instanceof DumbTerminal) {
                return false;
            }
            terminal.handle(Terminal.Signal.INT, signal -> cancel.run());
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .variable(LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".gnmodel_history"))
                    // Backslashes and exclamation marks are for Gogo to read.
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            while (true) {
                try {
                    String lines = reader.readLine("g! ");
                    if (FAREWELLS.contains(lines.strip())) {
                        return true;
                    }
                    command.accept(lines);
                } catch (UserInterruptException e) {
                    // Ctrl-C at the prompt drops the line, unless it is the framework that stops.
                    if (Thread.currentThread().isInterrupted()) {
                        return true;
                    }
                } catch (EndOfFileException e) {
                    return true;
                }
            }
        }
    }

    private static Terminal open() throws IOException {
        return TerminalBuilder.builder()
                .classLoader(Terminal.class.getClassLoader())
                .system(true)
                .ffm(false)
                .graphemeCluster(false)
                .dumb(true)
                .build();
    }
}
