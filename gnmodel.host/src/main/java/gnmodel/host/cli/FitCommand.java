package gnmodel.host.cli;

import gnmodel.api.Modulation;
import gnmodel.api.input.Quantity;
import gnmodel.api.io.Formats;
import gnmodel.api.io.LinkFile;
import gnmodel.api.io.Source;
import gnmodel.api.listing.Column;
import gnmodel.api.listing.Table;
import gnmodel.api.qot.QotReport;
import gnmodel.api.study.CurveFit;
import gnmodel.api.study.Fitted;
import gnmodel.api.study.LinkStudies;
import gnmodel.api.study.PowerCurve;
import gnmodel.host.output.Format;
import gnmodel.host.output.Plot;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Fit SNR = P/(a + bP + gP^3) to measured or simulated points.",
        footer = "%nExample: gnmodel fit examples/simulated.csv --link examples/transatlantic.json")
final class FitCommand extends Subcommand {
    private record Coefficient(String key, String name, String unit, Optional<Fitted> estimate) {}

    @Parameters(
            paramLabel = "FILE.csv",
            description = "Columns power_dbm or power_mw, and snr_db, gsnr_db, q_db or ber.")
    Path file;

    @Option(
            names = "--link",
            paramLabel = "FILE",
            description = "The link that was measured. Gives the epsilon that makes partial accumulation match.")
    @Nullable
    Path linkFile;

    @Option(
            names = "--channel",
            paramLabel = "N",
            description = "The link's measured channel; the middle one by default.")
    @Nullable
    Integer channel;

    @Option(
            names = "--modulation",
            paramLabel = "FORMAT",
            description = "Turns Q or BER into SNR, such as 16qam; the link's by default.")
    @Nullable
    String modulation;

    @Mixin
    PlotOption plot;

    @Override
    protected void execute(Printer printer) {
        Optional<LinkFile> link = Optional.ofNullable(linkFile).map(session::link);
        Modulation format = Optional.ofNullable(modulation)
                .map(Modulation::named)
                .or(() -> link.map(one -> one.spectrum().channel(index(one)).modulation()))
                .orElse(Modulation.GAUSSIAN);
        PowerCurve points = session.take(session.service(Formats.class).readPowerCurve(Source.of(file), format));
        CurveFit fit = Faults.in(file, () -> session.service(LinkStudies.class).fit(points));
        Optional<QotReport> incoherent = link.map(one -> Faults.in(
                Objects.requireNonNull(linkFile),
                () -> session.estimator()
                        .withSettings(Map.of("accumulation", "incoherent"))
                        .estimate(one.link(), one.spectrum(), index(one))));
        Optional<Fitted> epsilon = incoherent.map(report -> Faults.in(
                file,
                () -> fit.epsilon(
                        report.worst(), link.orElseThrow().link().link().spanCount())));
        print(
                printer,
                fit,
                incoherent,
                List.of(
                        new Coefficient("ase_w", "amplifier noise a", "W", Optional.of(fit.aseW())),
                        new Coefficient("mpi", "multipath b", "", Optional.of(fit.multipath())),
                        new Coefficient("nli_per_w2", "nonlinear noise g", "1/W^2", Optional.of(fit.nonlinearPerW2())),
                        new Coefficient("epsilon", "epsilon", "", epsilon)));
        plot.save(() -> chart(points, fit));
    }

    private int index(LinkFile link) {
        int size = link.spectrum().size();
        return channel == null ? size / 2 : (int) Quantity.of(1, size, "").check("--channel", channel) - 1;
    }

    private void print(Printer printer, CurveFit fit, Optional<QotReport> incoherent, List<Coefficient> coefficients) {
        incoherent.ifPresent(report -> report.warnings().forEach(session.console()::warn));
        if (printer.format() != Format.TABLE) {
            List<Column<CurveFit>> columns = new ArrayList<>(List.of(Column.data(
                    "model",
                    row -> incoherent.map(report -> report.model().name()).orElse(""))));
            for (Coefficient one : coefficients) {
                columns.add(Column.data(
                        one.key(), row -> one.estimate().map(Fitted::value).orElse(Double.NaN)));
                columns.add(Column.data(
                        one.key() + "_error",
                        row -> one.estimate().map(Fitted::error).orElse(Double.NaN)));
            }
            columns.add(Column.data("residual_db", CurveFit::residualDb));
            columns.add(Column.data("best_power_dbm", CurveFit::bestPowerDbm));
            printer.rows(Table.of(columns, List.of(fit)));
            return;
        }
        printer.say("SNR = P/(a + bP + gP^3), fitted to " + file);
        printer.say("");
        printer.rows(Table.of(
                List.of(
                        Column.text("", "coefficient", Coefficient::name),
                        Column.<Coefficient>formatted(
                                "",
                                "value",
                                "",
                                "%.4g",
                                one -> one.estimate().orElseThrow().value()),
                        Column.<Coefficient>formatted(
                                "",
                                "standard error",
                                "",
                                "%.2g",
                                one -> one.estimate().orElseThrow().error()),
                        Column.text("", "unit", Coefficient::unit)),
                coefficients.stream().filter(one -> one.estimate().isPresent()).toList()));
        printer.say("");
        printer.say("Misfit: " + Values.fixed(fit.residualDb(), 3) + " dB rms");
        fit.bestPowerDbm().ifPresent(dbm -> printer.say("Best launch power: " + Values.fixed(dbm, 2) + " dBm"));
        incoherent.ifPresent(
                report -> printer.say("Epsilon is for " + session.describe(report) + " with accumulation=partial"));
    }

    private Plot chart(PowerCurve points, CurveFit fit) {
        DoubleSummaryStatistics powers = Arrays.stream(points.powersDbm()).summaryStatistics();
        List<Double> dense = IntStream.rangeClosed(0, 100)
                .mapToObj(k -> powers.getMin() + (powers.getMax() - powers.getMin()) * k / 100)
                .toList();
        return new Plot(String.valueOf(file.getFileName()), "Launch power per channel (dBm)", "SNR (dB)")
                .line("Fit", dense, dbm -> dbm, dbm -> fit.snrDb(dbm).orElse(Double.NaN))
                .dots("Data", points.powersDbm(), points.snrsDb());
    }
}
