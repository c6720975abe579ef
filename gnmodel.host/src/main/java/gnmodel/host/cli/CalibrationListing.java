package gnmodel.host.cli;

import gnmodel.api.study.Calibration;
import gnmodel.api.study.Correction;
import gnmodel.api.study.Finding;
import gnmodel.api.study.Fitted;
import gnmodel.api.study.Reading;
import gnmodel.api.study.Residual;
import gnmodel.host.output.Column;
import gnmodel.host.output.Facts;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import gnmodel.host.output.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Prints what {@code calibrate} has found. */
final class CalibrationListing {
    private CalibrationListing() {}

    static void predictions(Printer printer, Calibration<?> fit, List<Reading> questions) {
        List<Fitted> answers = fit.predict(questions);
        printer.rows(new Table<>(
                List.of(
                        Column.<Integer>number("row", "row", "", 0, r -> r + 1),
                        Column.<Integer>text(
                                "source",
                                "source",
                                r -> questions.get(r).source().orElse("")),
                        Column.<Integer>text(
                                "destination",
                                "destination",
                                r -> questions.get(r).destination().orElse("")),
                        Column.<Integer>number(
                                "frequency_thz",
                                "frequency",
                                "THz",
                                4,
                                r -> questions.get(r).frequencyHz().orElse(Double.NaN) / 1e12),
                        Column.<Integer>number(
                                "gsnr_db", "GSNR", "dB", 2, r -> answers.get(r).value()),
                        Column.<Integer>number(
                                "gsnr_sd_db",
                                "deviation",
                                "dB",
                                2,
                                r -> answers.get(r).error()),
                        Column.<Integer>data("model", r -> fit.model().name())),
                IntStream.range(0, questions.size()).boxed().toList()));
        summary(printer, fit);
    }

    static void findings(Printer printer, Calibration<?> fit) {
        Facts facts = new Facts()
                .with("model", fit.model().name())
                .with("model_version", fit.model().version())
                .with("readings", fit.residuals().size())
                .with("scatter_db", fit.scatterDb())
                .with("error_before_db", fit.errorBeforeDb())
                .with("error_after_db", fit.errorAfterDb());
        with(facts, "noise_figure_change", fit.noiseFigureChangeDb());
        with(facts, "nli_scale", fit.nonlinearChangeDb());
        with(facts, "transceiver_snr", fit.transceiverSnrDb());
        facts.with(
                        "wild",
                        fit.residuals().stream()
                                .filter(Residual::wild)
                                .map(one -> one.reading().place())
                                .toList())
                .with("ambiguities", fit.ambiguities());
        facts.with(
                "corrections",
                new Table<>(
                                List.of(
                                        Column.<Correction>data("element", Correction::element),
                                        Column.<Correction>data(
                                                "quantity",
                                                one -> one.kind().name().toLowerCase(Locale.ROOT)),
                                        Column.<Correction>data(
                                                "change_db",
                                                one -> one.changeDb().value()),
                                        Column.<Correction>data(
                                                "change_sd_db",
                                                one -> one.changeDb().error()),
                                        Column.<Correction>data("resolved", Correction::resolved)),
                                fit.findings().stream()
                                        .flatMap(finding -> finding.corrections().stream())
                                        .toList())
                        .json());
        List<Column<Finding>> columns = new ArrayList<>(List.of(Column.text("place", "place", Finding::name)));
        add(columns, "noise_change", "its noise", Finding::noiseChangeDb);
        add(columns, "ase_change", "ASE", Finding::amplifierNoiseChangeDb);
        add(columns, "nli_change", "NLI", Finding::nonlinearChangeDb);
        columns.add(Column.data("suspect", Finding::suspect));
        printer.result(facts, "findings", new Table<>(columns, fit.findings()));
        summary(printer, fit);
    }

    private static void with(Facts facts, String key, Fitted value) {
        facts.with(key + "_db", value.value()).with(key + "_sd_db", value.error());
    }

    private static void add(
            List<Column<Finding>> columns, String key, String heading, Function<Finding, Fitted> value) {
        columns.add(Column.number(
                key + "_db", heading, "dB", 1, finding -> value.apply(finding).value()));
        columns.add(Column.number(
                key + "_sd_db", "±", "dB", 1, finding -> value.apply(finding).error()));
    }

    private static void summary(Printer printer, Calibration<?> fit) {
        printer.say("");
        printer.say("Error on "
                + fit.residuals().stream().filter(one -> !one.wild()).count() + " readings: "
                + Values.fixed(fit.errorBeforeDb(), 2) + " dB rms before, " + Values.fixed(fit.errorAfterDb(), 2)
                + " dB cross-validated after, by " + fit.model().name());
        printer.say("Their own scatter: " + Values.fixed(fit.scatterDb(), 2) + " dB");
        printer.say("Common to all: noise figures " + text(fit.noiseFigureChangeDb()) + ", nonlinear noise "
                + text(fit.nonlinearChangeDb()) + ", transceiver SNR " + text(fit.transceiverSnrDb()));
        fit.findings().stream()
                .filter(Finding::suspect)
                .forEach(finding -> printer.say(
                        "Looks faulty: " + finding.name() + ", with ASE " + text(finding.amplifierNoiseChangeDb())
                                + " and NLI " + text(finding.nonlinearChangeDb()) + " from its records"));
        fit.ambiguities().forEach(printer::say);
    }

    private static String text(Fitted db) {
        return Values.fixed(db.value(), 1) + " ± " + Values.fixed(Math.max(0.1, db.error()), 1) + " dB";
    }
}
