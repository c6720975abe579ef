package gnmodel.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The powers of the channels and the Raman pumps along one span, with depletion. Each method returns a new array, by channel or by pump. */
public final class SpanPowers {
    private static final double BOLTZMANN_J_PER_K = 1.380649e-23;

    private final Span span;
    private final Spectrum spectrum;
    private final Waves waves;
    private final PumpSolver solution;
    private final double[] noiseW;

    SpanPowers(Span span, Spectrum spectrum) {
        this.span = span;
        this.spectrum = spectrum;
        this.waves = new Waves(span, spectrum);
        this.solution = new PumpSolver(waves);
        this.noiseW = spontaneous();
    }

    public Span span() {
        return span;
    }

    public Spectrum spectrum() {
        return spectrum;
    }

    /** Each channel's power at a distance into a segment, after its input loss, over its launch power. At a point loss it is the power just after. A dark channel gets what a faint probe would. */
    public double[] transmission(int segment, double positionM) {
        double[] logs = solution.logGains(segment, positionM);
        return IntStream.range(0, spectrum.size())
                .mapToDouble(i -> Math.exp(logs[i]))
                .toArray();
    }

    /** The same at the span's far end. */
    public double[] transmission() {
        return transmission(span.segments().size() - 1, Double.MAX_VALUE);
    }

    /** In the order of {@link Span#pumps}; 0 where a pump does not reach. */
    public double[] pumpPowersW(int segment, double positionM) {
        double[] logs = solution.logGains(segment, positionM);
        return IntStream.of(waves.ofPumps)
                .mapToDouble(wave -> waves.launchW(wave, segment) * Math.exp(logs[wave]))
                .toArray();
    }

    /** The pumps' spontaneous noise within each channel's symbol rate, referred to the launch. */
    public double[] spontaneousNoiseW() {
        return noiseW.clone();
    }

    /** How much more of each channel arrives than with the pumps off. */
    public double[] onOffGainsDb() {
        double[] launchW = span.launchPowersW(spectrum);
        double[] off = new double[launchW.length];
        Arrays.fill(off, 1);
        for (Segment segment : span.segments()) {
            double[] own = PowerProfile.of(
                            segment,
                            spectrum,
                            IntStream.range(0, off.length)
                                    .mapToDouble(i -> launchW[i] * off[i])
                                    .toArray())
                    .transmission(Double.MAX_VALUE);
            Arrays.setAll(off, i -> off[i] * own[i]);
        }
        double[] on = transmission();
        return IntStream.range(0, on.length)
                .mapToDouble(i -> Units.toDb(on[i] / off[i]))
                .toArray();
    }

    /** The noise figure of a lumped amplifier after the unpumped span that would do the same: (1 + P_noise/(h·f·R))/G. It is often negative. */
    public double[] effectiveNoiseFiguresDb() {
        double[] on = transmission();
        double[] gainsDb = onOffGainsDb();
        return IntStream.range(0, on.length)
                .mapToDouble(i -> Units.toDb(1 + noiseW[i] * on[i] / photonW(i)) - gainsDb[i])
                .toArray();
    }

    /** 2·h·f·R·(1 + η)·∫ C·P/ρ dz for each pump above a channel, with η the phonon occupancy 1/(e^(hΔf/kT) − 1). */
    private double[] spontaneous() {
        double[] noise = new double[spectrum.size()];
        for (int pump : waves.ofPumps) {
            double[] emission = solution.emission(pump);
            for (int i = 0; i < noise.length; i++) {
                double offsetHz = waves.frequenciesHz[pump] - waves.frequenciesHz[i];
                noise[i] += offsetHz > 0
                        ? 2
                                * photonW(i)
                                * emission[i]
                                / -Math.expm1(-Units.PLANCK_J_S * offsetHz / (BOLTZMANN_J_PER_K * span.temperatureK()))
                        : 0;
            }
        }
        return noise;
    }

    private double photonW(int channel) {
        return Units.PLANCK_J_S
                * spectrum.channel(channel).frequencyHz()
                * spectrum.channel(channel).symbolRateBd();
    }
}
