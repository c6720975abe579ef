package gnmodel.host.cli;

import gnmodel.api.Segment;
import gnmodel.api.Units;
import gnmodel.api.io.LinkFile;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.api.qot.SpanDesign;
import gnmodel.api.qot.SpanOptimizer;
import gnmodel.host.output.Column;
import gnmodel.host.output.Facts;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import gnmodel.host.output.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Find the best segment lengths and launch power for a span.",
        footer = "%nExample: gnmodel split examples/transatlantic.json")
final class SplitCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A link file of identical spans with two or more segments.")
    Path file;

    @Mixin
    ChannelOption channels;

    @Override
    protected void execute(Printer printer) {
        LinkFile link = session.link(file);
        SpanDesign design = Faults.in(
                file,
                () -> session.watched(progress -> session.service(SpanOptimizer.class)
                        .optimize(
                                session.estimator().withProgress(progress),
                                link.link(),
                                link.spectrum(),
                                channels.indices(link.spectrum()))));
        List<Segment> segments = link.link().link().spans().get(0).segments();
        ChannelQuality worst = design.report().worst();
        double powerDbm = Units.toDbm(worst.channel().powerW());
        double shortestKm = design.shortestGoodLengthM().orElse(Double.NaN) / 1e3;
        double longestKm = design.longestGoodLengthM().orElse(Double.NaN) / 1e3;
        Facts facts = session.facts(design.report())
                .with("name", link.name())
                .with(
                        "segments_km",
                        design.lengthsM().stream().map(lengthM -> lengthM / 1e3).toList())
                .with("power_dbm", powerDbm)
                .with("gsnr_db", worst.gsnrDb())
                .with("q_db", worst.qDb())
                .with("shortest_good_km", shortestKm)
                .with("longest_good_km", longestKm);
        printer.say(link.name() + ": the best span");
        printer.say("Model: " + session.describe(design.report()));
        printer.say("");
        printer.result(
                facts,
                "segments",
                new Table<>(
                        List.of(
                                Column.<Integer>number("segment", "segment", "", 0, k -> k + 1),
                                Column.<Integer>text(
                                        "fiber",
                                        "fibre",
                                        k -> segments.get(k).fiber().name()),
                                Column.<Integer>number(
                                        "length_km",
                                        "length",
                                        "km",
                                        1,
                                        k -> design.lengthsM().get(k) / 1e3)),
                        IntStream.range(0, segments.size()).boxed().toList()));
        printer.say("");
        printer.say("Launch power: " + Values.fixed(powerDbm, 2) + " dBm");
        printer.say(ChannelColumns.worst(design.report()));
        if (design.shortestGoodLengthM().isPresent()) {
            printer.say(
                    "Within 0.1 dB of the best: " + Values.fixed(shortestKm, 1) + " to " + Values.fixed(longestKm, 1)
                            + " km of " + segments.get(0).fiber().name());
        }
    }
}
