package gnmodel.host.cli;

import gnmodel.api.Link;
import gnmodel.api.input.Text;
import gnmodel.api.io.LinkFile;
import gnmodel.api.listing.LinkListings;
import gnmodel.api.qot.Peak;
import gnmodel.api.qot.QotReport;
import gnmodel.api.study.LinkStudies;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Estimate each channel's noise, GSNR and Q on a link.",
        footer = "%nExample: gnmodel link examples/transatlantic.json --channel 5")
final class LinkCommand extends Subcommand {
    private record Estimate(QotReport report, Optional<Peak> peak) {}

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Link files; docs/link-file.md gives the format.")
    List<Path> files;

    @Mixin
    ChannelOption channels;

    @Mixin
    PlotOption plot;

    @Mixin
    ProfileOption profile;

    @Override
    protected void execute(Printer printer) {
        List<LinkFile> links = files.stream().map(session::link).toList();
        List<PlotOption.Named> reports = new ArrayList<>();
        for (LinkFile link : links) {
            Estimate estimate = Faults.in(
                    files.get(reports.size()),
                    () -> session.watched(progress -> session.estimator()
                            .withProgress(progress)
                            .holding(held -> {
                                QotReport report =
                                        held.estimate(link.link(), link.spectrum(), channels.indices(link.spectrum()));
                                return new Estimate(
                                        report,
                                        session.service(LinkStudies.class)
                                                .bestPower(held, link.link(), link.spectrum(), report));
                            })));
            QotReport report = estimate.report();
            if (!reports.isEmpty()) {
                printer.say("");
            }
            print(printer, link, report, estimate.peak());
            reports.add(new PlotOption.Named(link.name(), report));
        }
        profile.save(
                links.get(0).name(),
                () -> reports.get(0).report().pumpedSpans().stream()
                        .findFirst()
                        .orElseGet(() -> links.get(0)
                                .link()
                                .link()
                                .spans()
                                .get(0)
                                .powers(links.get(0).spectrum())));
        plot.saveChannels(
                links.size() == 1
                        ? links.get(0).name()
                        : "Links with " + reports.get(0).report().model().name(),
                reports);
    }

    private void print(Printer printer, LinkFile file, QotReport report, Optional<Peak> peak) {
        Link link = file.link().link();

        report.warnings().forEach(session.console()::warn);
        printer.say(file.name() + ": " + Text.plain(link.lengthM() / 1e3) + " km in " + link.spanCount()
                + (link.spanCount() == 1 ? " span" : " spans"));
        printer.say("Model: " + session.describe(report));
        printer.say("");
        printer.result(LinkListings.estimate(file, report, peak));
        printer.say("");
        printer.say(Sentences.worst(report));
        printer.say(Sentences.capacity(report));
        peak.ifPresent(best -> printer.say("Best launch power: " + Values.fixed(best.powerDbm(), 2) + " dBm in channel "
                + (best.worst().index() + 1) + ", the others in step, for "
                + Sentences.quality(best.gsnrDb(), best.qDb())));
    }
}
