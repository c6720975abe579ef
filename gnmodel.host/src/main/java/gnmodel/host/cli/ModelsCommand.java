package gnmodel.host.cli;

import gnmodel.api.qot.ModelInfo;
import gnmodel.host.output.Column;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(description = "List the installed noise models.")
final class ModelsCommand extends Subcommand {
    @Override
    protected void execute(Printer printer) {
        List<ModelInfo> models = session.estimator().models();
        Optional<ModelInfo> standard =
                models.stream().filter(ModelInfo::automatic).findFirst();
        Function<ModelInfo, Boolean> isDefault = model -> standard.equals(Optional.of(model));
        printer.rows(new Table<>(
                List.of(
                        Column.text(
                                "name",
                                "model",
                                model -> model.name()
                                        + (printer.format() == Format.TABLE && isDefault.apply(model)
                                                ? " (default)"
                                                : "")),
                        Column.text("version", "version", ModelInfo::version),
                        Column.number("ranking", "ranking", "", 0, ModelInfo::ranking),
                        Column.data("default", isDefault::apply),
                        Column.text("description", "description", ModelInfo::description),
                        Column.text(
                                "capabilities",
                                "understands",
                                model -> model.capabilities().stream()
                                        .sorted()
                                        .map(capability -> capability
                                                .name()
                                                .toLowerCase(Locale.ROOT)
                                                .replace('_', '-'))
                                        .collect(Collectors.joining(" ")))),
                models));
    }
}
