package gnmodel.impl.support;

import gnmodel.api.Link;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Units;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The assumptions that the closed forms share: long, uniform, dispersive fibres without compensation. */
public final class LongFibres {
    /** Below this loss of the glass, e^(−aℓ) is no longer small. */
    private static final double SHORTEST_DB = 7;

    private static final double LOWEST_BETA2 = 2e-27;

    private LongFibres() {}

    /** One sentence for each assumption that the link breaks at a frequency. */
    public static List<String> warnings(String model, Link link, double frequencyHz) {
        Set<String> broken = new LinkedHashSet<>();
        boolean anomalous = false;
        boolean normal = false;
        double shortestNepers = Units.fromDbPerKm(SHORTEST_DB) * 1e3;
        for (Span span : link.spans()) {
            for (Segment segment : span.segments()) {
                double beta2 = segment.fiber().beta2S2PerM().at(frequencyHz);
                anomalous |= beta2 < 0;
                normal |= beta2 > 0;
                if (segment.fiber().attenuationPerM().at(frequencyHz) * segment.lengthM() < shortestNepers) {
                    broken.add("assumes long fibres, but one is so short that it loses under 7 dB");
                }
                if (Math.abs(beta2) < LOWEST_BETA2) {
                    broken.add("leaves out four-wave mixing, which matters in a fibre with |β₂| under 2 ps²/km");
                }
                if (segment.uniformPieces().size() > 1) {
                    broken.add("ignores the point losses along a fibre");
                }
            }
        }
        if (anomalous && normal) {
            broken.add("ignores dispersion compensation, which raises the noise");
        }
        return broken.stream()
                .map(reason -> model + " " + reason + "; use hybrid-gn")
                .toList();
    }
}
