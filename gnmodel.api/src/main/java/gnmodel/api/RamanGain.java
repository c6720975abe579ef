package gnmodel.api;

import gnmodel.api.internal.Check;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How strongly a wave in a fibre amplifies one of lower frequency, by stimulated Raman scattering. */
public final class RamanGain {
    private static final Curve UNIT_AREA = Curve.constant(1);

    private final Curve gainByOffset;
    /** Zero where the gain does not scale with the pump's frequency. */
    private final double referenceHz;

    private final Curve effectiveAreaM2;

    private RamanGain(Curve gainByOffset, double referenceHz, Curve effectiveAreaM2) {
        this.gainByOffset = gainByOffset;
        this.referenceHz = referenceHz;
        this.effectiveAreaM2 = effectiveAreaM2;
    }

    /** An efficiency that grows in proportion to the frequency offset; silica's does up to about 14 THz. */
    public static RamanGain triangular(double slopePerWMHz) {
        return new RamanGain(Curve.line(0, 0, Check.positive("the Raman gain slope", slopePerWMHz)), 0, UNIT_AREA);
    }

    /** An efficiency that is linear between rising offsets, starts from 0 at no offset, and is 0 beyond the last. */
    public static RamanGain table(double[] offsetsHz, double[] efficienciesPerWM) {
        Curve.table(
                Check.nonNegative("a Raman offset", offsetsHz), Check.nonNegative("a Raman gain", efficienciesPerWM));
        int lead = offsetsHz[0] > 0 ? 1 : 0;
        double[] offsets = new double[lead + offsetsHz.length + 1];
        double[] values = new double[offsets.length];
        System.arraycopy(offsetsHz, 0, offsets, lead, offsetsHz.length);
        System.arraycopy(efficienciesPerWM, 0, values, lead, offsetsHz.length);
        offsets[offsets.length - 1] = offsetsHz[offsetsHz.length - 1] + 1e3;
        return new RamanGain(Curve.table(offsets, values), 0, UNIT_AREA);
    }

    /** The offsets at which the efficiency bends; none but 0 for a triangular one. */
    public double[] offsetsHz() {
        return gainByOffset.frequenciesHz();
    }

    /**
     * The glass's gain coefficient against frequency offset, for a pump at the reference frequency. The efficiency is
     * that coefficient times pump over reference frequency, divided by the mean effective area of the two waves.
     */
    public static RamanGain ofGlass(Curve gainMPerWByOffset, double referenceHz, Curve effectiveAreaM2) {
        return new RamanGain(
                gainMPerWByOffset,
                Check.positive("the Raman reference frequency", referenceHz),
                effectiveAreaM2.requireNonNegative("the effective area"));
    }

    /** The signal's gain per metre and per watt of a pump at a higher frequency. */
    public double efficiencyPerWM(double pumpHz, double signalHz) {
        double gain = gainByOffset.at(pumpHz - signalHz);
        if (referenceHz == 0) {
            return gain;
        }
        return gain * pumpHz / referenceHz * 2 / (effectiveAreaM2.at(pumpHz) + effectiveAreaM2.at(signalHz));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RamanGain that
                && gainByOffset.equals(that.gainByOffset)
                && Double.compare(referenceHz, that.referenceHz) == 0
                && effectiveAreaM2.equals(that.effectiveAreaM2);
    }

    @Override
    public int hashCode() {
        return Objects.hash(gainByOffset, referenceHz, effectiveAreaM2);
    }
}
