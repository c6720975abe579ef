package gnmodel.host.cli;

import gnmodel.api.Spectrum;
import gnmodel.api.listing.RouteListings;
import gnmodel.api.network.PairEstimate;
import gnmodel.api.network.Planning;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import java.util.ArrayList;
import java.util.List;

/** Prints every pair of a network as the estimates come in. */
final class PairListing {
    /** A table is aligned over this many rows at a time. */
    private static final int BLOCK = 20_000;

    private final Printer printer;
    private final Console console;
    private final CompareOption.Variant variant;
    private final List<PairEstimate> waiting = new ArrayList<>();

    PairListing(Printer printer, Console console, CompareOption.Variant variant) {
        this.printer = printer;
        this.console = console;
        this.variant = variant;
    }

    void print(Planning planning, Spectrum load, int threads) {
        long count = planning.withEstimator(variant.estimator())
                .allPairs(load, threads, this::take)
                .report(console::warn);
        flush();
        if (count == 0) {
            console.warn("no two transceivers are connected");
        }
    }

    private boolean take(List<PairEstimate> pairs, double done) {
        waiting.addAll(pairs);
        if (printer.format() != Format.TABLE || waiting.size() >= BLOCK) {
            flush();
        }
        console.progress().accept(done);
        return printer.isRead();
    }

    private void flush() {
        console.progress().close();
        if (!waiting.isEmpty()) {
            printer.rows(RouteListings.pairs(waiting, variant.label()));
        }

        waiting.clear();
    }
}
