package gnmodel.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.Capability;
import gnmodel.api.NoiseModel;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Result;
import gnmodel.api.io.FileFormat;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.network.Planning;
import gnmodel.api.network.Terminal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.osgi.framework.ServiceRegistration;

class PlanningServicesTest {
    @AutoClose
    private final Container container = new Container();

    private Set<Capability> capabilities(String name) {
        return container.estimator.models().stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow()
                .capabilities();
    }

    @Test
    void modelsDeclareTheirCapabilities() throws Exception {
        container.start("old", 0, "0.001");
        container.configure("gnmodel.variant~shaped", Map.of(NoiseModel.NAME, "shaped", "gnmodel.base", "hybrid-egn"));
        Container.await(
                "the variant is there", () -> container.estimator.models().size() == 8);
        assertEquals(Set.of(), capabilities("old"));
        assertTrue(capabilities("hybrid-egn").contains(Capability.MODULATION));
        assertEquals(capabilities("hybrid-egn"), capabilities("shaped"));
        assertFalse(capabilities("hybrid-gn").contains(Capability.MODULATION));
    }

    @Test
    void aFormatThatIsRegisteredReadsANetworkWhichFollowsASwap() throws Exception {
        Formats formats = container.service(Formats.class);
        NetworkPlanner planner = container.service(NetworkPlanner.class);
        Source file = Source.ofText("one.km", "80 km");
        ServiceRegistration<FileFormat> format =
                container.context.registerService(FileFormat.class, new Kilometres(), null);
        Planning planning;
        try {
            planning = planner.open(
                    formats.readNetwork(file, formats.builtInEquipment()).value(), container.estimator);
        } finally {
            format.unregister();
        }
        NetworkPath path = planning.path("A", "B");
        assertEquals(80e3, path.lengthM());
        assertEquals("hybrid-gn", planning.estimate(path).model().name());
        container.start("acme", 500, "0.002");
        assertEquals("acme", planning.estimate(path).model().name());
        assertThrows(InputException.class, () -> formats.readNetwork(file, formats.builtInEquipment()));
    }

    /** A file that holds the length of its one fibre. */
    private static final class Kilometres implements FileFormat {
        @Override
        public boolean accepts(Source source) {
            return source.name().endsWith(".km");
        }

        @Override
        public Result<Network> readNetwork(Source source, Equipment equipment, Formats formats) {
            double km = Double.parseDouble(new String(source.bytes(), StandardCharsets.UTF_8).replace("km", ""));
            return Result.collect(warnings -> Network.builder(equipment)
                    .add(Terminal.of("A"))
                    .add(Terminal.of("B"))
                    .add(equipment.catalogue().orElseThrow().cable("fibre", "SSMF", km * 1e3, 0.2))
                    .connect("A", "fibre", "B")
                    .build());
        }
    }
}
