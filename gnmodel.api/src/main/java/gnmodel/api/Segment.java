package gnmodel.api;

import gnmodel.api.input.InputException;
import gnmodel.api.internal.Check;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One length of one fibre, with the splice or connector before it and any point losses along it. */
public final class Segment {
    private final Fiber fiber;
    private final double lengthM;
    private final double inputLossDb;
    private final SortedMap<Double, Double> pointLossesDb;
    private final int hash;

    private Segment(Fiber fiber, double lengthM, double inputLossDb, SortedMap<Double, Double> pointLossesDb) {
        this.fiber = Objects.requireNonNull(fiber);
        this.lengthM = Check.positive("a segment's length", lengthM);
        this.inputLossDb = Check.nonNegative("a segment's input loss", inputLossDb);
        this.pointLossesDb = pointLossesDb;
        for (double positionM : pointLossesDb.keySet()) {
            if (!(positionM > 0 && positionM < lengthM)) {
                throw new InputException(
                        "a point loss must lie inside its " + lengthM + " m segment, but is at " + positionM + " m");
            }
        }
        this.hash = Objects.hash(fiber, lengthM, inputLossDb, pointLossesDb);
    }

    /** A segment with no loss but the fibre's own. */
    public static Segment of(Fiber fiber, double lengthM) {
        return new Segment(fiber, lengthM, 0, Collections.emptySortedMap());
    }

    /** This segment at another length, which must still hold its point losses. */
    public Segment withLengthM(double value) {
        return new Segment(fiber, value, inputLossDb, pointLossesDb);
    }

    /** This segment with another loss before it. */
    public Segment withInputLossDb(double value) {
        return new Segment(fiber, lengthM, value, pointLossesDb);
    }

    /** This segment in other glass. */
    public Segment withFiber(Fiber value) {
        return new Segment(value, lengthM, inputLossDb, pointLossesDb);
    }

    /** This segment with one more loss strictly inside it. Losses at one place add. */
    public Segment withPointLoss(double positionM, double lossDb) {
        SortedMap<Double, Double> losses = new TreeMap<>(pointLossesDb);
        losses.merge(positionM, Check.nonNegative("a point loss", lossDb), Double::sum);
        return new Segment(fiber, lengthM, inputLossDb, Collections.unmodifiableSortedMap(losses));
    }

    public Fiber fiber() {
        return fiber;
    }

    public double lengthM() {
        return lengthM;
    }

    /** The loss met before the fibre begins. */
    public double inputLossDb() {
        return inputLossDb;
    }

    /** The same glass cut at each point loss, which becomes the input loss of the piece after it. */
    public List<Segment> uniformPieces() {
        if (pointLossesDb.isEmpty()) {
            return List.of(this);
        }
        List<Segment> pieces = new ArrayList<>();
        double startM = 0;
        double lossDb = inputLossDb;
        for (Map.Entry<Double, Double> point : pointLossesDb.entrySet()) {
            pieces.add(of(fiber, point.getKey() - startM).withInputLossDb(lossDb));
            startM = point.getKey();
            lossDb = point.getValue();
        }
        pieces.add(of(fiber, lengthM - startM).withInputLossDb(lossDb));
        return List.copyOf(pieces);
    }

    /** Input loss, point losses and the fibre's own loss together, without Raman transfer. */
    public double lossDb(double frequencyHz) {
        double lossDb = inputLossDb + fiber.attenuationPerM().at(frequencyHz) * lengthM * 10 / Math.log(10);
        for (double pointLossDb : pointLossesDb.values()) {
            lossDb += pointLossDb;
        }
        return lossDb;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Segment that
                        && Double.compare(lengthM, that.lengthM) == 0
                        && Double.compare(inputLossDb, that.inputLossDb) == 0
                        && fiber.equals(that.fiber)
                        && pointLossesDb.equals(that.pointLossesDb));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return lengthM / 1e3 + " km of " + fiber;
    }
}
