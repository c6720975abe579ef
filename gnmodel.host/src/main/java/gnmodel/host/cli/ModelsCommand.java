package gnmodel.host.cli;

import gnmodel.host.output.Column;
import picocli.CommandLine.Command;
import gnmodel.host.output.Format;
import java.util.function.Function;
import java.util.List;
import gnmodel.api.qot.ModelInfo;
import java.util.Optional;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;

@Command(description = "List the installed noise models.")
final class ModelsCommand extends Subcommand {
    @Override
    protected void execute(Printer printer) {
        List<ModelInfo> models = session.estimator().models();
        Optional<ModelInfo> standard = models.stream().filter(ModelInfo::automatic).findFirst();
        Function<ModelInfo, Boolean> isDefault = model -> standard.equals(Optional.of(model));
        printer.rows(new Table<>(
                List.of(
                        Column.text("name", "model", model -> model.name() + (printer.format() == Format.TABLE && isDefault.apply(model) ? " (default)" : "")),
                        Column.text("version", "version", ModelInfo::version),
                        Column.number("ranking", "ranking", "", 0, ModelInfo::ranking),
                        Column.data("default", isDefault::apply),
                        Column.text("description", "description", ModelInfo::description)),
                models));
    }
}
