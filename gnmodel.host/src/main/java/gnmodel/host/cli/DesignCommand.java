package gnmodel.host.cli;

import gnmodel.api.io.Formats;
import gnmodel.api.network.AmplifierSite;
import gnmodel.api.network.AmplifierStage;
import gnmodel.api.network.AmplifierType;
import gnmodel.api.network.Network;
import gnmodel.host.output.Column;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Place and set amplifiers, and write the network as a GNPy topology.",
        footer =
                "%nAs a table, CSV or workbook it lists the amplifiers instead.%nExample: gnmodel design examples/network.json -o designed.json")
final class DesignCommand extends Subcommand {
    record Row(String uid, AmplifierStage stage) {}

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
        printer.rows(amplifiers(network));
    }

    static Table<Row> amplifiers(Network network) {
        List<Row> rows = network.nodes().stream()
                .flatMap(node -> node instanceof AmplifierSite site
                        ? site.stages().stream().map(stage -> new Row(site.uid(), stage))
                        : Stream.empty())
                .toList();
        return new Table<>(
                List.of(
                        Column.text("uid", "amplifier", Row::uid),
                        Column.<Row>text(
                                "type_variety",
                                "type",
                                row -> row.stage()
                                        .type()
                                        .map(AmplifierType::name)
                                        .orElse("")),
                        Column.<Row>number(
                                "gain_db", "gain", "dB", 2, row -> row.stage().gainDb()),
                        Column.<Row>number(
                                "delta_p_db",
                                "power offset",
                                "dB",
                                2,
                                row -> row.stage().powerOffsetDb()),
                        Column.<Row>number(
                                "tilt_db", "tilt", "dB", 2, row -> row.stage().tiltDb()),
                        Column.<Row>number(
                                "out_voa_db",
                                "output VOA",
                                "dB",
                                2,
                                row -> row.stage().outputLossDb())),
                rows);
    }
}
