package example;

import gnmodel.api.Discovery;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.network.Planning;
import gnmodel.api.qot.QotEstimator;
import java.nio.file.Path;
import java.util.List;

/** Takes a topology and two cities, and prints the GSNR and the best mode between them with two models. */
public final class PlanningTool {
    public static void main(String[] arguments) {
        Formats formats = Discovery.service(Formats.class);
        NetworkPlanner planner = Discovery.service(NetworkPlanner.class);
        QotEstimator estimator = Discovery.service(QotEstimator.class);

        Network read = formats.readNetwork(Source.of(Path.of(arguments[0])), formats.builtInEquipment())
                .report(System.err::println);
        Network network = planner.design(read).report(System.err::println);
        for (String model : List.of("hybrid-gn", "closed-form-gn")) {
            Planning planning = planner.open(network, estimator.withModel(model));
            NetworkPath path = planning.path(arguments[1], arguments[2]);
            String best = planning.bestMode(path, network.equipment().transceiver("generic"))
                    .map(margin -> margin.mode().name())
                    .orElse("none");
            System.out.printf(
                    "%s: GSNR %.2f dB, best mode %s%n",
                    model, planning.estimate(path).worst().gsnrDb(), best);
        }
    }
}
