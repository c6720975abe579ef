package gnmodel.host.runtime;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Quantity;
import gnmodel.api.input.Text;
import gnmodel.api.input.Warning;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.host.cli.LibraryOptions;
import gnmodel.host.cli.Subcommand;
import gnmodel.host.http.BasicAuthentication;
import gnmodel.host.http.Endpoint;
import gnmodel.host.http.PathComputation;
import gnmodel.host.output.Printer;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Answer OpenDaylight TransportPCE's path computations over HTTP.",
        footer = "%nThe routes are GET /api/v1/status and POST /api/v1/path-computation.")
final class ServeCommand extends Subcommand {
    private static final String PASSWORD = "GNMODEL_PASSWORD";

    private final Host host;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "127.0.0.1 by default. Any but loopback needs --user.")
    String address = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "8008 by default; 0 for any free one.")
    int port = 8008;

    @Option(
            names = "--user",
            paramLabel = "NAME",
            description = "Ask for Basic authentication, with the password in " + PASSWORD + ".")
    @Nullable
    String user;

    @Option(names = "--max-body-mb", paramLabel = "X", description = "The largest request; 8 by default.")
    double mostBodyMb = 8;

    @Option(names = "--max-jobs", paramLabel = "N", description = "Computations at a time; four per core by default.")
    int mostJobs = 4 * Runtime.getRuntime().availableProcessors();

    @Mixin
    LibraryOptions libraries;

    ServeCommand(Host host) {
        this.host = host;
    }

    @Override
    protected void execute(Printer printer) {
        Optional<BasicAuthentication> authentication =
                Optional.ofNullable(user).map(name -> new BasicAuthentication(name, password()));
        InetAddress local = address(authentication.isPresent());
        Quantity.of(0, 65_535, "").check("--port", port);
        Consumer<String> warnings = warning -> session.console().tell("warning: " + warning);
        Consumer<Warning> placed = warning -> warnings.accept(warning.toString());
        Formats formats = session.service(Formats.class);
        PathComputation computation = new PathComputation(
                formats,
                session.service(NetworkPlanner.class),
                formats.readEquipment(libraries.sources()).report(placed),
                placed);
        Endpoint endpoint = new Endpoint(
                body -> computation.answer(session.estimator(), body),
                authentication,
                (int) (1e6 * Quantity.of(0.001, Source.MOST_BYTES / 1e6, "MB").check("--max-body-mb", mostBodyMb)),
                (int) Quantity.of(1, 1024, "").check("--max-jobs", mostJobs),
                warnings);
        session.checkModel();
        listen(endpoint, local);
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            session.console().tell("Stopped");
        }
    }

    private static String password() {
        return Optional.ofNullable(System.getenv(PASSWORD))
                .orElseThrow(
                        () -> new InputException("--user needs a password in the environment variable " + PASSWORD));
    }

    private InetAddress address(boolean authenticates) {
        try {
            InetAddress local = InetAddress.getByName(address);
            if (!local.isLoopbackAddress() && !authenticates) {
                throw new InputException("--host: " + Text.quote(address)
                        + " is not loopback, so it needs --user and a password in " + PASSWORD);
            }
            return local;
        } catch (UnknownHostException e) {
            throw new InputException("--host", Text.quote(address) + " is no known address", e);
        }
    }

    private void listen(Endpoint endpoint, InetAddress local) {
        // The servlet comes before the server, so that the first connection finds it.
        host.startOptional(Map.of(), "servlet-api");
        endpoint.register(host.context);
        host.startOptional(
                Map.of(
                        "org.apache.felix.http.host",
                        local.getHostAddress(),
                        "org.osgi.service.http.port",
                        Integer.toString(port),
                        "org.apache.felix.http.jetty.sendServerHeader",
                        "false",
                        "org.apache.felix.http.log.level",
                        "0"),
                "commons-io",
                "commons-fileupload",
                "jetty");
        Object bound = host.property("org.osgi.service.http.port")
                .orElseThrow(
                        () -> new InputException("cannot listen on " + address + " port " + port + "; is it in use?"));
        String literal = local instanceof Inet6Address ? "[" + local.getHostAddress() + "]" : local.getHostAddress();
        session.console().tell("Listening on http://" + literal + ":" + bound);
    }
}
