package gnmodel.host.cli;

import gnmodel.api.io.Formats;
import gnmodel.api.listing.NetworkListings;
import gnmodel.api.network.Network;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Place and set amplifiers, and write the network as a GNPy topology.",
        footer =
                "%nAs a table, CSV or workbook it lists the amplifiers instead.%nExample: gnmodel design examples/network.json -o designed.json")
final class DesignCommand extends Subcommand {
    @Mixin
    NetworkOptions options;

    @Override
    protected void execute(Printer printer) {
        Network network = options.load(session);

        if (printer.format() == Format.JSON || (printer.format() == Format.TABLE && session.format == null)) {
            printer.document(out -> session.service(Formats.class)
                    .writeNetwork(network, out, session.format == null)
                    .forEach(session.console()::warn));
            return;
        }
        printer.rows(NetworkListings.amplifiers(network));
    }
}
