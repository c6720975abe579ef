package gnmodel.api.qot;

import gnmodel.api.Curve;
import gnmodel.api.Segment;
import gnmodel.api.internal.Check;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An installed fibre: a segment, the connector after it, and what a route reports about it. */
public final class FiberSection implements RouteElement {
    private final String name;
    private final Segment segment;
    private final double outputLossDb;
    private final double pmdSPerSqrtM;
    private final @Nullable Curve dispersionSPerM2;

    private FiberSection(
            String name, Segment segment, double outputLossDb, double pmdSPerSqrtM, @Nullable Curve dispersionSPerM2) {
        this.name = Objects.requireNonNull(name);
        this.segment = Objects.requireNonNull(segment);
        this.outputLossDb = Check.nonNegative("an output loss", outputLossDb);
        this.pmdSPerSqrtM = Check.nonNegative("a PMD coefficient", pmdSPerSqrtM);
        this.dispersionSPerM2 = dispersionSPerM2;
    }

    /** A section with no output loss and no PMD. */
    public static FiberSection of(String name, Segment segment) {
        return new FiberSection(name, segment, 0, 0, null);
    }

    public FiberSection withOutputLossDb(double value) {
        return new FiberSection(name, segment, value, pmdSPerSqrtM, dispersionSPerM2);
    }

    public FiberSection withPmdSPerSqrtM(double value) {
        return new FiberSection(name, segment, outputLossDb, value, dispersionSPerM2);
    }

    /** This section with a data sheet's dispersion D for the report. The nonlinear noise still follows β₂. */
    public FiberSection withReportedDispersionSPerM2(Curve value) {
        return new FiberSection(name, segment, outputLossDb, pmdSPerSqrtM, value);
    }

    @Override
    public String name() {
        return name;
    }

    public Segment segment() {
        return segment;
    }

    public double outputLossDb() {
        return outputLossDb;
    }

    public double pmdSPerSqrtM() {
        return pmdSPerSqrtM;
    }

    /** Empty where the report derives D from β₂. */
    public Optional<Curve> reportedDispersionSPerM2() {
        return Optional.ofNullable(dispersionSPerM2);
    }
}
