package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ArchitectureIT {
    /** Each of the product's packages, with those that it imports. */
    private final Map<String, Set<String>> uses = new TreeMap<>();

    @BeforeEach
    void readSources() throws IOException {
        for (String bundle : List.of("api", "impl", "qot", "host")) {
            Path sources = Program.ROOT.resolve("gnmodel." + bundle + "/src/main/java");
            try (Stream<Path> files = Files.walk(sources)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    assertTrue(Files.exists(file.resolveSibling("package-info.java")), file.toString());
                    Set<String> used = uses.computeIfAbsent(
                            sources.relativize(file.getParent()).toString().replace(File.separatorChar, '.'),
                            name -> new TreeSet<>());
                    Pattern.compile("(?m)^import (?:static )?(gnmodel[a-z.]*)\\.[A-Z]")
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(match -> used.add(match.group(1)));
                }
            }
        }
    }

    @Test
    void noPackageCycleExists() {
        int before;
        do {
            before = uses.size();
            uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()));
        } while (uses.size() < before);
        assertEquals(Map.of(), uses);
    }

    @Test
    void theModelsAndTheEstimatorKnowOnlyTheApi() {
        uses.forEach((name, used) -> {
            String bundle = name.replaceFirst("(gnmodel\\.\\w+).*", "$1");
            used.removeIf(other -> other.startsWith(bundle)
                    || other.matches("gnmodel\\.api(\\.qot)?")
                    || (bundle.equals("gnmodel.host") && other.startsWith("gnmodel.qot")));
            assertEquals(Set.of(), used, name);
        });
    }
}
