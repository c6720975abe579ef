package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The gnmodel script, from a user's shell. It runs in a copy of the tree, where a stand-in for Maven hands over the jar
 * of this build, since a real build would rewrite the files under test.
 */
class ScriptIT {
    @TempDir
    static Path home;

    private static Path checkout;
    private static Path bin;

    @TempDir
    Path folder;

    @BeforeAll
    static void install() throws IOException {
        checkout = home.resolve("my checkout");
        copySources();
        bin = Files.createDirectory(home.resolve("bin"));
        Files.writeString(bin.resolve("mvn"), """
                #!/bin/sh
                echo "$PWD" >>"$HOME/builds"
                mkdir -p gnmodel.host/target && cp "$BUILT_JAR" gnmodel.host/target
                """);
        Files.setPosixFilePermissions(bin.resolve("mvn"), PosixFilePermissions.fromString("rwx------"));
        // An absolute link to a relative one, as the script follows each kind in its own way.
        Path relative = Files.createSymbolicLink(home.resolve("current"), Path.of("my checkout/gnmodel"));
        Files.createSymbolicLink(bin.resolve("gnmodel"), relative);
    }

    private static void copySources() throws IOException {
        Files.walkFileTree(Program.ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path source, BasicFileAttributes attributes) throws IOException {
                if (!source.equals(Program.ROOT) && (source.endsWith("target") || source.endsWith(".git"))) {
                    return FileVisitResult.SKIP_SUBTREE;
                }
                return visitFile(source, attributes);
            }

            @Override
            public FileVisitResult visitFile(Path source, BasicFileAttributes attributes) throws IOException {
                Files.copy(source, checkout.resolve(Program.ROOT.relativize(source)));
                return FileVisitResult.CONTINUE;
            }
        });
    }

    @AfterEach
    void onlyTheFirstRunHasBuilt() throws IOException {
        assertEquals(List.of(checkout.toString()), Files.readAllLines(home.resolve("builds")));
    }

    /** The commands go through a file, as this JVM's own locale might mangle them as arguments. */
    private String shell(String commands, int status) throws Exception {
        Path file = Files.writeString(home.resolve("commands"), commands);
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", file.toString()).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "HOME", home.toString(),
                        "PATH", bin + File.pathSeparator + System.getenv("PATH"),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "LC_ALL", "C",
                        "EXAMPLES", checkout.resolve("examples").toString(),
                        "BUILT_JAR", Program.JAR.toString()));
        return Program.run(builder, status);
    }

    @Test
    void throughLinksItFindsItselfAndTheUsersFiles() throws Exception {
        Files.copy(Path.of(Program.LINK), folder.resolve("my link.json"));
        String output = shell("gnmodel link 'my link.json'", 0);
        assertTrue(output.contains("Worst channel: 5 at 193.4145 THz, GSNR 13.39 dB, Q 6.87 dB"), output);
        assertEquals(List.of("my link.json"), List.of(folder.toFile().list()));
    }

    @Test
    void badInputEndsWithStatus2AndNothingOnStandardOutput() throws Exception {
        String errors = shell("~/'my checkout'/gnmodel link absent.json >output", 2);
        assertTrue(errors.contains("error: absent.json"), errors);
        assertEquals("", Files.readString(folder.resolve("output")));
    }

    @Test
    void namesBeyondAsciiSurviveTheCLocale() throws Exception {
        String output = shell("""
                cp "$EXAMPLES/network.json" réseau.json
                gnmodel route réseau.json --from 'trx Genève' --to 'trx Zürich' -o résultat.txt
                cat résultat.txt
                """, 0);
        assertTrue(output.contains("trx Genève to trx Zürich"), output);
    }

    @Test
    void itAnswersAsTheRunnableJarDoes() throws Exception {
        String[] route = {"route", "network.xlsx", "--from", "lyon", "--to", "milano", "--format", "json"};
        Files.copy(checkout.resolve("examples/network.xlsx"), folder.resolve("network.xlsx"));
        shell("gnmodel " + String.join(" ", route) + " -o script.json", 0);
        ProcessBuilder jar = Program.gnmodel(folder, route);
        jar.command().addAll(List.of("-o", "jar.json"));
        Program.run(jar, 0);
        assertEquals(Files.readString(folder.resolve("jar.json")), Files.readString(folder.resolve("script.json")));
    }

    @Test
    void pluginsAndTheShellFindTheBundlesThatComeLater() throws Exception {
        Files.write(folder.resolve("acme.jar"), ModelJar.of(1));
        String listed = shell("gnmodel models --plugins=.", 0);
        assertTrue(listed.contains("acme (default)"), listed);
        String typed = shell("echo models | gnmodel --model nyquist-gn shell", 0);
        assertTrue(typed.contains("nyquist-gn (default)"), typed);
    }

    @Test
    void theFrameworksStorageIsRemoved() throws Exception {
        shell("JAVA_OPTS=-Djava.io.tmpdir=. gnmodel models", 0);
        assertEquals(List.of(), List.of(folder.toFile().list()));
    }
}
