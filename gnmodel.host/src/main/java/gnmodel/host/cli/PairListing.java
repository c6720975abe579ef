package gnmodel.host.cli;

import gnmodel.host.output.Column;
import gnmodel.host.output.Format;
import gnmodel.host.output.Printer;
import gnmodel.host.output.Table;
import gnmodel.qot.network.AllPairs;
import java.util.ArrayList;
import java.util.List;

/** Prints every pair of a network as the estimates come in. */
final class PairListing {
    /** A table is aligned over this many rows at a time. */
    private static final int BLOCK = 20_000;

    private final Printer printer;
    private final Console console;
    private final CompareOption.Variant variant;
    private final List<AllPairs.Pair> waiting = new ArrayList<>();
    private int sources;
    private int printed;

    PairListing(Printer printer, Console console, CompareOption.Variant variant) {
        this.printer = printer;
        this.console = console;
        this.variant = variant;
    }

    /** Returns the number of pairs. */
    int print(AllPairs pairs, int threads) {
        return variant.estimator().holding(held -> {
            pairs.run(held, threads, some -> take(some, pairs.sources()), console::warn);
            flush();
            if (printed == 0) {
                console.warn("no two transceivers are connected");
            }
            return printed;
        });
    }

    private void take(List<AllPairs.Pair> pairs, int total) {
        pairs.forEach(pair -> pair.warnings().forEach(console::warn));
        waiting.addAll(pairs);
        if (printer.format() != Format.TABLE || waiting.size() >= BLOCK) {
            flush();
        }
        console.progress().accept((double) ++sources / total);
    }

    private void flush() {
        console.progress().close();
        if (!waiting.isEmpty()) {
            printer.rows(new Table<>(
                    List.of(
                            Column.text(
                                    "model",
                                    "model",
                                    pair -> variant.label().isEmpty()
                                            ? pair.model().name()
                                            : variant.label()),
                            Column.text("source", "source", AllPairs.Pair::source),
                            Column.text("destination", "destination", AllPairs.Pair::destination),
                            Column.number("length_km", "length", "km", 1, pair -> pair.lengthM() / 1e3),
                            Column.number(
                                    "gsnr_min_db",
                                    "GSNR min",
                                    "dB",
                                    2,
                                    pair -> pair.gsnrDb().getMin()),
                            Column.number(
                                    "gsnr_mean_db",
                                    "mean",
                                    "dB",
                                    2,
                                    pair -> pair.gsnrDb().getAverage()),
                            Column.number(
                                    "gsnr_max_db",
                                    "max",
                                    "dB",
                                    2,
                                    pair -> pair.gsnrDb().getMax())),
                    waiting));
        }
        printed += waiting.size();
        waiting.clear();
    }
}
