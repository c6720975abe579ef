package gnmodel.host.cli;

import gnmodel.api.input.InputException;
import gnmodel.api.input.Quantity;
import gnmodel.api.io.Formats;
import gnmodel.api.io.LinkFile;
import gnmodel.api.network.Network;
import gnmodel.api.study.Goal;
import gnmodel.api.study.LinkOptimum;
import gnmodel.api.study.NetworkOptimum;
import gnmodel.api.study.Optimizer;
import gnmodel.api.study.PowerSearch;
import gnmodel.host.output.Plot;
import gnmodel.host.output.Printer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find the best powers of a link, or the best amplifier settings of a network.",
        footer =
                "%nExample: gnmodel optimize examples/c-plus-l.json --vary channel-power --goal capacity --save best.json")
final class OptimizeCommand extends Subcommand {

    @Mixin
    NetworkOptions options;

    @Option(
            names = "--vary",
            paramLabel = "WHAT",
            split = ",",
            description = "For a link: span-power, the default, channel-power or pumps.")
    List<String> vary = new ArrayList<>();

    @Mixin
    GoalOption goal;

    @Option(
            names = "--max-total-dbm",
            paramLabel = "X",
            description = "The most power that a link's span is launched with.")
    @Nullable
    Double totalDbm;

    @Option(
            names = "--max-pump-mw",
            paramLabel = "X",
            description = "The most power of one pump; by default 500, or the strongest pump's.")
    @Nullable
    Double pumpMw;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the optimised link file or topology.")
    @Nullable
    Path save;

    @Mixin
    PlotOption plot;

    @Override
    protected void execute(Printer printer) {
        options.asLink(session).ifPresentOrElse(link -> link(printer, link), () -> network(printer));
    }

    private void link(Printer printer, LinkFile file) {
        PowerSearch.Builder search = PowerSearch.builder(
                        vary.isEmpty()
                                ? Set.of(PowerSearch.Variable.SPAN_POWER)
                                : vary.stream()
                                        .map(name -> Faults.in("--vary", () -> PowerSearch.Variable.named(name)))
                                        .collect(Collectors.toSet()))
                .goal(goal.goal());
        Optional.ofNullable(totalDbm)
                .ifPresent(dbm -> search.maxTotalDbm(Quantity.POWER_DBM.check("--max-total-dbm", dbm)));
        Optional.ofNullable(pumpMw)
                .ifPresent(mw -> search.maxPumpW(Quantity.of(1, 1e4, "mW").check("--max-pump-mw", mw) / 1e3));
        LinkOptimum best = Faults.in(
                options.file,
                () -> session.watched(progress -> session.service(Optimizer.class)
                        .optimize(session.estimator(), file.link(), file.spectrum(), search.build(), progress)));
        OptimumListing.print(session, printer, file.name(), best);
        session.save(
                save,
                out -> session.service(Formats.class)
                        .writeLink(LinkFile.of(file.name(), best.link(), best.spectrum()), out));
        plot.saveChannels(
                file.name(),
                List.of(
                        new PlotOption.Named("Optimised", best.report()),
                        new PlotOption.Named("Best flat launch", best.flatReport())));
    }

    private void network(Printer printer) {
        if (!vary.isEmpty() || totalDbm != null || pumpMw != null) {
            throw new InputException(
                    "--vary and the limits are for a link file; a network's amplifier types set its limits");
        }
        Network network = options.load(session);
        Goal aim = goal.goal();
        NetworkOptimum best = session.take(Faults.in(
                options.file,
                () -> session.watched(progress -> session.service(Optimizer.class)
                        .optimize(
                                session.estimator(),
                                network,
                                options.spectrum(session, network.equipment()),
                                aim,
                                progress))));
        OptimumListing.print(printer, best, aim);
        session.save(
                save,
                out -> session.service(Formats.class)
                        .writeNetwork(best.network(), out, true)
                        .forEach(session.console()::warn));
        double[] gainsDb = best.gainsDb();
        plot.save(() -> new Plot(
                        network.name(), "Pairs of terminals, by their gain (%)", "Gain over the given settings (dB)")
                .line(
                        "Optimised",
                        IntStream.rangeClosed(0, 100).boxed().toList(),
                        percent -> percent,
                        percent -> gainsDb[(int) Math.round((gainsDb.length - 1) * percent / 100.0)]));
    }
}
