package gnmodel.host.cli;

import gnmodel.host.output.Column;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import gnmodel.qot.gnpy.Requests;
import gnmodel.qot.gnpy.Responses;
import gnmodel.qot.input.Json;
import gnmodel.qot.request.PathResponse;
import gnmodel.qot.request.Planner;
import gnmodel.qot.request.Trial;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        description = "Answer path requests with a route, a mode and spectrum.",
        footer = "%nExample: gnmodel requests examples/network.json examples/requests.json")
final class RequestsCommand extends Subcommand {
    @Mixin
    NetworkOptions options;

    @Parameters(index = "1", paramLabel = "REQUESTS", description = "Path requests in GNPy's JSON.")
    Path file;

    @Override
    protected void execute(Printer printer) {
        if (options.spectrum != null) {
            session.console()
                    .warn(
                            "--spectrum is ignored, since each request loads its route with its own transceiver's full grid");
        }
        NetworkOptions.Loaded loaded = options.load(session.console());
        Planner.Batch batch =
                Requests.read(Json.read(file, session.console()::warn), loaded.network(), loaded.equipment());
        List<PathResponse> responses = Faults.in(
                options.file, () -> Planner.plan(session.estimator(), loaded.network(), loaded.equipment(), batch));
        responses.stream().flatMap(PathResponse::warnings).forEach(session.console()::warn);
        if (printer.format() == Format.JSON) {
            printer.document(out -> out.print(Responses.write(responses, Responses.Dialect.GNPY)));
        } else {
            printer.rows(new Table<>(columns(), responses));
        }
    }

    private static List<Column<PathResponse>> columns() {
        return List.of(
                Column.text("request", "request", response -> response.request().id()),
                Column.text(
                        "source",
                        "source",
                        response -> response.request().way().source().uid()),
                Column.text(
                        "destination",
                        "destination",
                        response -> response.request().way().destination().uid()),
                Column.text(
                        "verdict",
                        "verdict",
                        response -> response.blocking().map(Enum::name).orElse("OK")),
                Column.text(
                        "mode",
                        "mode",
                        response -> response.forward()
                                .map(trial -> trial.mode().name())
                                .orElse("")),
                Column.number(
                        "length_km",
                        "length",
                        "km",
                        1,
                        ofTrial(trial -> trial.estimate().lengthM() / 1e3)),
                Column.number("margin_db", "margin", "dB", 2, ofTrial(Trial::marginDb)),
                Column.text(
                        "slots",
                        "slots",
                        response -> response.slots().stream()
                                .map(slot -> "N=" + slot.n() + " M=" + slot.m())
                                .collect(Collectors.joining(", "))),
                Column.text(
                        "model",
                        "model",
                        response -> response.forward()
                                .map(trial -> trial.estimate().report().model().name())
                                .orElse("")));
    }

    private static Function<PathResponse, Object> ofTrial(Function<Trial, Double> value) {
        return response -> response.forward().map(value).orElse(Double.NaN);
    }
}
