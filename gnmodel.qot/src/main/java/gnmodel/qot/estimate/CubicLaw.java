package gnmodel.qot.estimate;

import gnmodel.api.Units;

/**
 * Noise over signal against power P, as ã/P + β̃ + γ̃P²: the inverse of the SNR of Roudas, Kwapisz and Jiang. P is in any unit, such as the power of an estimate.
 *
 * @param floor the noise that power does not change
 */
public record CubicLaw(double ase, double floor, double nonlinear) {
    public double noiseToSignal(double power) {
        return ase / power + floor + nonlinear * power * power;
    }

    /** (ã/2γ̃)^(1/3), where the noise is least, in dB of the unit. */
    public double bestPowerDb() {
        return Units.toDb(ase / (2 * nonlinear)) / 3;
    }
}
