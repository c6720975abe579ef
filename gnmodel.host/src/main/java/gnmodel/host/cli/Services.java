package gnmodel.host.cli;

import gnmodel.api.qot.QotEstimator;
import gnmodel.api.qot.SpanOptimizer;
import java.nio.file.Path;

/** What the commands need from their surroundings. */
public interface Services {
    QotEstimator estimator();

    SpanOptimizer optimizer();

    /** Installs the bundles and configurations in a folder, and goes on watching it. */
    void watch(Path folder);
}
