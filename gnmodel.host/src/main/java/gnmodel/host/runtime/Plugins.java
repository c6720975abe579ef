package gnmodel.host.runtime;

import gnmodel.api.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** A folder of bundles and .cfg files, which File Install keeps the framework in step with. */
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
        List<Path> jars = jars();
        jars.forEach(Plugins::symbolicName);
        host.startOptional(
                Map.of(
                        "felix.fileinstall.dir", folder.toAbsolutePath().toString(),
                        "felix.fileinstall.filter", ".*\\.(jar|cfg)",
                        "felix.fileinstall.subdir.mode", "skip",
                        "felix.fileinstall.poll", "500",
                        "felix.fileinstall.noInitialDelay", "true",
                        "felix.fileinstall.enableConfigSave", "false",
                        "felix.fileinstall.log.default", "jul",
                        "felix.fileinstall.log.level", "0"),
                "fileinstall");
        new Configurations(host).settle();
        jars.forEach(this::requireStarted);
    }

    private List<Path> jars() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException("--plugins", folder + " cannot be read", e);
        }
    }

    private static String symbolicName(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            return Optional.ofNullable(file.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
                    .orElseThrow(() ->
                            new InputException(jar.toString(), "is no OSGi bundle, as it has no Bundle-SymbolicName"))
                    .replaceFirst(";.*", "")
                    .strip();
        } catch (IOException e) {
            throw new InputException(jar.toString(), "is not a readable jar file", e);
        }
    }

    /** File Install only logs a bundle that fails, and then another model would answer unnoticed. */
    private void requireStarted(Path jar) {
        String name = symbolicName(jar);
        Bundle bundle = Stream.of(host.context.getBundles())
                .filter(candidate -> name.equals(candidate.getSymbolicName()))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(jar.toString(), "cannot be installed; check its manifest"));
        try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
        } catch (BundleException e) {
            throw new InputException(
                    jar.toString(),
                    "cannot start: "
                            + String.valueOf(e.getMessage()).replaceFirst("(?s) Unresolved requirements.*", ""),
                    e);
        }
    }
}
