package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bnd's tester also passes when it finds no test. */
class ContainerReportsIT {
    @ParameterizedTest
    @ValueSource(strings = {"felix", "equinox"})
    void testsRanInside(String framework) throws IOException {
        try (Stream<Path> reports =
                Files.list(Program.TARGET.resolve("test-reports").resolve(framework))) {
            String report =
                    Files.readString(reports.filter(file -> file.toString().endsWith(".xml"))
                            .findFirst()
                            .orElseThrow());
            assertTrue(
                    Stream.of("ServiceTest", "SwapTest", "StressTest")
                            .allMatch(name -> report.contains("classname=\"gnmodel.test." + name)),
                    report);
        }
    }
}
