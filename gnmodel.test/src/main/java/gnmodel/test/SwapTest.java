package gnmodel.test;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.NoiseModel;
import gnmodel.api.qot.ModelException;
import gnmodel.api.qot.QotReport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

class SwapTest {
    @AutoClose
    private final Container container = new Container();

    private static double noise(QotReport report) {
        return report.worst().nonlinearDetail().noiseToSignal();
    }

    @Test
    void aHigherRankedBundleTakesOverAndHandsBack() throws Exception {
        Bundle plugin = container.start("acme", 500, "0.002");
        assertEquals("acme", container.estimate().model().name());
        assertEquals("2.3.4", container.estimate().model().version());
        assertEquals(0.002, noise(container.estimate()));
        plugin.stop();
        assertEquals("hybrid-gn", container.estimate().model().name());
    }

    @Test
    void aChangeOfAccumulationTakesEffect() throws Exception {
        double incoherent = noise(container
                .estimator
                .withSettings(Map.of("accumulation", "incoherent"))
                .estimate(Container.uniform(3), Container.comb(3), 1));
        assertTrue(noise(container.estimate()) > 1.01 * incoherent);
        container.configure("gnmodel.hybrid-gn", Map.of("accumulation", "incoherent"));
        Container.await("the noise is incoherent", () -> noise(container.estimate()) == incoherent);
    }

    @Test
    void aFaultyConfigurationIsReportedAndNotApplied() throws Exception {
        double before = noise(container.estimate());
        container.configure("gnmodel.hybrid-gn", Map.of("accumulation", "sideways"));
        Container.await(
                "results warn of it",
                () -> container.estimate().warnings().toString().contains("'sideways'"));
        assertEquals(before, noise(container.estimate()));
    }

    @Test
    void configurationRanksModelsAndAddsVariants() throws Exception {
        container.configure("gnmodel.nyquist-gn", Map.of(Constants.SERVICE_RANKING, "200"));
        container.awaitDefault("nyquist-gn");
        container.configure(
                "gnmodel.variant~paper",
                Map.of(
                        NoiseModel.NAME,
                        "paper",
                        "gnmodel.base",
                        "nyquist-gn",
                        "accumulation",
                        "partial",
                        Constants.SERVICE_RANKING,
                        "300"));
        container.awaitDefault("paper");
        QotReport incoherent = container
                .estimator
                .withSettings(Map.of("accumulation", "incoherent"))
                .estimate(Container.uniform(3), Container.comb(3), 1);
        assertEquals(Math.pow(3, 0.15), noise(container.estimate()) / noise(incoherent), 1e-12);
    }

    @Test
    void aPreferredModelIsTheDefaultWhileItIsInstalled() throws Exception {
        Bundle plugin = container.start("modest", -5, "0.001");
        container.configure("gnmodel.estimator", Map.of("model", "modest"));
        container.awaitDefault("modest");
        plugin.stop();
        assertEquals("hybrid-gn", container.estimate().model().name());
    }

    @Test
    void filesInAWatchedFolderSwapTheModel() throws Exception {
        Path folder = Files.createDirectories(Path.of(container.context.getProperty("felix.fileinstall.dir")));
        Path jar = folder.resolve("dropped.jar");
        Path settings = folder.resolve("gnmodel.variant-dropped.cfg");
        try {
            Files.copy(Container.plugin("dropped", 500, "0.001"), jar);
            container.awaitDefault("dropped");
            Files.writeString(settings, "gnmodel.name = configured\ngnmodel.base = hybrid-gn\nservice.ranking = 600\n");
            container.awaitDefault("configured");
        } finally {
            Files.deleteIfExists(settings);
            Files.deleteIfExists(jar);
        }
        Container.await("both are gone", () -> container.estimator.models().size() == 6);
    }

    @Test
    void anEstimateFinishesOnItsProviderThoughTheBundleIsUpdated() throws Exception {
        double expected = noise(container.estimate());
        container.updateImpl();
        FutureTask<Void> update = new FutureTask<>(() -> {
            container.updateImpl();
            return null;
        });
        QotReport report = container.estimator.holding(held -> {
            new Thread(update).start();
            assertDoesNotThrow(() -> Container.await(
                    "the update has begun",
                    () -> container.estimator.models().stream()
                            .noneMatch(model -> model.name().equals("hybrid-gn"))));
            return held.estimate(Container.uniform(3), Container.comb(3), 1);
        });
        update.get();
        assertEquals("hybrid-gn", report.model().name());
        assertEquals(expected, noise(report));
        assertEquals(expected, noise(container.estimate()));
    }

    @Test
    void anEstimateWaitsForAnUpdatedModelWhichStillWinsItsTie() throws Exception {
        Bundle plugin = container.start("first", 500, "0.001");
        container.start("second", 500, "0.002");
        plugin.stop(Bundle.STOP_TRANSIENT);
        FutureTask<QotReport> estimate = new FutureTask<>(container::estimate);
        new Thread(estimate).start();
        assertThrows(TimeoutException.class, () -> estimate.get(300, TimeUnit.MILLISECONDS));
        plugin.update(Container.plugin("first", 500, "0.003"));
        plugin.start();
        assertEquals(0.003, noise(estimate.get()));
        plugin.stop();
        assertEquals("second", container.estimate().model().name());
    }

    @Test
    void aFaultyProviderFailsOneEstimateInItsOwnName() throws Exception {
        for (String fault : List.of("NaN", "-1.5", "Infinity", "throws")) {
            Bundle plugin = container.start("faulty" + fault, 500, fault);
            ModelException error = assertThrows(ModelException.class, container::estimate);
            assertEquals(ModelException.Reason.FAILED, error.reason());
            assertTrue(
                    error.getMessage().startsWith("model " + plugin.getSymbolicName() + " 2.3.4 failed"),
                    error.getMessage());
            assertTrue(error.getMessage().contains(fault), error.getMessage());
            plugin.stop();
            assertEquals("hybrid-gn", container.estimate().model().name());
        }
    }
}
