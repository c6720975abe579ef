package gnmodel.host.cli;

import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.listing.RouteListings;
import gnmodel.api.network.Loading;
import gnmodel.api.network.PathResponse;
import gnmodel.api.network.Planning;
import gnmodel.api.network.RequestBatch;
import gnmodel.host.output.Format;
import gnmodel.host.output.OutputFile;
import gnmodel.host.output.Printer;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Answer path requests with a route, a mode and spectrum.",
        footer = "%nExample: gnmodel requests examples/network.json examples/requests.json")
final class RequestsCommand extends Subcommand {
    @Mixin
    NetworkOptions options;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "REQUESTS",
            description = "Path requests in GNPy's JSON; by default those in the first file.")
    @Nullable
    Path file;

    @Option(
            names = "--load",
            paramLabel = "LOAD",
            description =
                    "full: each transceiver's whole grid, the default. actual: only the carriers of the requests that are served.")
    Loading loading = Loading.FULL;

    @Option(names = "--report", paramLabel = "FILE.csv", description = "Write GNPy's CSV report too.")
    @Nullable
    Path report;

    @Override
    protected void execute(Printer printer) {
        if (options.transceiverSnrDb != null) {
            session.console().warn("--transceiver-snr is ignored, since the requests' modes give their own");
        }
        if (options.spectrum != null) {
            session.console().warn("--spectrum is ignored, since the requests' own transceivers load the routes");
        }
        Formats formats = session.service(Formats.class);
        Planning planning = options.open(session);
        RequestBatch batch = session.take(
                formats.readRequests(file == null ? options.source() : Source.of(file), planning.network()));
        List<PathResponse> responses = session.take(Faults.in(options.file, () -> planning.answer(batch, loading)));
        if (printer.format() == Format.JSON) {
            printer.document(out -> formats.writeResponses(responses, out));
        } else {
            printer.rows(RouteListings.responses(responses));
        }
        if (report != null) {
            OutputFile.write(report, out -> formats.writeReport(responses, out));
        }
    }
}
