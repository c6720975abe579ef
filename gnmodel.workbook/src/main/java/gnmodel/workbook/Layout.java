package gnmodel.workbook;

import gnmodel.api.input.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The headings of a sheet.
 *
 * @param required how many of the plain headings, from the first on, must be there
 * @param sided the headings that stand once for east and once for west
 */
record Layout(String sheet, int required, List<String> plain, List<String> sided) {
    static final Layout NODES = new Layout(
            "Nodes",
            1,
            List.of(
                    "City",
                    "State",
                    "Country",
                    "Region",
                    "Latitude",
                    "Longitude",
                    "Type",
                    "Booster_restriction",
                    "Preamp_restriction"),
            List.of());
    static final Layout LINKS = new Layout(
            "Links",
            2,
            List.of("Node A", "Node Z"),
            List.of("Distance (km)", "Fiber type", "lineic att", "Con_in", "Con_out", "PMD", "Cable id"));
    static final Layout EQPT = new Layout(
            "Eqpt",
            2,
            List.of("Node A", "Node Z"),
            List.of("amp type", "att_in", "amp gain", "tilt", "att_out", "delta p"));
    static final Layout ROADMS = new Layout(
            "Roadms",
            2,
            List.of(
                    "Node A",
                    "Node Z",
                    "per degree target power (dBm)",
                    "type_variety",
                    "from degrees",
                    "from degree to degree impairment id"),
            List.of());
    static final Layout SEGMENTS = new Layout(
            "Segments",
            4,
            List.of("Node A", "Node Z", "Distance (km)", "Fiber type", "lineic att", "Splice loss (dB)"),
            List.of());
    static final Layout SERVICE = new Layout(
            "Service",
            4,
            List.of(
                    "route id",
                    "Source",
                    "Destination",
                    "TRX type",
                    "Mode",
                    "System: spacing",
                    "System: input power (dBm)",
                    "System: nb of channels",
                    "routing: disjoint from",
                    "routing: path",
                    "routing: is loose?",
                    "path bandwidth"),
            List.of());
    static final List<Layout> ALL = List.of(NODES, LINKS, EQPT, ROADMS, SEGMENTS, SERVICE);

    /** The heading that a cell is, apart from case, punctuation and remarks in brackets. */
    Optional<String> exactly(String cell) {
        return headings().filter(heading -> bare(heading).equals(bare(cell))).findFirst();
    }

    /** The longest heading whose words a cell holds. */
    Optional<String> within(String cell) {
        return headings()
                .filter(heading -> words(cell).contains(words(heading)))
                .max(Comparator.comparingInt(String::length));
    }

    Stream<String> headings() {
        return Stream.concat(plain.stream(), sided.stream());
    }

    private static String bare(String text) {
        return Names.loose(text.replaceAll("[(\\[].*", ""));
    }

    private static String words(String text) {
        return " "
                + text.replaceAll("[(\\[].*", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]+", " ")
                        .strip() + " ";
    }
}
