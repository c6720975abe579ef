package gnmodel.qot.estimate;

import gnmodel.api.Fiber;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import java.util.List;

/** Multipath interference of quasi-single-mode fibre, whose two modes couple weakly. */
final class Multipath {
    private Multipath() {}

    /** One span's interference over the signal. A seamless run of one fibre counts as one segment. */
    static double of(Span span) {
        List<Segment> segments = span.segments();
        double sum = 0;
        double runM = 0;
        for (int k = 0; k < segments.size(); k++) {
            Fiber fiber = segments.get(k).fiber();
            runM += segments.get(k).lengthM();
            if (k + 1 == segments.size()
                    || segments.get(k + 1).inputLossDb() > 0
                    || !segments.get(k + 1).fiber().equals(fiber)) {
                sum += of(fiber, runM);
                runM = 0;
            }
        }
        return sum;
    }

    /** κ²(Δℓ − 1 + e^(−Δℓ))/Δ², for coupling κ and differential loss Δ. */
    private static double of(Fiber fiber, double lengthM) {
        double coupled = fiber.modeCouplingPerM() * lengthM;
        double x = fiber.differentialModeLossPerM() * lengthM;
        return coupled * coupled * (x < 1e-4 ? 0.5 - x / 6 : (x + Math.expm1(-x)) / (x * x));
    }
}
