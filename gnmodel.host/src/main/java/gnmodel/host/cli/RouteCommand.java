package gnmodel.host.cli;

import gnmodel.api.Spectrum;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Quantity;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.Planning;
import gnmodel.api.network.TransceiverType;
import gnmodel.api.qot.QotReport;
import gnmodel.host.output.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Estimate routes through a network.",
        footer =
                "%nNames need not be exact: a part that fits one transceiver will do.%nExample: gnmodel route examples/network.json --from geneve --to milano")
final class RouteCommand extends Subcommand {
    @Option(names = "--from", paramLabel = "NAME", description = "The source. Repeat --from and --to for more routes.")
    List<String> sources = new ArrayList<>();

    @Option(names = "--to", paramLabel = "NAME", description = "The destination.")
    List<String> destinations = new ArrayList<>();

    @Option(names = "--via", paramLabel = "NAME", description = "A ROADM or other element to pass; repeat it in order.")
    List<String> via = new ArrayList<>();

    @Option(names = "--all-pairs", description = "Every connected ordered pair of transceivers.")
    boolean allPairs;

    @Option(names = "--threads", paramLabel = "N", description = "For --all-pairs; one per core by default.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--trace", description = "Show the worst channel after each element, in --plot too.")
    boolean trace;

    @Option(
            names = "--transceiver",
            paramLabel = "TYPE",
            description = "Show each mode's margin, and the best feasible one.")
    @Nullable
    String transceiver;

    @Option(
            names = "--spacing-ghz",
            paramLabel = "X",
            description = "The grid for --transceiver; each mode's narrowest by default.")
    @Nullable
    Double spacingGhz;

    @Mixin
    CompareOption compare;

    @Mixin
    PlotOption plot;

    @Mixin
    ProfileOption profile;

    @Mixin
    NetworkOptions options;

    @Override
    protected void execute(Printer printer) {
        checkUsage();
        Planning planning = options.open(session);
        Spectrum load = options.spectrum(session, planning.network().equipment());
        List<CompareOption.Variant> variants = compare.variants(session);
        if (allPairs) {
            variants.forEach(variant -> Faults.run(
                    options.file,
                    () -> new PairListing(printer, session.console(), variant).print(planning, load, threads)));
            return;
        }
        List<NetworkPath> paths = IntStream.range(0, sources.size())
                .mapToObj(k -> planning.path(sources.get(k), destinations.get(k), via.toArray(String[]::new)))
                .toList();
        List<PlotOption.Named> reports = new ArrayList<>();
        for (int k = 0; k < paths.size(); k++) {
            NetworkPath path = paths.get(k);
            List<RouteListing.Answer> answers = variants.stream()
                    .map(variant -> Faults.in(options.file, () -> answer(variant, planning, path, load)))
                    .toList();
            new RouteListing(printer, session, k + 1, trace).print(answers);
            answers.forEach(answer -> reports.add(new PlotOption.Named(
                    (paths.size() == 1 ? "" : RouteListing.ends(path) + ", ") + answer.label(), answer.report())));
        }
        profile.save(
                RouteListing.ends(paths.get(0)),
                () -> reports.get(0).report().pumpedSpans().stream()
                        .findFirst()
                        .orElseThrow(() -> new InputException("--plot-span", "the route has no pumped span")));
        String title = paths.size() == 1 ? RouteListing.ends(paths.get(0)) : String.valueOf(options.file.getFileName());
        if (trace) {
            plot.save(() -> TraceChart.of(title, reports));
        } else {
            plot.saveChannels(title, reports);
        }
    }

    private void checkUsage() {
        if (allPairs
                && (!sources.isEmpty()
                        || !destinations.isEmpty()
                        || !via.isEmpty()
                        || trace
                        || transceiver != null
                        || plot.file != null
                        || profile.file != null)) {
            throw new InputException(
                    "--all-pairs cannot be given with --from, --to, --via, --trace, --transceiver, --plot or --plot-span");
        }
        if (!allPairs && (sources.isEmpty() || sources.size() != destinations.size())) {
            throw new InputException("give one --to for each --from, or --all-pairs; there are " + sources.size()
                    + " --from and " + destinations.size() + " --to");
        }
        if (spacingGhz != null && transceiver == null) {
            throw new InputException("--spacing-ghz needs --transceiver");
        }
        Quantity.of(1, 1024, "").check("--threads", threads);
    }

    private RouteListing.Answer answer(
            CompareOption.Variant variant, Planning planning, NetworkPath path, Spectrum load) {
        return session.watched(progress -> variant.estimator()
                .withProgress(progress)
                .holding(held -> {
                    Planning steady = planning.withEstimator(held);
                    QotReport report = steady.estimate(path, load);
                    return new RouteListing.Answer(
                            variant.label(report),
                            path,
                            report,
                            Optional.ofNullable(transceiver).map(name -> modes(steady, path, name)));
                }));
    }

    private List<ModeMargin> modes(Planning planning, NetworkPath path, String name) {
        TransceiverType type =
                Faults.in("--transceiver", () -> planning.network().equipment().transceiver(name));
        return spacingGhz == null
                ? planning.modes(path, type)
                : planning.modes(
                        path, type, Quantity.of(1, 1e4, "GHz").or("Hz", 1e-9).check("--spacing-ghz", spacingGhz) * 1e9);
    }
}
