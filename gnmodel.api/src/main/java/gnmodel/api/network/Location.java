package gnmodel.api.network;

import gnmodel.api.input.Quantity;

/** A place on the earth, north of the equator and east of Greenwich. */
public record Location(double latitudeDegrees, double longitudeDegrees) {
    public Location {
        Quantity.of(-90, 90, "degrees").check("a latitude", latitudeDegrees);
        Quantity.of(-180, 180, "degrees").check("a longitude", longitudeDegrees);
    }
}
