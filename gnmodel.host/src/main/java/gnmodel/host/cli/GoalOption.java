package gnmodel.host.cli;

import gnmodel.api.study.Goal;
import picocli.CommandLine.Option;

/** What a search aims at. */
final class GoalOption {
    @Option(names = "--goal", paramLabel = "GOAL", description = "worst-gsnr, the default, or capacity.")
    String name = "worst-gsnr";

    Goal goal() {
        return Faults.in("--goal", () -> Goal.named(name));
    }
}
