package gnmodel.host.cli;

import com.google.gson.JsonPrimitive;
import gnmodel.api.Spectrum;
import gnmodel.api.qot.QotEstimator;
import gnmodel.host.output.Printer;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.InputException;
import gnmodel.qot.input.Quantity;
import gnmodel.qot.input.Text;
import gnmodel.qot.network.AllPairs;
import gnmodel.qot.network.Equipment;
import gnmodel.qot.network.Lightpaths;
import gnmodel.qot.network.Network;
import gnmodel.qot.network.Node;
import gnmodel.qot.network.Router;
import gnmodel.qot.network.TransceiverType;
import gnmodel.qot.request.ModeTrials;
import gnmodel.qot.request.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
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

    @Option(names = "--trace", description = "Show the worst channel after each element.")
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
    NetworkOptions options;

    @Override
    protected void execute(Printer printer) {
        checkUsage();
        NetworkOptions.Loaded loaded = options.load(session.console());
        Spectrum load = options.spectrum(session.console(), loaded.equipment());
        List<CompareOption.Variant> variants = compare.variants(session);
        if (allPairs) {
            AllPairs pairs = new AllPairs(loaded.network(), loaded.equipment(), load);
            variants.forEach(variant -> Faults.in(
                    options.file, () -> new PairListing(printer, session.console(), variant).print(pairs, threads)));
            return;
        }
        Router router = new Router(loaded.network());
        List<List<Node>> paths = IntStream.range(0, sources.size())
                .mapToObj(k -> Faults.in(
                        options.file, () -> path(loaded.network(), router, sources.get(k), destinations.get(k))))
                .toList();
        List<PlotOption.Named> reports = new ArrayList<>();
        for (int k = 0; k < paths.size(); k++) {
            List<Node> path = paths.get(k);
            List<RouteListing.Answer> answers = variants.stream()
                    .map(variant -> Faults.in(options.file, () -> answer(variant, loaded.equipment(), path, load)))
                    .toList();
            new RouteListing(printer, session, k + 1, trace).print(answers);
            answers.forEach(answer -> reports.add(new PlotOption.Named(
                    (paths.size() == 1 ? "" : RouteListing.ends(path) + ", ") + answer.label(),
                    answer.estimate().report())));
        }
        plot.saveChannels(
                paths.size() == 1 ? RouteListing.ends(paths.get(0)) : String.valueOf(options.file.getFileName()),
                reports);
    }

    private void checkUsage() {
        if (allPairs
                && (!sources.isEmpty()
                        || !destinations.isEmpty()
                        || !via.isEmpty()
                        || trace
                        || transceiver != null
                        || plot.file != null)) {
            throw new InputException(
                    "--all-pairs cannot be given with --from, --to, --via, --trace, --transceiver or --plot");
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

    private List<Node> path(Network network, Router router, String from, String to) {
        Node source = Network.match(from, "transceiver", network.terminals());
        Node destination = Network.match(to, "transceiver", network.terminals());
        if (source.equals(destination)) {
            throw new IllegalArgumentException(Text.quote(source.uid()) + " is both the source and the destination");
        }
        List<Node> stops = via.stream().map(network::waypoint).toList();
        return (stops.isEmpty()
                        ? router.shortestFrom(source).apply(destination)
                        : router.paths(source, stops, destination, Set.of()).findFirst())
                .orElseThrow(() -> new IllegalArgumentException("there is no loop-free path from "
                        + Text.quote(source.uid())
                        + stops.stream()
                                .map(stop -> " via " + Text.quote(stop.uid()))
                                .collect(Collectors.joining()) + " to " + Text.quote(destination.uid())));
    }

    private RouteListing.Answer answer(
            CompareOption.Variant variant, Equipment equipment, List<Node> path, Spectrum load) {
        return session.watched(progress -> variant.estimator()
                .withProgress(progress)
                .holding(held -> {
                    Lightpaths.Estimate estimate = new Lightpaths(equipment).estimate(held, path, load);
                    return new RouteListing.Answer(
                            variant.label(estimate.report()),
                            estimate,
                            Optional.ofNullable(transceiver).map(name -> trials(held, equipment, path, name)));
                }));
    }

    private List<Trial> trials(QotEstimator estimator, Equipment equipment, List<Node> path, String name) {
        TransceiverType type = Field.root("--transceiver", new JsonPrimitive(name), session.console()::warn)
                .lookUp(equipment.transceivers(), "transceiver type", "");
        OptionalDouble spacingHz = spacingGhz == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(Quantity.of(1, 1e4, "GHz").or("Hz", 1e-9).check("--spacing-ghz", spacingGhz) * 1e9);
        return new ModeTrials(estimator, equipment).all(path, type, spacingHz);
    }
}
