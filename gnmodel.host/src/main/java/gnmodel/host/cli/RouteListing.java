package gnmodel.host.cli;

import gnmodel.api.listing.Column;
import gnmodel.api.listing.Listing;
import gnmodel.api.listing.RouteListings;
import gnmodel.api.listing.Table;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.Node;
import gnmodel.api.network.Planning;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.api.qot.QotReport;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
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
        Listing estimate = listing(answer);
        Listing listing = answer.trials()
                .map(trials -> RouteListings.withModes(estimate, trials))
                .orElse(estimate);
        if (traces) {
            Table<?> trace = RouteListings.trace(report);
            printer.result(listing.with("trace", trace), trace);
        } else {
            printer.result(
                    listing, answer.trials().<Table<?>>map(RouteListings::modes).orElse(listing.table()));
        }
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
        printer.rows(answers.size() == 1 ? listing(first).table() : comparison(answers));
        printer.say("");
        answers.forEach(answer ->
                printer.say(Sentences.worst(answer.report()) + (answers.size() == 1 ? "" : " with " + answer.label())));
        answers.forEach(answer -> printer.say(
                Sentences.capacity(answer.report()) + (answers.size() == 1 ? "" : " with " + answer.label())));
        for (Answer answer : answers) {
            QotReport report = answer.report();

            if (traces) {
                section(
                        "Channel " + (report.worst().index() + 1) + " after each element, with " + answer.label(),
                        RouteListings.trace(report));
            }
            answer.trials().ifPresent(trials -> {
                section("Modes on a full grid, with " + answer.label(), RouteListings.modes(trials));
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

    private Listing listing(Answer answer) {
        return RouteListings.estimate(number, answer.label(), answer.path(), answer.report());
    }

    private static Table<ChannelQuality> comparison(List<Answer> answers) {
        List<Column<ChannelQuality>> columns = new ArrayList<>(List.of(
                Column.number("", "ch", "", 0, first -> first.index() + 1),
                Column.number(
                        "", "frequency", "THz", 4, first -> first.channel().frequencyHz() / 1e12)));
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
        return Table.of(columns, answers.get(0).report().channels());
    }
}
