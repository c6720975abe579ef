package gnmodel.qot.gnpy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import gnmodel.api.network.Location;
import gnmodel.qot.input.Trees;
import java.util.Optional;

/** An element's coordinates in its metadata. No estimate needs them, so faulty ones count as none. */
final class Locations {
    private Locations() {}

    /** GNPy's tools write 0 and 0 for a place that they do not know. */
    static Optional<Location> read(JsonElement element) {
        double latitude = degrees(element, "latitude");
        double longitude = degrees(element, "longitude");
        return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude != 0 || longitude != 0)
                ? Optional.of(new Location(latitude, longitude))
                : Optional.empty();
    }

    /** Leaves the text as it is if it says the same. */
    static void write(JsonObject element, Location location) {
        if (!read(element).equals(Optional.of(location))) {
            JsonObject place = Trees.member(Trees.member(element, "metadata"), "location");
            place.addProperty("latitude", location.latitudeDegrees());
            place.addProperty("longitude", location.longitudeDegrees());
        }
    }

    private static double degrees(JsonElement element, String key) {
        try {
            return element instanceof JsonObject object
                            && object.get("metadata") instanceof JsonObject metadata
                            && metadata.get("location") instanceof JsonObject place
                            && place.get(key) instanceof JsonPrimitive value
                    ? value.getAsDouble()
                    : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
