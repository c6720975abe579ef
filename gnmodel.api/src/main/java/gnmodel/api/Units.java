package gnmodel.api;

/** Physical constants, and conversions between decibels and the linear units of this API. */
public final class Units {
    /** The speed of light in vacuum. */
    public static final double SPEED_OF_LIGHT_M_PER_S = 299_792_458;

    /** Planck's constant. */
    public static final double PLANCK_J_S = 6.62607015e-34;

    private static final double NEPERS_PER_DB = Math.log(10) / 10;

    private Units() {}

    /** A power ratio in decibels; negative infinity for 0. */
    public static double toDb(double ratio) {
        return Math.log(ratio) / NEPERS_PER_DB;
    }

    /** The power ratio that the decibels stand for. */
    public static double fromDb(double db) {
        return Math.exp(db * NEPERS_PER_DB);
    }

    /** Watts in dBm; negative infinity for 0. */
    public static double toDbm(double powerW) {
        return toDb(powerW * 1e3);
    }

    /** The watts that the dBm stand for. */
    public static double fromDbm(double dbm) {
        return fromDb(dbm) * 1e-3;
    }

    /** The power attenuation in 1/m of a loss in dB/km. */
    public static double fromDbPerKm(double dbPerKm) {
        return dbPerKm * NEPERS_PER_DB * 1e-3;
    }
}
