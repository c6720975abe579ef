package gnmodel.qot.network;

import gnmodel.api.Curve;
import gnmodel.api.Fiber;
import gnmodel.api.Segment;
import gnmodel.api.Units;
import gnmodel.api.qot.FiberSection;
import gnmodel.api.qot.Joint;
import gnmodel.api.qot.RouteElement;
import gnmodel.qot.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A fibre of a network.
 *
 * @param origin the uid of the fibre that it was cut from; its own if it was not
 * @param cutGlass the glass of its pieces if design cuts it
 */
public record Cable(String uid, String origin, double lengthM, Glass glass, Glass cutGlass, Losses losses)
        implements Node {
    /**
     * What it is made of.
     *
     * @param referenceHz where its nominal loss applies
     * @param known the frequencies for which its loss is known
     * @param pumped whether it has Raman pumps, which no route supports
     */
    public record Glass(
            Fiber fiber, Curve dispersionSPerM2, double pmdSPerSqrtM, double referenceHz, Band known, boolean pumped) {}

    /**
     * What it loses beyond its glass.
     *
     * @param points the losses along it, in dB by position in m
     */
    public record Losses(
            double attenuatorDb, double inputConnectorDb, double outputConnectorDb, Map<Double, Double> points) {}

    /** At the reference frequency. */
    public double lossDbPerKm() {
        return glass.fiber().attenuationPerM().at(glass.referenceHz()) / Units.fromDbPerKm(1);
    }

    double nominalLossDb() {
        return lossDbPerKm() * (lengthM / 1e3)
                + losses.inputConnectorDb()
                + losses.outputConnectorDb()
                + losses.attenuatorDb()
                + losses.points().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
    }

    Cable withMoreLoss(double attenuatorDb, double outputConnectorDb) {
        return new Cable(
                uid,
                origin,
                lengthM,
                glass,
                cutGlass,
                new Losses(
                        losses.attenuatorDb() + attenuatorDb,
                        losses.inputConnectorDb(),
                        losses.outputConnectorDb() + outputConnectorDb,
                        losses.points()));
    }

    /** Equal pieces. Each has the attenuator and connectors again, while a point loss stays at its one place. */
    List<Cable> cut(int count) {
        double pieceM = lengthM / count;
        List<Cable> pieces = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Map<Double, Double> points = new TreeMap<>();
            double inputDb = losses.inputConnectorDb();
            for (Map.Entry<Double, Double> point : losses.points().entrySet()) {
                if (Math.min(count - 1, (int) (point.getKey() / pieceM + 1e-9)) == k) {
                    double positionM = Math.min(point.getKey() - k * pieceM, pieceM * (1 - 1e-9));
                    if (positionM > 0) {
                        points.put(positionM, point.getValue());
                    } else {
                        inputDb += point.getValue();
                    }
                }
            }
            pieces.add(new Cable(
                    uid + "_(" + (k + 1) + "/" + count + ")",
                    origin,
                    pieceM,
                    cutGlass,
                    cutGlass,
                    new Losses(losses.attenuatorDb(), inputDb, losses.outputConnectorDb(), points)));
        }
        return pieces;
    }

    RouteElement element() {
        if (glass.pumped()) {
            throw pumpRefusal();
        }
        double inputDb = losses.inputConnectorDb() + losses.attenuatorDb();
        if (lengthM == 0) {
            return Joint.of(uid, inputDb + losses.outputConnectorDb());
        }
        Segment segment = Segment.of(glass.fiber(), lengthM).withInputLossDb(inputDb);
        for (Map.Entry<Double, Double> point : losses.points().entrySet()) {
            segment = segment.withPointLoss(point.getKey(), point.getValue());
        }
        return FiberSection.of(uid, segment)
                .withOutputLossDb(losses.outputConnectorDb())
                .withPmdSPerSqrtM(glass.pmdSPerSqrtM())
                .withReportedDispersionSPerM2(glass.dispersionSPerM2());
    }

    IllegalArgumentException pumpRefusal() {
        return new IllegalArgumentException("fibre " + Text.quote(uid) + " has Raman pumps, which are not supported");
    }
}
