package gnmodel.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KarafIT {
    private static final Path HOME = Program.TARGET.resolve("karaf/apache-karaf-4.4.10");

    @TempDir
    Path base;

    @Test
    void theFeatureInstallsAndItsCommandsWork() throws Exception {
        Path etc = Files.createDirectory(base.resolve("etc"));
        try (Stream<Path> files = Files.list(HOME.resolve("etc"))) {
            for (Path file : files.toList()) {
                Files.copy(file, etc.resolve(file.getFileName()));
            }
        }
        // No port may open and nothing may be fetched, so ssh, management and the remote repositories go.
        set(etc.resolve("org.apache.karaf.features.cfg"), "featuresBoot", "framework, shell, feature, bundle");
        set(etc.resolve("custom.properties"), "karaf.shutdown.port", "-1");
        set(etc.resolve("custom.properties"), "karaf.delay.console", "true");
        set(etc.resolve("org.ops4j.pax.url.mvn.cfg"), "org.ops4j.pax.url.mvn.repositories", "");
        set(etc.resolve("org.ops4j.pax.url.mvn.cfg"), "org.ops4j.pax.url.mvn.offline", "true");
        set(
                etc.resolve("org.ops4j.pax.url.mvn.cfg"),
                "org.ops4j.pax.url.mvn.localRepository",
                base.resolve("m2").toString());
        set(
                etc.resolve("org.ops4j.pax.url.mvn.cfg"),
                "org.ops4j.pax.url.mvn.defaultRepositories",
                HOME.resolve("system").toUri() + "@id=system,"
                        + Program.TARGET.resolve("repository").toUri() + "@id=gnmodel");

        ProcessBuilder builder =
                new ProcessBuilder("sh", HOME.resolve("bin/karaf").toString());
        builder.environment()
                .putAll(Map.of("KARAF_BASE", base.toString(), "JAVA_HOME", System.getProperty("java.home")));
        Files.createDirectories(base.resolve("data/tmp"));
        try (Program karaf = new Program(builder)) {
            karaf.await("karaf.*@root");
            karaf.type("feature:repo-add "
                    + Program.ROOT.resolve("gnmodel.host/target/features.xml").toUri());
            karaf.type("feature:install gnmodel");
            karaf.type("gnmodel:models");
            karaf.await("hybrid-gn \\(default\\)");
            karaf.type("gnmodel:use nyquist-gn");
            karaf.type("gnmodel:link '" + Program.LINK + "' --set accumulation=coherent");
            karaf.await("(?s)Model: nyquist-gn.*Best launch power: 0.52 dBm");
            karaf.type("gnmodel:route '" + Program.ROOT
                    + "/examples/network.json' --from lyon --to torino --model hybrid-gn");
            karaf.await("(?s)trx Lyon to trx Torino.*Worst channel");
        }
    }

    /** The last value of a key wins. */
    private static void set(Path file, String key, String value) throws IOException {
        Files.writeString(file, "\n" + key + " = " + value + "\n", StandardOpenOption.APPEND);
    }
}
