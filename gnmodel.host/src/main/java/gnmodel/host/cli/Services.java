package gnmodel.host.cli;

import java.nio.file.Path;
import gnmodel.api.qot.QotEstimator;
import gnmodel.api.qot.SpanOptimizer;

/** What the commands need from their surroundings. */
public interface Services {
    QotEstimator estimator();

    SpanOptimizer optimizer();

    /** Installs the bundles and configurations in a folder, and goes on watching it. */
    void watch(Path folder);
}
