package gnmodel.impl.splitstep;

import gnmodel.api.Channel;
import gnmodel.api.Fiber;
import gnmodel.api.Link;
import gnmodel.api.NoiseRequest;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.kernel.Chain;
import gnmodel.impl.kernel.Piece;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** The frequency bins and step lengths of a simulation, fixed before any memory is taken. */
final class Plan {
    private static final int USUAL_SYMBOLS = 8192;

    /** Two polarisations of the field and of its linear reference, two operators, the FFT's tables, and scratch. */
    private static final int BYTES_PER_BIN = 160;

    private static final double LARGEST_NONLINEAR_PHASE = 0.005;
    private static final double LARGEST_NEPERS_PER_STEP = 0.1;
    private static final double MOST_STEPS = 1e8;

    final int bins;
    final double binHz;
    final double centreHz;

    /** The frequency at which γ is taken. */
    final double observedHz;

    final boolean hasRollOff;

    private final Link link;
    private final Spectrum spectrum;
    private final double lowHz;
    private final double highHz;
    private final double farthestHz;
    private final double stepFactor;
    private final List<String> warnings = new ArrayList<>();

    Plan(NoiseRequest request, int symbolsSetting, double stepFactor, long limitBytes) {
        this.link = request.link();
        this.spectrum = request.spectrum();
        this.stepFactor = stepFactor;
        hasRollOff = spectrum.channels().stream().anyMatch(c -> c.rollOff() > 0);
        if (hasRollOff && Overlaps.check(link, spectrum)) {
            warnings.add("split-step leaves out the linear crosstalk between channels whose slopes overlap");
        }
        lowHz = spectrum.channels().stream()
                .mapToDouble(c -> c.frequencyHz() - c.symbolRateBd() * (1 + c.rollOff()) / 2)
                .min()
                .orElse(0);
        highHz = spectrum.channels().stream()
                .mapToDouble(c -> c.frequencyHz() + c.symbolRateBd() * (1 + c.rollOff()) / 2)
                .max()
                .orElse(0);
        centreHz = (lowHz + highHz) / 2;
        int[] channels = request.channels();
        double firstHz = spectrum.channel(channels[0]).frequencyHz();
        double lastHz = spectrum.channel(channels[channels.length - 1]).frequencyHz();
        observedHz = (firstHz + lastHz) / 2;
        farthestHz = Math.max(highHz - firstHz, lastHz - lowHz);
        DoubleSummaryStatistics rates =
                spectrum.channels().stream().mapToDouble(Channel::symbolRateBd).summaryStatistics();

        double walkOff = 2 * Math.PI * dispersionRange() * farthestHz * rates.getMin();
        double symbols = symbolsSetting > 0 ? symbolsSetting : Math.max(USUAL_SYMBOLS, powerOfTwoFrom(walkOff));
        if (symbols < walkOff) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%d symbols are fewer than the walk-off of %.0f, so the periodic signals meet themselves again",
                    symbolsSetting,
                    walkOff));
        }
        binHz = rates.getMin() / symbols;
        // Mixing products reach one bandwidth beyond each edge, and must not alias onto an observed channel.
        double needed = powerOfTwoFrom((highHz - lowHz + farthestHz + rates.getMax()) / binHz);
        if (needed * BYTES_PER_BIN > limitBytes || needed > 1 << 29) {
            throw new UnsupportedLinkException(String.format(
                    Locale.ROOT,
                    "split-step needs %.0f MB for %.0f samples, but may use %d MB; raise its memory setting and the heap, or simulate fewer channels",
                    needed * BYTES_PER_BIN / 1e6,
                    needed,
                    limitBytes / 1_000_000));
        }
        bins = (int) needed;
    }

    private double dispersionRange() {
        double total = 0;
        double range = 0;
        for (Span span : link.spans()) {
            Chain chain = new Chain(Piece.of(span, observedHz, 1), span.count());
            range = Math.max(range, Math.abs(total) + chain.range());
            total += chain.dispersion() * span.count();
        }
        return range;
    }

    private static double powerOfTwoFrom(double value) {
        return value <= 1 ? 1 : Math.scalb(1.0, Math.getExponent(Math.nextDown(value)) + 1);
    }

    long bytesPerRun() {
        return (long) bins * BYTES_PER_BIN;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Longer steps would sample the phase mismatch so coarsely that distant channels seem phase-matched. */
    int steps(Stretch stretch) {
        Segment piece = stretch.piece;
        Fiber fiber = piece.fiber();
        double beta2 = Math.max(
                Math.abs(fiber.beta2S2PerM().at(lowHz)),
                Math.abs(fiber.beta2S2PerM().at(highHz)));
        double perM = Math.max(
                2 * Math.PI * beta2 * farthestHz * farthestHz,
                Math.max(
                        fiber.gammaPerWM().at(observedHz) * stretch.peakPowerW() / LARGEST_NONLINEAR_PHASE,
                        Math.max(fiber.attenuationPerM().at(observedHz), stretch.steepestRamanPerM())
                                / LARGEST_NEPERS_PER_STEP));
        double steps = Math.max(1, Math.ceil(piece.lengthM() * perM / stepFactor));
        if (steps > MOST_STEPS) {
            throw new UnsupportedLinkException("split-step would need over 100 million steps for " + piece);
        }
        return (int) steps;
    }

    long totalSteps() {
        long total = 0;
        for (Span span : link.spans()) {
            for (Stretch stretch : Stretch.of(span, spectrum)) {
                total += (long) span.count() * steps(stretch);
            }
        }
        return total;
    }

    Pulse pulse(Channel channel) {
        return new Pulse(
                (int) Math.floor((channel.frequencyHz() - channel.symbolRateBd() / 2 - centreHz) / binHz + 0.501),
                (int) Math.floor(channel.symbolRateBd() / binHz + 1e-6),
                channel.rollOff());
    }

    /** Where the real part of a signed bin lies in an interleaved FFT array. */
    int index(int bin) {
        return 2 * (bin & (bins - 1));
    }
}
