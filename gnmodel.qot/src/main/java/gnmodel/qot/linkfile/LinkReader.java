package gnmodel.qot.linkfile;

import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.input.Quantity;
import gnmodel.api.io.LinkFile;
import gnmodel.api.qot.AmplifiedLink;
import gnmodel.qot.input.Field;
import gnmodel.qot.input.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a link file. */
public final class LinkReader {
    static final int FORMAT_VERSION = 1;
    private static final double MOST_SPAN_LOSS_DB = 300;
    private static final double USUAL_SPAN_LOSS_DB = 70;
    private static final Quantity LENGTH_KM = Quantity.of(1e-6, 1000, "km").or("metres", 1e-3);

    private LinkReader() {}

    /** The name is for a file that gives none. */
    public static LinkFile read(Field root, String fallbackName) {
        Field version = root.get("format_version");
        if (version.isPresent() && version.integer(1, Integer.MAX_VALUE) > FORMAT_VERSION) {
            throw version.error(
                    "is " + version.text() + ", but this release reads up to " + FORMAT_VERSION + "; use a newer one");
        }
        if (root.get("elements").isPresent()) {
            throw root.error("is a network topology, not a link file; use the route command");
        }
        root.withOnly("format_version", "name", "fibers", "spans", "spectrum", "receiver");
        Map<String, Fiber> fibers = new LinkedHashMap<>();
        for (String name : root.get("fibers").required().keys()) {
            fibers.put(name, FiberEntry.read(name, root.get("fibers").get(name)));
        }
        Spectrum spectrum = SpectrumEntry.read(root.get("spectrum").required());
        AmplifiedLink.Builder builder = AmplifiedLink.builder();
        for (Field entry : root.get("spans").items(Limits.SPANS)) {
            add(builder, entry, span(entry, fibers, spectrum));
        }
        double compensation = root.get("receiver")
                .withOnly("mpi_compensation")
                .get("mpi_compensation")
                .number(Quantity.of(0, 1, "(a fraction)").or("a percentage", 0.01), 0);
        AmplifiedLink link = builder.build().withMultipathCompensation(compensation);
        requireWithinLimits(root.get("spans"), link.link(), spectrum);
        return LinkFile.of(root.get("name").text(fallbackName), link, spectrum);
    }

    private static Span span(Field entry, Map<String, Fiber> fibers, Spectrum spectrum) {
        entry.withOnly("count", "segments", "amplifier", "power_offset_db", "mpi_db");
        List<Segment> segments = new ArrayList<>();
        for (Field item : entry.get("segments").items(Limits.SEGMENTS_PER_SPAN)) {
            item.withOnly("fiber", "length_km", "input_loss_db");
            segments.add(Segment.of(
                            item.get("fiber").required().lookUp(fibers, "fibre", ""),
                            item.get("length_km").number(LENGTH_KM) * 1e3)
                    .withInputLossDb(item.get("input_loss_db").number(Quantity.LOSS_DB, 0)));
        }
        double lossDb = segments.stream()
                .mapToDouble(segment -> segment.lossDb(spectrum.channel(0).frequencyHz()))
                .sum();
        if (lossDb > USUAL_SPAN_LOSS_DB) {
            String problem = "loses " + Math.round(lossDb) + " dB; are its lengths in km, not metres?";
            if (lossDb > MOST_SPAN_LOSS_DB) {
                throw entry.error(problem);
            }
            entry.warn(problem);
        }
        return Span.of(segments)
                .withCount(entry.get("count")
                        .map(count -> count.integer(1, Limits.SPANS))
                        .orElse(1))
                .withPowerOffsetDb(entry.get("power_offset_db").number(Quantity.of(-50, 50, "dB"), 0));
    }

    private static void add(AmplifiedLink.Builder builder, Field entry, Span span) {
        double figureDb = entry.get("amplifier")
                .required()
                .withOnly("noise_figure_db")
                .get("noise_figure_db")
                .number(Quantity.of(-20, 50, "dB"));
        if (entry.get("mpi_db").isPresent()) {
            builder.addWithMultipath(span, figureDb, entry.get("mpi_db").number(Quantity.of(-200, 0, "dB")));
        } else {
            builder.add(span, figureDb);
        }
    }

    private static void requireWithinLimits(Field spans, Link link, Spectrum spectrum) {
        long distinct =
                link.spans().stream().mapToLong(span -> span.segments().size()).sum();
        long all = link.spans().stream()
                .mapToLong(span -> (long) span.count() * span.segments().size())
                .sum();
        if (link.spanCount() > Limits.SPANS || all > Limits.SEGMENTS) {
            throw spans.error("has " + link.spanCount() + " spans of " + all + " segments; the limits are "
                    + Limits.SPANS + " and " + Limits.SEGMENTS);
        }
        if (distinct * spectrum.size() > Limits.CHANNEL_ELEMENTS) {
            throw spans.error("lists " + distinct + " segments for " + spectrum.size()
                    + " channels; the limit of their product is " + Limits.CHANNEL_ELEMENTS);
        }
    }
}
