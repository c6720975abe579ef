package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A library's licence lies in META-INF/licenses/NAME/, where NAME is, in any case, a part of its packages' names. */
class LicencesIT {
    private static final String LICENCES = "META-INF/licenses/";

    @ParameterizedTest
    @ValueSource(strings = {"api", "impl", "qot", "web", "workbook", "host"})
    void aBundleHoldsTheLicenceOfEveryLibraryThatItEmbeds(String name) throws IOException {
        Set<String> foreign = new TreeSet<>();
        Set<String> licensed = new TreeSet<>();
        try (JarFile bundle = new JarFile(Program.bundle(name).toFile())) {
            assertNotNull(bundle.getEntry("gnmodel/" + name + "/"));
            for (JarEntry entry : Collections.list(bundle.entries())) {
                String path = entry.getName();
                if (path.matches("(?!gnmodel/).*\\.class|.*\\.jar")) {
                    foreign.add(path.replaceFirst("/[^/]*\\.class$", ""));
                } else if (path.matches(LICENCES + "[^/]+/.+") && isLicence(bundle, entry)) {
                    licensed.add(path.substring(LICENCES.length())
                            .replaceFirst("/.*", "")
                            .toLowerCase(Locale.ROOT));
                }
            }
        }
        foreign.removeIf(path -> !Collections.disjoint(List.of(path.split("/", -1)), licensed));
        assertEquals(Set.of(), foreign, "embedded without a licence");
    }

    /** The full text disclaims warranty, as a link to it or a notice does not. */
    private static boolean isLicence(JarFile bundle, JarEntry entry) throws IOException {
        return new String(bundle.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8)
                .matches("(?s).*AS\\s+IS.*MERCHANTABILITY.*");
    }
}
