package gnmodel.host.cli;

import gnmodel.api.Segment;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Quantity;
import gnmodel.api.io.LinkFile;
import gnmodel.api.listing.Column;
import gnmodel.api.listing.Table;
import gnmodel.api.study.LinkStudies;
import gnmodel.api.study.Sweep;
import gnmodel.api.study.SweepPoint;
import gnmodel.host.output.Plot;
import gnmodel.host.output.Printer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Vary the launch power, a segment's length or the MPI compensation.",
        footer = "%nExample: gnmodel sweep examples/transatlantic.json --length 0:100:5 --plot q.svg")
final class SweepCommand extends Subcommand {
    /** What is kept of a point, since its whole report may be large. */
    private record Row(
            String model,
            double x,
            double powerDbm,
            double gsnrDb,
            OptionalDouble qDb,
            double lengthKm,
            List<Double> goodLengthsM) {
        double goodKm(int end) {
            return goodLengthsM.isEmpty() ? Double.NaN : goodLengthsM.get(end) / 1e3;
        }
    }

    @Parameters(paramLabel = "FILE", description = "A link file.")
    Path file;

    @Option(
            names = "--power",
            paramLabel = "FROM:TO:STEP",
            description = "The mean launch power per channel, in dBm. This is the default, as -6:6:0.5.")
    @Nullable
    String power;

    @Option(
            names = "--length",
            paramLabel = "FROM:TO:STEP",
            description = "A segment's length in km, each at its best power. The span keeps its length.")
    @Nullable
    String length;

    @Option(
            names = "--compensation",
            paramLabel = "FROM:TO:STEP",
            description = "The fraction of MPI that is removed, each with its best split.")
    @Nullable
    String compensation;

    @Option(
            names = "--segment",
            paramLabel = "N",
            description = "The segment whose length is varied or shown; 1 by default.")
    int segment = 1;

    @Option(names = "--gsnr", description = "Plot GSNR even where there is a Q.")
    boolean plotsGsnr;

    @Mixin
    CompareOption compare;

    @Mixin
    ChannelOption channels;

    @Mixin
    PlotOption plot;

    @Override
    protected void execute(Printer printer) {
        List<Double> values = values();
        LinkFile link = session.link(file);
        List<Segment> segments = link.link().link().spans().get(0).segments();
        Quantity.of(1, segments.size(), "").check("--segment", segment);
        List<CompareOption.Variant> variants = compare.variants(session);
        List<List<Row>> curves = new ArrayList<>();
        for (CompareOption.Variant variant : variants) {
            DoubleConsumer progress =
                    done -> session.console().progress().accept((curves.size() + done) / variants.size());
            curves.add(Faults.in(
                    file,
                    () -> variant.estimator()
                            .holding(held -> curve(
                                    variant,
                                    session.service(LinkStudies.class)
                                            .sweep(
                                                    held,
                                                    link.link(),
                                                    link.spectrum(),
                                                    channels.indices(link.spectrum())),
                                    values,
                                    progress))));
        }
        session.console().progress().close();
        String fibre = segments.get(segment - 1).fiber().name();
        printer.say(link.name() + ": the worst channel");
        printer.say("");
        printer.rows(
                Table.of(columns(fibre), curves.stream().flatMap(List::stream).toList()));
        plot.save(() -> chart(link.name(), fibre, curves));
    }

    private List<Double> values() {
        if (Stream.of(power, length, compensation).filter(Objects::nonNull).count() > 1) {
            throw new InputException("give only one of --power, --length and --compensation");
        }
        if (length != null) {
            return Range.parse("--length", length, Quantity.of(0, 1000, "km").or("metres", 1e-3));
        }
        return compensation != null
                ? Range.parse(
                        "--compensation",
                        compensation,
                        Quantity.of(0, 1, "(a fraction)").or("a percentage", 0.01))
                : Range.parse("--power", Objects.requireNonNullElse(power, "-6:6:0.5"), Quantity.POWER_DBM);
    }

    private List<Row> curve(CompareOption.Variant variant, Sweep sweep, List<Double> values, DoubleConsumer progress) {
        List<Row> rows = new ArrayList<>();
        for (double x : values) {
            SweepPoint point = length != null
                    ? sweep.atLength(segment - 1, x * 1e3)
                    : compensation != null ? sweep.atCompensation(segment - 1, x) : sweep.atPower(x);
            point.report().warnings().forEach(session.console()::warn);
            rows.add(new Row(
                    variant.label(point.report()),
                    x,
                    point.powerDbm(),
                    point.gsnrDb(),
                    point.qDb(),
                    point.lengthM().orElse(Double.NaN) / 1e3,
                    point.goodLengthsM()));
            progress.accept((double) rows.size() / values.size());
        }
        return rows;
    }

    private List<Column<Row>> columns(String fibre) {
        List<Column<Row>> columns = new ArrayList<>(List.of(Column.text("model", "model", Row::model)));
        if (compensation != null) {
            columns.add(Column.number("mpi_compensation", "compensation", "", 2, Row::x));
            columns.add(Column.number("length_km", "best " + fibre, "km", 1, Row::lengthKm));
            columns.add(Column.number("shortest_good_km", "0.1 dB from", "km", 1, row -> row.goodKm(0)));
            columns.add(Column.number("longest_good_km", "to", "km", 1, row -> row.goodKm(1)));
        } else if (length != null) {
            columns.add(Column.number("length_km", fibre, "km", 1, Row::x));
        }
        columns.add(Column.number("power_dbm", "power", "dBm", 2, Row::powerDbm));
        columns.add(Column.number("gsnr_db", "GSNR", "dB", 2, Row::gsnrDb));
        columns.add(Column.number("q_db", "Q", "dB", 2, Row::qDb));
        return columns;
    }

    private Plot chart(String title, String fibre, List<List<Row>> curves) {
        if (compensation != null) {
            Plot chart = new Plot(title, "MPI compensation (%)", "Best length of " + fibre + " per span (km)");
            curves.forEach(rows -> chart.line(rows.get(0).model(), rows, row -> 100 * row.x(), Row::lengthKm));
            return chart;
        }
        boolean q = !plotsGsnr
                && curves.stream()
                        .flatMap(List::stream)
                        .allMatch(row -> row.qDb().isPresent());
        Plot chart = new Plot(
                title,
                length != null ? "Length of " + fibre + " per span (km)" : "Launch power per channel (dBm)",
                (q ? "Q" : "GSNR") + (length != null ? " at the best launch power" : "") + " (dB)");
        curves.forEach(rows -> chart.line(
                rows.get(0).model(), rows, Row::x, row -> q ? row.qDb().orElseThrow() : row.gsnrDb()));
        return chart;
    }
}
