package gnmodel.qot.network;

import gnmodel.api.Curve;
import gnmodel.api.qot.NoiseFigure;

/** A single-band amplifier of the library. */
public record AmplifierType(String name, Band band, Range range, NoiseFigure noiseFigure, Shape shape, Use use) {
    public record Range(double leastGainDb, double flatGainDb, double maxOutputDbm) {}

    public record Shape(Curve gainRippleDb, Curve noiseRippleDb, Curve tilt, double pmdS, double pdlDb) {}

    /**
     * What design may do with it.
     *
     * @param raman whether it pumps the fibre before it, which must then have low loss
     */
    public record Use(boolean allowedForDesign, boolean automaticAttenuator, boolean raman) {}
}
