package gnmodel.host.cli;

import gnmodel.api.input.InputException;
import gnmodel.api.io.Formats;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import picocli.CommandLine.Command;

@Command(
        description = "Print the built-in equipment library, as a start for your own.",
        footer = "%ndocs/library.md lists the keys.%nExample: gnmodel library -o equipment.json")
final class LibraryCommand extends Subcommand {
    @Override
    protected void execute(Printer printer) {
        if (printer.format() == Format.CSV || printer.format() == Format.XLSX) {
            throw new InputException("a library can be written only as JSON");
        }
        Formats formats = session.service(Formats.class);
        printer.document(out -> formats.writeEquipment(formats.builtInEquipment(), out));
    }
}
