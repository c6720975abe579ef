package gnmodel.host.cli;

import gnmodel.api.input.Names;
import gnmodel.api.study.Goal;
import java.util.Map;
import picocli.CommandLine.Option;

/** What a search aims at. */
final class GoalOption {
    @Option(names = "--goal", paramLabel = "GOAL", description = "worst-gsnr, the default, or capacity.")
    String name = "worst-gsnr";

    Goal goal() {
        return Faults.in(
                "--goal",
                () -> Names.lookUp(name, Map.of("worst-gsnr", Goal.WORST_GSNR, "capacity", Goal.CAPACITY), "goal"));
    }
}
