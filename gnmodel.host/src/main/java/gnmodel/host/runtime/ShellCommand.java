package gnmodel.host.runtime;

import gnmodel.api.input.InputException;
import gnmodel.host.cli.Subcommand;
import gnmodel.host.output.Printer;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.Map;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import picocli.CommandLine.Command;

@Command(
        description = "Open a Felix Gogo console.",
        footer = "%nIts commands are those of the command line, and 'use NAME' to switch the model.")
final class ShellCommand extends Subcommand {
    private final Host host;

    ShellCommand(Host host) {
        this.host = host;
    }

    @Override
    protected void execute(Printer printer) {
        if (session.hasSettings()) {
            throw new InputException("--set belongs on each command inside the shell, or in a .cfg file of --plugins");
        }
        session.checkModel();
        SwapLog log = SwapLog.open(host);
        session.model().ifPresent(new Configurations(host)::choose);
        log.loaded();
        host.startOptional(Map.of("gosh.args", "--nointeractive"), "gogo-runtime", "gogo-command", "gogo-shell");
        session.console()
                .tell(
                        "Commands: models, use NAME, link, route, split, sweep, fit, design, requests. Each takes --help; Ctrl-D leaves.");
        Gogo.converse(host);
    }

    /** Apart, so that the Gogo API is not loaded before it is installed. */
    private static final class Gogo {
        @SuppressWarnings("SystemOut")
        static void converse(Host host) {
            try (CommandSession console = host.service(CommandProcessor.class)
                    .createSession(
                            new FileInputStream(FileDescriptor.in),
                            new FileOutputStream(FileDescriptor.out),
                            new FileOutputStream(FileDescriptor.err))) {

                console.put("SCOPE", "gnmodel:gogo:*");
                console.execute("gosh --noshutdown");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (Exception e) {
                throw new IllegalStateException(e.getMessage(), e);
            }
        }
    }
}
