package gnmodel.it;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.File;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Bnd's Maven plugin accepts a break that comes with a new major version, so this asks Bnd's library. */
@EnabledIfSystemProperty(named = "baseline", matches = ".+", disabledReason = ".ci/run builds the release's API for it")
class BaselineIT {
    @Test
    void theApiKeepsAllOfTheReleaseAndIsVersionedAsBndAsks() throws Exception {
        try (Processor reporter = new Processor();
                Jar now = new Jar(Program.bundle("api").toFile());
                Jar released = new Jar(new File(System.getProperty("baseline")))) {
            Baseline baseline = new Baseline(reporter, new DiffPluginImpl());
            Set<Baseline.Info> packages = baseline.baseline(now, released, null);
            assertTrue(
                    packages.stream()
                            .anyMatch(info -> info.packageName.equals("gnmodel.api")
                                    && info.packageDiff.getDelta() != Delta.ADDED),
                    "the baseline is no gnmodel.api");
            assertAll(packages.stream().map(info -> () -> assertCompatible(info)));
            Baseline.BundleInfo bundle = baseline.getBundleInfo();
            assertFalse(bundle.mismatch, "the bundle needs version " + bundle.suggestedVersion);
        }
    }

    private static void assertCompatible(Baseline.Info info) {
        Delta delta = info.packageDiff.getDelta();
        String changes = changes(info.packageDiff, "\n");
        assertFalse(delta == Delta.MAJOR || delta == Delta.REMOVED, info.packageName + " breaks its users:" + changes);
        if (delta != Delta.ADDED) {
            assertEquals(
                    info.olderVersion.getMajor(),
                    info.newerVersion.getMajor(),
                    info.packageName + " has a major version that no bundle built against the release imports");
        }
        assertFalse(info.mismatch, info.packageName + " needs version " + info.suggestedVersion + ":" + changes);
    }

    private static String changes(Diff diff, String indent) {
        return diff.getChildren().stream()
                .filter(child -> child.getDelta() != Delta.UNCHANGED)
                .map(child -> indent + child.getDelta() + " " + child.getName() + changes(child, indent + "  "))
                .collect(Collectors.joining());
    }
}
