package gnmodel.host.cli;

import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.network.RequestBatch;
import gnmodel.host.output.Printer;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a workbook's network, and its requests, as GNPy's JSON.",
        footer = "%nExample: gnmodel convert examples/network.xlsx -o network.json --requests requests.json")
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "WORKBOOK", description = "An .xls or .xlsx file, or any other topology.")
    Path file;

    @Option(names = "--requests", paramLabel = "FILE", description = "Write its Service sheet to this file too.")
    @Nullable
    Path requests;

    @Mixin
    LibraryOptions libraries;

    @Override
    protected void execute(Printer printer) {
        Formats formats = session.service(Formats.class);
        Source source = Source.of(file).buffered();
        Network network = libraries.read(session, source);
        // Requests may name elements that design adds.
        Optional<RequestBatch> batch = Optional.ofNullable(requests)
                .map(unused -> session.take(formats.readRequests(
                        source,
                        session.service(NetworkPlanner.class).design(network).value())));
        printer.document(out -> formats.writeNetwork(network, out, true).forEach(session.console()::warn));
        batch.ifPresent(read -> session.save(requests, out -> formats.writeRequests(read, out)));
    }
}
