package gnmodel.host.runtime;

import gnmodel.host.cli.Cli;
import gnmodel.host.cli.Console;
import gnmodel.qot.input.InputException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The commands for a Gogo console, such as Karaf's. They take the arguments of the command line. */
@Component(
        service = GogoCommands.class,
        property = {
            "osgi.command.scope=gnmodel",
            "osgi.command.function=models",
            "osgi.command.function=use",
            "osgi.command.function=link",
            "osgi.command.function=split",
            "osgi.command.function=sweep",
            "osgi.command.function=fit",
            "osgi.command.function=route",
            "osgi.command.function=design",
            "osgi.command.function=requests"
        })
public final class GogoCommands {
    private final Host host;

    @Activate
    public GogoCommands(BundleContext context) {
        host = new Host(context) {
            @Override
            public void watch(Path folder) {
                throw new InputException("--plugins belongs on the command line that starts the shell");
            }
        };
    }

    /** Gogo calls this for a function that has no method, with the function's name first. */
    @SuppressWarnings("SystemOut") // Gogo redirects these streams to each command's own console.
    public void _main(Object[] words) {
        String[] arguments = Stream.of(words).map(String::valueOf).toArray(String[]::new);
        arguments[0] = arguments[0].replaceFirst("^gnmodel:", "");
        Console console = new Console(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, false, StandardCharsets.UTF_8),
                false);
        new Cli(host).with("use", () -> new UseCommand(host)).run(console, arguments);
    }
}
