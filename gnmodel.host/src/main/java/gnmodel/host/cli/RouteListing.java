package gnmodel.host.cli;

import gnmodel.api.Units;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.Node;
import gnmodel.api.network.Planning;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.api.qot.QotReport;
import gnmodel.api.qot.TracePoint;
import gnmodel.host.output.Column;
import gnmodel.host.output.Facts;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import gnmodel.host.output.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints one route, as one or several models see it. */
final class RouteListing {
    /** @param trials the modes of a transceiver, if one was named */
    record Answer(String label, NetworkPath path, QotReport report, Optional<List<ModeMargin>> trials) {
        Optional<ModeMargin> best() {
            return trials.flatMap(Planning::best);
        }
    }

    private final Printer printer;
    private final Session session;
    private final int number;
    private final boolean traces;

    RouteListing(Printer printer, Session session, int number, boolean traces) {
        this.printer = printer;
        this.session = session;
        this.number = number;
        this.traces = traces;
    }

    static String ends(NetworkPath path) {
        return path.source().uid() + " to " + path.destination().uid();
    }

    void print(List<Answer> answers) {
        answers.stream()
                .flatMap(answer -> Stream.concat(
                        Stream.of(answer.report()),
                        answer.trials().orElse(List.of()).stream().map(ModeMargin::report)))
                .flatMap(report -> report.warnings().stream())
                .forEach(session.console()::warn);
        if (printer.format() == Format.TABLE) {
            forPerson(answers);
        } else {
            answers.forEach(this::forProgram);
        }
    }

    /** CSV holds one table: the trace or the modes if they were asked for, and otherwise the channels. */
    private void forProgram(Answer answer) {
        QotReport report = answer.report();
        List<Node> path = answer.path().nodes();
        Facts facts = session.facts(report)
                .with("variant", answer.label())
                .with("source", path.get(0).uid())
                .with("destination", path.get(path.size() - 1).uid())
                .with("elements", path.stream().map(Node::uid).toList())
                .with("length_km", answer.path().lengthM() / 1e3)
                .with("worst_channel", report.worst().index() + 1)
                .with("capacity_tbps", report.capacityBps() / 1e12);
        answer.trials()
                .ifPresent(trials -> facts.with(
                                "best_mode",
                                answer.best().map(trial -> trial.mode().name()).orElse(""))
                        .with("modes", modes(trials).json()));
        if (traces) {
            facts.with("trace", trace(report).json());
        }
        Table<?> table =
                printer.format() == Format.JSON || !(traces || answer.trials().isPresent())
                        ? channels(report)
                        : traces ? trace(report) : modes(answer.trials().orElseThrow());
        printer.result(facts, "channels", table);
    }

    private void forPerson(List<Answer> answers) {
        Answer first = answers.get(0);
        if (number > 1) {
            printer.say("");
        }
        printer.say(ends(first.path()) + ": " + Values.fixed(first.path().lengthM() / 1e3, 1) + " km, "
                + first.path().nodes().size() + " elements");
        printer.say("Path: "
                + first.path().nodes().stream()
                        .filter(Node::isHub)
                        .map(Node::uid)
                        .collect(Collectors.joining(" > ")));
        printer.say(
                answers.size() == 1
                        ? "Model: " + session.describe(first.report())
                        : "GSNR by model, and its difference from the first");
        printer.say("");
        printer.rows(answers.size() == 1 ? channels(first.report()) : comparison(answers));
        printer.say("");
        answers.forEach(answer -> printer.say(
                ChannelColumns.worst(answer.report()) + (answers.size() == 1 ? "" : " with " + answer.label())));
        answers.forEach(answer -> printer.say(
                ChannelColumns.capacity(answer.report()) + (answers.size() == 1 ? "" : " with " + answer.label())));
        for (Answer answer : answers) {
            QotReport report = answer.report();

            if (traces) {
                section(
                        "Channel " + (report.worst().index() + 1) + " after each element, with " + answer.label(),
                        trace(report));
            }
            answer.trials().ifPresent(trials -> {
                section("Modes on a full grid, with " + answer.label(), modes(trials));
                printer.say(answer.best()
                        .map(best -> "Best feasible mode: " + best.mode().name() + ", with a margin of "
                                + Values.fixed(best.marginDb(), 2) + " dB")
                        .orElse("No mode is feasible"));
            });
        }
    }

    private void section(String heading, Table<?> table) {
        List.of("", heading, "").forEach(printer::say);
        printer.rows(table);
    }

    private Table<ChannelQuality> channels(QotReport report) {
        return new Table<>(ChannelColumns.ofRoute(number), report.channels());
    }

    private static Table<ChannelQuality> comparison(List<Answer> answers) {
        List<Column<ChannelQuality>> columns =
                new ArrayList<>(List.of(ChannelColumns.NUMBER, ChannelColumns.FREQUENCY));
        for (Answer answer : answers) {
            Map<Integer, Double> gsnrDb = answer.report().channels().stream()
                    .collect(Collectors.toMap(ChannelQuality::index, ChannelQuality::gsnrDb));
            columns.add(Column.number(
                    "", answer.label(), "dB", 2, first -> gsnrDb.getOrDefault(first.index(), Double.NaN)));
            if (columns.size() > 3) {
                columns.add(Column.number(
                        "",
                        "difference",
                        "dB",
                        2,
                        first -> gsnrDb.getOrDefault(first.index(), Double.NaN) - first.gsnrDb()));
            }
        }
        return new Table<>(columns, answers.get(0).report().channels());
    }

    private static Table<TracePoint> trace(QotReport report) {
        return new Table<>(
                List.of(
                        Column.text("uid", "element", point -> point.element().name()),
                        Column.number("signal_dbm", "signal", "dBm", 2, point -> Units.toDbm(point.signalW())),
                        Column.number("ase_dbm", "ASE", "dBm", 2, point -> Units.toDbm(point.aseW())),
                        Column.number("nli_dbm", "NLI", "dBm", 2, point -> Units.toDbm(point.nonlinearW())),
                        Column.number("line_gsnr_db", "line GSNR", "dB", 2, TraceChart::lineGsnrDb)),
                report.trace(report.worst().index()));
    }

    private static Table<ModeMargin> modes(List<ModeMargin> trials) {
        return new Table<>(
                List.of(
                        Column.text("mode", "mode", trial -> trial.mode().name()),
                        Column.number(
                                "bit_rate_gbps",
                                "bit rate",
                                "Gb/s",
                                0,
                                trial -> trial.mode().bitRateBps() / 1e9),
                        Column.number("score_db", "GSNR 0.1nm less penalties", "dB", 2, ModeMargin::scoreDb),
                        Column.number("needed_db", "needed", "dB", 2, ModeMargin::neededDb),
                        Column.number("margin_db", "margin", "dB", 2, ModeMargin::marginDb),
                        Column.number(
                                "q_db",
                                "Q",
                                "dB",
                                2,
                                trial -> trial.report().worst().qDb()),
                        new Column<>(
                                "ber",
                                "BER",
                                "",
                                "%.1e",
                                trial -> trial.report().worst().bitErrorRatio()),
                        Column.text(
                                "broken_limit",
                                "limit",
                                trial -> trial.brokenLimit().orElse(""))),
                trials);
    }
}
