package gnmodel.impl.integral;

import gnmodel.api.Channel;
import gnmodel.api.Link;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Estimates how a channel's noise divides among the spans: by the self- and cross-channel noise that each would cause
 * alone, with its glass taken at the middle of the band and the pumps pooled by octave of distance.
 */
final class SpanShares {
    private static final double GRID_HZ = 1e12;

    private final Load load;
    private final Caches caches;
    private final KernelTable[] tables;

    /** For each entry, the running sum over carriers of density squared times width. */
    private final double[][] pumping;

    SpanShares(Link link, Load load, Caches caches) {
        this.load = load;
        this.caches = caches;
        Carrier[] carriers = load.carriers;
        double middleHz = (carriers[0].frequencyHz + carriers[carriers.length - 1].frequencyHz) / 2;
        double frequencyHz = Math.max(1, Math.rint(middleHz / GRID_HZ)) * GRID_HZ;
        tables = new KernelTable[link.spans().size()];
        pumping = new double[tables.length][carriers.length + 1];
        for (int s = 0; s < tables.length; s++) {
            tables[s] = caches.span(new Caches.SpanKey(link.spans().get(s).segments(), frequencyHz), this::alone);
            for (int c = 0; c < carriers.length; c++) {
                double density = carriers[c].density * carriers[c].pattern[s];
                pumping[s][c + 1] = pumping[s][c] + density * density * carriers[c].rateBd;
            }
        }
    }

    private KernelTable alone(Caches.SpanKey key) {
        Spectrum probe =
                Spectrum.of(List.of(Channel.builder(key.frequencyHz(), 1).build()));
        Load single = new Load(Link.of(Span.of(key.segments())), probe);
        Carrier carrier = single.carriers[0];
        double gamma = single.glass.meanGamma(key.frequencyHz());
        Arrays.setAll(carrier.weight, p -> carrier.weight[p] * gamma);
        return new DispersionMap(single, key.frequencyHz(), false, Double.MAX_VALUE, caches)
                .table(carrier, carrier.lit);
    }

    /** Each entry's kernel at a typical multi-channel island. */
    double[] weights() {
        Lattice.Stencil stencil = new Lattice.Stencil().at(2 * Math.log(load.carriers[0].rateBd / 2));
        return IntStream.range(0, tables.length)
                .mapToDouble(s -> load.glass.count(s) * Math.max(0, stencil.of(tables[s].linearMean)))
                .toArray();
    }

    /** A weight for each entry. */
    double[] of(int index) {
        Carrier observed = load.carriers[index];
        double rate = observed.rateBd;
        double[] shares = new double[tables.length];
        Lattice.Stencil stencil = new Lattice.Stencil();
        IslandWeights self = caches.weights(Island.of(observed, observed, observed, observed));
        for (int s = 0; s < shares.length; s++) {
            shares[s] = (pumping[s][index + 1] - pumping[s][index]) / rate * self.integrate(tables[s]);
        }
        int low = index;
        int high = index + 1;
        for (double distance = 2 * rate; low > 0 || high < load.carriers.length; distance *= 2) {
            int lower = Math.min(low, load.firstFrom(observed.frequencyHz - distance));
            int higher = Math.max(high, load.firstFrom(observed.frequencyHz + distance));
            stencil.at(Math.log(rate * distance * 0.72));
            for (int s = 0; s < shares.length; s++) {
                double pumps = pumping[s][low] - pumping[s][lower] + pumping[s][higher] - pumping[s][high];
                shares[s] += 4 * rate * rate * pumps * stencil.of(tables[s].quadraticMean);
            }
            low = lower;
            high = higher;
        }
        for (int s = 0; s < shares.length; s++) {
            shares[s] = observed.lit.get(s) ? load.glass.count(s) * Math.max(0, shares[s]) : 0;
        }
        return shares;
    }
}
