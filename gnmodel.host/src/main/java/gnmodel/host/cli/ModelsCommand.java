package gnmodel.host.cli;

import gnmodel.api.listing.ModelListings;
import gnmodel.host.output.Printer;
import picocli.CommandLine.Command;

@Command(description = "List the installed noise models.")
final class ModelsCommand extends Subcommand {
    @Override
    protected void execute(Printer printer) {
        printer.rows(ModelListings.installed(session.estimator().models()));
    }
}
