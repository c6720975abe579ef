package gnmodel.host.runtime;

import picocli.CommandLine.Command;
import gnmodel.qot.input.InputException;
import java.util.List;
import java.util.Map;
import gnmodel.api.qot.ModelInfo;
import gnmodel.qot.input.Names;
import picocli.CommandLine.Parameters;
import gnmodel.host.output.Printer;
import gnmodel.host.cli.Subcommand;
import gnmodel.qot.input.Text;

@Command(description = "Make a model the default for everything in this framework.")
final class UseCommand extends Subcommand {
    private final Host host;

    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The model; none to go by ranking again.")
    String name = "";

    UseCommand(Host host) {
        this.host = host;
    }

    @Override
    protected void execute(Printer printer) {
        List<String> names = host.estimator().models().stream().map(ModelInfo::name).toList();
        if (!name.isEmpty() && names.stream().noneMatch(name::equalsIgnoreCase)) {
            throw new InputException("there is no model " + Text.quote(name) + Names.suggest(name, names));
        }
        new Configurations(host).set("gnmodel.estimator", Map.of("model", name));
        host.estimator().models().stream().filter(ModelInfo::automatic).findFirst().ifPresent(model -> printer.say("The default model is " + model.name()));
    }
}
