package gnmodel.host.runtime;

import gnmodel.api.input.InputException;
import gnmodel.api.qot.QotEstimator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A folder of bundles and .cfg files, which the framework is kept in step with. */
final class Plugins {
    private final Host host;
    private final Path folder;

    Plugins(Host host, Path folder) {
        this.host = host;
        this.folder = folder;
    }

    /** Returns once what is in the folder now has taken effect. */
    void watch() {
        if (!Files.isDirectory(folder)) {
            throw new InputException("--plugins: " + folder + " is not a folder");
        }
        if (folder.toAbsolutePath().toString().contains(",")) {
            throw new InputException(
                    "--plugins: File Install cannot watch " + folder.toAbsolutePath() + ", whose path has a comma");
        }
        SwapLog log = SwapLog.open(host);
        // The jars come first, so that a .cfg file finds its model.
        JarWatcher jars = new JarWatcher(folder, new PluginBundles(host.context), log);
        jars.load();
        host.startOptional(
                Map.of(
                        "felix.fileinstall.dir", folder.toAbsolutePath().toString(),
                        "felix.fileinstall.filter", ".*\\.cfg",
                        "felix.fileinstall.subdir.mode", "skip",
                        "felix.fileinstall.poll", "500",
                        "felix.fileinstall.noInitialDelay", "true",
                        "felix.fileinstall.enableConfigSave", "false",
                        "felix.fileinstall.log.default", "jul",
                        "felix.fileinstall.log.level", "0"),
                "fileinstall");
        Configurations configurations = new Configurations(host);
        configurations.settle();
        // A model's own file takes a second event, that of its copy under the model's pid.
        configurations.settle();
        // Once asked, the estimator reports a chosen model that is absent.
        host.service(QotEstimator.class).models();
        log.loaded();
        jars.follow();
    }
}
