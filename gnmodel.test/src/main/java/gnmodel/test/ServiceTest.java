package gnmodel.test;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.NoiseModel;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.qot.ModelException;
import gnmodel.api.qot.QotReport;
import gnmodel.api.qot.SpanDesign;
import gnmodel.api.qot.SpanOptimizer;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;
import org.osgi.service.metatype.MetaTypeInformation;
import org.osgi.service.metatype.MetaTypeService;

class ServiceTest {
    @AutoClose
    private final Container container = new Container();

    @Test
    void everyModelIsRegisteredWithItsNameAndRanking() throws Exception {
        Map<Object, Object> rankings =
                container.context.getServiceReferences(NonlinearImpairmentProvider.class, null).stream()
                        .collect(Collectors.toMap(
                                reference -> reference.getProperty(NoiseModel.NAME),
                                reference -> reference.getProperty(Constants.SERVICE_RANKING)));
        assertEquals(
                Map.of(
                        "hybrid-gn",
                        100,
                        "hybrid-egn",
                        50,
                        "nyquist-gn",
                        40,
                        "closed-form-gn",
                        30,
                        "isrs-gn",
                        20,
                        "split-step",
                        -100),
                rankings);
        assertEquals("hybrid-gn", container.estimate().model().name());
        assertEquals(
                container.impl.getVersion().toString(),
                container.estimate().model().version());
    }

    @Test
    void theServiceGivesThePapersValues() throws Exception {
        NonlinearImpairmentProvider provider = container.context.getService(container
                .context
                .getServiceReferences(NonlinearImpairmentProvider.class, "(gnmodel.name=nyquist-gn)")
                .iterator()
                .next());
        double noise = provider.evaluate(
                        NoiseRequest.of(Container.transatlantic().link(), Container.comb(9)))
                .channel(4)
                .noiseToSignal();
        assertEquals(1, noise / 1e-6 / 10556.254482, 1e-7);
        QotReport report =
                container.estimator.withModel("nyquist-gn").estimate(Container.transatlantic(), Container.comb(9), 4);
        assertEquals(0.518, report.bestPowerChangeDb().orElseThrow(), 0.001);
    }

    @Test
    void theOptimiserIsAService() {
        SpanDesign design = container
                .service(SpanOptimizer.class)
                .optimize(container.estimator, Container.transatlantic(), Container.comb(9));
        assertEquals(100e3, design.lengthsM().get(0), 1, "without multipath, the larger core wins outright");
    }

    @Test
    void metatypeDescribesTheSettings() {
        MetaTypeInformation information =
                container.service(MetaTypeService.class).getMetaTypeInformation(container.impl);
        assertEquals(
                Set.of(
                        "gnmodel.hybrid-gn",
                        "gnmodel.hybrid-egn",
                        "gnmodel.nyquist-gn",
                        "gnmodel.isrs-gn",
                        "gnmodel.split-step"),
                Set.of(information.getPids()));
        assertArrayEquals(new String[] {"gnmodel.variant"}, information.getFactoryPids());
    }

    @Test
    void theModelsExportNothing() {
        assertNull(container.impl.getHeaders().get(Constants.EXPORT_PACKAGE));
    }

    @Test
    void withoutAProviderTheErrorSaysWhatToDo() throws Exception {
        container.impl.stop();
        ModelException error = assertThrows(ModelException.class, container::estimate);
        assertEquals(ModelException.Reason.MISSING, error.reason());
        assertTrue(error.getMessage().contains("install and start gnmodel.impl"), error.getMessage());
    }

    @Test
    void splitStepIsNeverPickedByRanking() throws Exception {
        container.configure("gnmodel.split-step", Map.of(Constants.SERVICE_RANKING, 1000));
        Container.await(
                "it ranks first",
                () -> container.estimator.models().get(0).name().equals("split-step"));
        assertEquals("hybrid-gn", container.estimate().model().name());
    }
}
