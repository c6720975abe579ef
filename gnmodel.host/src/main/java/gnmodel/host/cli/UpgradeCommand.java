package gnmodel.host.cli;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Names;
import gnmodel.api.input.Quantity;
import gnmodel.api.input.Text;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.listing.Column;
import gnmodel.api.listing.Listing;
import gnmodel.api.listing.Table;
import gnmodel.api.network.Cable;
import gnmodel.api.network.Catalogue;
import gnmodel.api.network.FiberType;
import gnmodel.api.network.Loading;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.PathResponse;
import gnmodel.api.network.Planning;
import gnmodel.api.network.RequestBatch;
import gnmodel.api.study.FiberOffer;
import gnmodel.api.study.Goal;
import gnmodel.api.study.Optimizer;
import gnmodel.api.study.SpanUpgrade;
import gnmodel.api.study.Upgrade;
import gnmodel.host.output.Plot;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Say which spans should get new fibre, and how much of it.",
        footer =
                "%nExample: gnmodel upgrade examples/network.json --from lyon --to torino --fiber G654E --budget-km 100")
final class UpgradeCommand extends Subcommand {
    private static final Quantity KM = Quantity.of(0.001, 1e7, "km");

    @Mixin
    NetworkOptions options;

    @Option(names = "--from", paramLabel = "NAME", description = "The route's source.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "NAME", description = "Its destination.")
    @Nullable
    String to;

    @Option(names = "--requests", paramLabel = "FILE", description = "Serve the routes of these requests instead.")
    @Nullable
    Path requests;

    @Option(
            names = "--fiber",
            paramLabel = "TYPE",
            required = true,
            description = "The new fibre, a type of the library.")
    String fiber = "";

    @Option(
            names = "--loss-db-per-km",
            paramLabel = "X",
            description = "Its loss; by default that of the network's cables of this type.")
    @Nullable
    Double lossDbPerKm;

    @Option(
            names = "--budget-km",
            paramLabel = "X",
            required = true,
            description = "The most to lay. Each direction counts.")
    double budgetKm;

    @Option(
            names = "--splice-db",
            paramLabel = "X",
            description = "The loss between new and old fibre; 0.1 by default.")
    double spliceDb = 0.1;

    @Option(names = "--step-km", paramLabel = "X", description = "Lay multiples of this; 5 by default.")
    double stepKm = 5;

    @Mixin
    GoalOption goal;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the segment table. It needs --save-topology.")
    @Nullable
    Path table;

    @Option(
            names = "--save-topology",
            paramLabel = "FILE",
            description = "Write the designed topology, with its amplifiers set for the table.")
    @Nullable
    Path topology;

    @Mixin
    PlotOption plot;

    @Override
    protected void execute(Printer printer) {
        if ((table == null) != (topology == null)) {
            throw new InputException(
                    "--save and --save-topology go together, since the table names the designed spans and needs their new gains");
        }
        Planning planning = options.open(session);
        Network network = planning.network();
        FiberOffer offer = FiberOffer.builder(type(network), KM.check("--budget-km", budgetKm) * 1e3)
                .spliceLossDb(Quantity.LOSS_DB.check("--splice-db", spliceDb))
                .stepM(KM.check("--step-km", stepKm) * 1e3)
                .goal(goal.goal())
                .build();
        List<? extends NetworkPath> paths = paths(planning);
        Upgrade upgrade = session.take(Faults.in(
                options.file,
                () -> session.watched(progress -> session.service(Optimizer.class)
                        .upgrade(
                                session.estimator(),
                                network,
                                options.spectrum(session, network.equipment()),
                                paths,
                                offer,
                                progress))));
        print(printer, upgrade, offer, paths.size());
        Formats formats = session.service(Formats.class);
        session.save(table, out -> formats.writeSegments(upgrade, out).forEach(session.console()::warn));
        session.save(
                topology,
                out -> formats.writeNetwork(upgrade.withoutFiber(), out, true).forEach(session.console()::warn));
        boolean capacity = offer.goal() == Goal.CAPACITY;
        plot.save(() -> new Plot(
                        network.name(),
                        "New fibre, best span first (km)",
                        capacity ? "Sum of the spans' gains (Gb/s)" : "Sum of the spans' gains (dB)")
                .line(
                        offer.type().fiber().name(),
                        IntStream.rangeClosed(0, upgrade.spans().size())
                                .mapToObj(count -> upgrade.spans().subList(0, count))
                                .toList(),
                        spans -> km(spans),
                        spans -> spans.stream()
                                .mapToDouble(span -> capacity ? span.gainBps() / 1e9 : span.gainDb())
                                .sum()));
    }

    private FiberType type(Network network) {
        Catalogue catalogue = network.equipment().catalogue().orElseThrow();
        String name = Faults.in("--fiber", () -> Names.match(fiber, catalogue.fiberTypes(), "fibre type"));
        double loss = lossDbPerKm != null
                ? Quantity.LOSS_DB_PER_KM.check("--loss-db-per-km", lossDbPerKm)
                : network.nodes().stream()
                        .flatMap(node -> node instanceof Cable cable
                                        && cable.type().fiber().name().equals(name)
                                ? Stream.of(cable.type())
                                : Stream.empty())
                        .mapToDouble(FiberType::lossDbPerKm)
                        .average()
                        .orElseThrow(() -> new InputException(
                                "--loss-db-per-km",
                                "is needed, since the network has no cable of " + Text.quote(name)
                                        + " and libraries give no loss"));
        return catalogue.cable(name, name, 1e3, loss).type();
    }

    private List<? extends NetworkPath> paths(Planning planning) {
        if (requests == null && from != null && to != null) {
            return List.of(planning.path(from, to));
        }
        if (requests == null || from != null || to != null) {
            throw new InputException("give either --from and --to, or --requests");
        }
        RequestBatch batch =
                session.take(session.service(Formats.class).readRequests(Source.of(requests), planning.network()));
        List<PathResponse> responses = session.take(planning.answer(batch, Loading.FULL));
        responses.stream()
                .filter(response -> response.forward().isEmpty())
                .forEach(response -> session.console()
                        .warn("request " + Text.quote(response.request().id()) + " is left out: "
                                + response.reason().orElse("")));
        return responses.stream()
                .flatMap(response -> Stream.concat(response.forward().stream(), response.backward().stream()))
                .map(ModeMargin::path)
                .toList();
    }

    private static double km(List<SpanUpgrade> spans) {
        return spans.stream().mapToDouble(SpanUpgrade::lengthM).sum() / 1e3;
    }

    private static void print(Printer printer, Upgrade upgrade, FiberOffer offer, int paths) {
        printer.result(Listing.of(
                        "spans",
                        Table.of(
                                List.of(
                                        Column.<SpanUpgrade>text(
                                                "uid",
                                                "span",
                                                span -> span.cable().uid()),
                                        Column.<SpanUpgrade>number(
                                                "length_km", "new fibre", "km", 1, span -> span.lengthM() / 1e3),
                                        Column.<SpanUpgrade>number(
                                                "cable_km",
                                                "of",
                                                "km",
                                                1,
                                                span -> span.cable().lengthM() / 1e3),
                                        Column.<SpanUpgrade>number(
                                                "launch_change_db", "launch", "dB", 2, SpanUpgrade::launchChangeDb),
                                        Column.<SpanUpgrade>number("gain_db", "gain", "dB", 3, SpanUpgrade::gainDb),
                                        Column.<SpanUpgrade>number(
                                                "gain_db_per_km",
                                                "gain",
                                                "dB/km",
                                                4,
                                                span -> span.gainDb() / span.lengthM() * 1e3),
                                        Column.<SpanUpgrade>number(
                                                "gain_gbps", "gain", "Gb/s", 0, span -> span.gainBps() / 1e9),
                                        Column.<SpanUpgrade>number(
                                                "gain_gbps_per_km",
                                                "gain",
                                                "Gb/s/km",
                                                1,
                                                span -> span.gainBps() / span.lengthM() / 1e6)),
                                upgrade.spans()))
                .withModel(upgrade.model())
                .with("fiber", offer.type().fiber().name())
                .with("total_km", km(upgrade.spans()))
                .with("total_gain_db", upgrade.gainDb())
                .with("total_gain_gbps", upgrade.gainBps() / 1e9));
        printer.say("");
        printer.say(Values.fixed(km(upgrade.spans()), 1) + " km of "
                + offer.type().fiber().name() + " gain " + Values.fixed(upgrade.gainDb(), 2) + " dB of worst GSNR"
                + (paths > 1 ? " in the mean of " + paths + " routes" : "") + ", and "
                + Values.fixed(upgrade.gainBps() / 1e9, 0) + " Gb/s, by "
                + upgrade.model().name());
    }
}
