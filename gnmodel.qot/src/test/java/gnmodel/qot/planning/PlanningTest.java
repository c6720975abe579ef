package gnmodel.qot.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gnmodel.api.Channel;
import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Segment;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.input.InputException;
import gnmodel.api.network.AmplifierType;
import gnmodel.api.network.Band;
import gnmodel.api.network.Cable;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.FiberType;
import gnmodel.api.network.Grid;
import gnmodel.api.network.Loading;
import gnmodel.api.network.ModeMargin;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPath;
import gnmodel.api.network.PairEstimate;
import gnmodel.api.network.PathRequest;
import gnmodel.api.network.PathResponse;
import gnmodel.api.network.Planning;
import gnmodel.api.network.ReferenceLoad;
import gnmodel.api.network.RequestBatch;
import gnmodel.api.network.Terminal;
import gnmodel.api.qot.Amplifier;
import gnmodel.api.qot.AmplifierBand;
import gnmodel.api.qot.FiberSection;
import gnmodel.api.qot.NoiseFigure;
import gnmodel.api.qot.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class PlanningTest {
    private final Planning planning = new Sites("ABCD")
            .link("AB", 200)
            .link("BC", 300)
            .link("AC", 900)
            .link("CD", 80)
            .open(Sites.ESTIMATOR);

    @Test
    void aNetworkWithNoFileBehindItGivesTheGsnrOfItsRouteByHand() {
        Fiber fiber = Fiber.builder("glass")
                .attenuationPerM(Curve.constant(Units.fromDbPerKm(0.2)))
                .beta2S2PerM(Curve.constant(-21e-27))
                .gammaPerWM(Curve.constant(1.3e-3))
                .build();
        NoiseFigure five = (gainDb, inputDbm) -> 5;
        ReferenceLoad load = ReferenceLoad.builder(
                        new Grid(new Band(193e12, 193.5e12), 50e9),
                        Channel.builder(193e12, 32e9).build())
                .build();
        Network network = Network.builder(Equipment.builder(load)
                        .add(AmplifierType.builder("amp", five, 10, 30, 23).build())
                        .build())
                .add(Terminal.of("A"))
                .add(Terminal.of("B"))
                .add(Cable.builder("f", FiberType.builder(fiber).build(), 180e3).build())
                .connect("A", "f", "B")
                .build();
        Planning open = Sites.PLANNER.open(Sites.PLANNER.design(network).value(), Sites.ESTIMATOR);
        NetworkPath path = open.path("A", "B");
        assertEquals(
                "[A, f 1/2, amplifier f 1/2 > f 2/2, f 2/2, B]", path.nodes().toString());
        FiberSection half = FiberSection.of("half", Segment.of(fiber, 90e3));
        Route byHand = Route.of(List.of(
                half,
                Amplifier.of("amp", List.of(AmplifierBand.builder(18, five).build())),
                half));
        assertEquals(
                Sites.ESTIMATOR.estimate(byHand, load.spectrum()).worst().gsnrDb(),
                open.estimate(path).worst().gsnrDb(),
                1e-9);
    }

    @Test
    void aPathPassesItsWaypoints() {
        assertEquals(500e3, planning.path("a", "c").lengthM(), 1e-6);
        assertEquals("A > rA > rC > rB > B", planning.path("A", "B", "rC").toString());
        assertEquals(
                "the network",
                assertThrows(InputException.class, () -> planning.path("A", "B", "rD"))
                        .place());
    }

    @Test
    void theBestModeIsTheFastestWithAMargin() {
        NetworkPath path = planning.path("A", "B", "rC");
        ModeMargin best = planning.bestMode(path, Sites.GENERIC).orElseThrow();
        List<ModeMargin> faster = planning.modes(path, Sites.GENERIC).stream()
                .filter(mode -> mode.mode().bitRateBps() > best.mode().bitRateBps())
                .toList();
        assertTrue(best.marginDb() > 0 && !faster.isEmpty() && faster.stream().allMatch(mode -> mode.marginDb() <= 0));
    }

    @Test
    void aPathOfAnotherDesignIsRefused() {
        NetworkPath foreign =
                new Sites("AB").link("AB", 200).open(Sites.ESTIMATOR).path("A", "B");
        assertTrue(assertThrows(InputException.class, () -> planning.estimate(foreign))
                .getMessage()
                .contains("another network"));
    }

    @Test
    void allPairsStreamAndStop() {
        Spectrum load = Sites.BUILT_IN.load().spectrum();
        List<PairEstimate> pairs = new ArrayList<>();
        assertEquals(
                12,
                planning.allPairs(load, 2, (some, done) -> pairs.addAll(some)).value());
        assertEquals(
                planning.estimate(planning.path("A", "B")).worst().gsnrDb(),
                pairs.get(0).lowestGsnrDb());
        assertEquals(6, planning.allPairs(load, 2, (some, done) -> done < 0.5).value());
        assertThrows(
                CancellationException.class,
                () -> planning.allPairs(load, 2, (some, done) -> {
                    Thread.currentThread().interrupt();
                    return true;
                }));
        assertTrue(Thread.interrupted());
    }

    @Test
    void aRequestMadeInCodeIsAnsweredOrLocated() {
        PathRequest.Builder request =
                PathRequest.builder("1", "A", "B", Sites.GENERIC, 50e9).bitRateBps(400e9);
        PathResponse response = planning.answer(RequestBatch.of(List.of(request.build())), Loading.FULL)
                .value()
                .get(0);
        assertEquals("200G 16QAM", response.forward().orElseThrow().mode().name());
        assertEquals(100e9, response.slots().get(0).widthHz());
        assertEquals(
                "request '1'",
                assertThrows(
                                InputException.class,
                                () -> planning.answer(
                                        RequestBatch.of(
                                                List.of(request.source("rA").build())),
                                        Loading.FULL))
                        .place());
    }
}
