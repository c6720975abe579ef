package gnmodel.workbook;

import gnmodel.api.input.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Translates one direction of a row of Links, with its rows of Segments if it is a hybrid span. */
record FibreRows(Translation json, Sheet.Row link, boolean east, Site from, Site to) {
    private static final double LENGTH_TOLERANCE = 0.01;

    /**
     * Returns the uids of the first and the last element.
     *
     * @param runsAlong whether a row of Segments is written in this direction
     */
    List<String> add(List<Sheet.Row> segments, Predicate<Sheet.Row> runsAlong) {
        String uid = "fiber (" + from.city + " → " + to.city + ")-"
                + cell("Cable id").text("");
        if (segments.isEmpty()) {
            piece(uid, link, this::cell, km(cell("Distance (km)")), true, true);
            return List.of(uid, uid);
        }
        boolean along = runsAlong.test(segments.get(0));
        segments.stream()
                .filter(row -> runsAlong.test(row) != along)
                .findFirst()
                .ifPresent(row -> {
                    throw row.get("Node A")
                            .error("a link's segments must all be listed from the same end, but row "
                                    + segments.get(0).number() + " starts at the other");
                });
        double totalKm = totalKm(segments);
        List<String> uids = new ArrayList<>();
        for (int k = 0; k < segments.size(); k++) {
            Sheet.Row row = segments.get(along ? k : segments.size() - 1 - k);
            if (k > 0) {
                Cell loss = (along ? row : segments.get(segments.size() - k)).get("Splice loss (dB)");
                uids.add(uid + " splice " + k);
                json.add("elements", row.place())
                        .set("uid", uid + " splice " + k)
                        .set("type", "Fused")
                        .set("params/loss", loss, loss.optionalNumber().orElse(0.0));
            }
            uids.add(k == 0 ? uid : uid + " segment " + (k + 1));
            piece(
                    uids.get(uids.size() - 1),
                    row,
                    heading -> row.get(heading).or(cell(heading)),
                    totalKm,
                    k == 0,
                    k == segments.size() - 1);
        }
        NetworkSheets.chain(json, link, uids);
        return List.of(uid, uids.get(uids.size() - 1));
    }

    /** An empty west cell copies the east one. */
    private Cell cell(String heading) {
        return east ? link.get(heading) : link.west(heading).or(link.get(heading));
    }

    private static double km(Cell distance) {
        return Math.rint(distance.optionalNumber().orElse(80.0) * 1e3) / 1e3;
    }

    private double totalKm(List<Sheet.Row> segments) {
        Cell first = segments.get(0).get("Splice loss (dB)");
        if (first.optionalNumber().orElse(0.0) != 0) {
            throw first.error(
                    "is " + first.text() + ", but no splice comes before the first segment; use the link's Con_in");
        }
        double totalKm = segments.stream()
                .mapToDouble(row -> row.get("Distance (km)").number())
                .sum();
        Cell given = cell("Distance (km)");
        if (!given.isEmpty() && Math.abs(totalKm - given.number()) > LENGTH_TOLERANCE * given.number()) {
            throw given.error("is " + given.text() + " km, but its segments add up to " + Text.plain(totalKm) + " km");
        }
        return totalKm;
    }

    private void piece(
            String uid, Sheet.Row row, Function<String, Cell> cells, double totalKm, boolean first, boolean last) {
        Cell type = cells.apply("Fiber type");
        Cell distance = cells.apply("Distance (km)");
        Cell loss = cells.apply("lineic att");
        json.add("elements", row.place())
                .set("uid", uid)
                .set("type", "Fiber")
                .set("type_variety", type, type.text("SSMF"))
                .set("metadata/location/latitude", (from.degrees("Latitude") + to.degrees("Latitude")) / 2)
                .set("metadata/location/longitude", (from.degrees("Longitude") + to.degrees("Longitude")) / 2)
                .set("params/length", distance, km(distance))
                .set("params/length_units", "km")
                .set("params/loss_coef", loss, loss.optionalNumber().orElse(0.2))
                .set("params/con_in", cell("Con_in"), first ? cell("Con_in").optionalNumber() : Optional.of(0))
                .set("params/con_out", cell("Con_out"), last ? cell("Con_out").optionalNumber() : Optional.of(0))
                .set(
                        "params/pmd_coef",
                        cell("PMD"),
                        cell("PMD")
                                .optionalNumber()
                                .filter(ps -> ps != 0 && totalKm > 0)
                                .map(ps -> ps * 1e-12 / Math.sqrt(totalKm * 1e3)));
    }
}
