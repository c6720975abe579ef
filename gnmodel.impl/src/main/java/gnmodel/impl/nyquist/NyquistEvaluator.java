package gnmodel.impl.nyquist;

import gnmodel.api.Channel;
import gnmodel.api.ChannelNoise;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.Segment;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.kernel.Chain;
import gnmodel.impl.kernel.Field;
import gnmodel.impl.kernel.Piece;
import gnmodel.impl.support.Accumulation;
import gnmodel.impl.support.Profiles;
import gnmodel.impl.support.Settings;
import gnmodel.impl.support.Shares;
import gnmodel.impl.support.Work;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns a comb and a link into integrals over rectangles of the frequency plane. */
final class NyquistEvaluator implements NonlinearImpairmentProvider {
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_PIECES = 1_000_000;

    private final Accumulation accumulation;
    private final double epsilon;
    private final Integral integral;

    NyquistEvaluator(NyquistGn.Config config) {
        accumulation = config.accumulation();
        epsilon = Settings.within("epsilon", config.epsilon(), 0, 1);
        Integral panels = new Panels(config);
        integral = config.method() == NyquistGn.Method.PANELS ? panels : new Contour();
    }

    @Override
    public NonlinearNoise evaluate(NoiseRequest request) {
        Profiles.requireUnpumped("nyquist-gn", request.link());
        requireComb(request.spectrum());
        List<Span> spans = request.link().spans();
        double[] powersW = new double[spans.size()];
        Set<String> warnings = new LinkedHashSet<>();
        for (int s = 0; s < powersW.length; s++) {
            powersW[s] = commonPower(spans.get(s).launchPowersW(request.spectrum()));
            for (Segment segment : spans.get(s).segments()) {
                if (segment.fiber().ramanGain().isPresent()) {
                    warnings.add("nyquist-gn leaves Raman transfer out of the nonlinear noise; hybrid-gn includes it");
                }
            }
        }
        List<ChannelNoise> noises = new ArrayList<>();
        for (int channel : request.channels()) {
            Work.checkInterrupt();
            noises.add(noise(request, channel, powersW, warnings));
        }
        return NonlinearNoise.of(request, noises).withWarnings(List.copyOf(warnings));
    }

    private ChannelNoise noise(NoiseRequest request, int channel, double[] powersW, Set<String> warnings) {
        double frequencyHz = request.spectrum().channel(channel).frequencyHz();
        List<Chain> entries = new ArrayList<>();
        for (Span span : request.link().spans()) {
            entries.add(new Chain(Piece.of(span, frequencyHz, powersW[entries.size()]), span.count()));
        }
        boolean coherent = accumulation == Accumulation.COHERENT;
        Sum total = new Sum(request.spectrum(), channel, warnings);
        double[] shares = new double[entries.size()];
        if (coherent) {
            total.add(joined(entries), 1);
        }
        if (!coherent || shares.length > 1) {
            Sum apart = coherent ? new Sum(request.spectrum(), channel, warnings) : total;
            for (int s = 0; s < shares.length; s++) {
                shares[s] = apart.add(
                        new Chain(entries.get(s).pieces(), 1), entries.get(s).repeats());
            }
        }
        ChannelNoise noise =
                Shares.divide(total.value * accumulation.gain(request.link().spanCount(), epsilon), shares);
        return total.truncated && total.value > 0 ? noise.withRelativeErrorBound(total.tail / total.value) : noise;
    }

    private static Chain joined(List<Chain> entries) {
        Chain first = entries.get(0);
        long count = 0;
        int repeats = 0;
        boolean alike = true;
        for (Chain entry : entries) {
            count += (long) entry.repeats() * entry.pieces().size();
            repeats += entry.repeats();
            alike &= entry == first || entry.pieces().equals(first.pieces());
        }
        if (count > MOST_PIECES) {
            throw new UnsupportedLinkException(
                    "nyquist-gn takes at most " + MOST_PIECES + " fibre pieces, but the link has " + count);
        }
        if (alike) {
            return new Chain(first.pieces(), repeats);
        }
        List<Piece> pieces = new ArrayList<>();
        for (Chain entry : entries) {
            Collections.nCopies(entry.repeats(), entry.pieces()).forEach(pieces::addAll);
        }
        return new Chain(pieces, 1);
    }

    private static void requireComb(Spectrum spectrum) {
        double rate = spectrum.channel(0).symbolRateBd();
        for (int i = 1; i < spectrum.size(); i++) {
            Channel channel = spectrum.channel(i);
            double spacing = channel.frequencyHz() - spectrum.channel(i - 1).frequencyHz();
            if (Math.abs(channel.symbolRateBd() - rate) > TOLERANCE * rate) {
                throw refusal(
                        "channel %d has %.6g GBd and channel 1 has %.6g GBd",
                        i + 1, channel.symbolRateBd() / 1e9, rate / 1e9);
            }
            if (Math.abs(spacing - rate) > TOLERANCE * rate) {
                throw refusal(
                        "channel %d lies %.6g GHz above its neighbour and has %.6g GBd",
                        i + 1, spacing / 1e9, rate / 1e9);
            }
        }
    }

    private static double commonPower(double[] powersW) {
        for (int i = 1; i < powersW.length; i++) {
            if (Math.abs(powersW[i] - powersW[0]) > TOLERANCE * powersW[0]) {
                throw refusal(
                        "channel %d is launched at %.6g mW and channel 1 at %.6g mW",
                        i + 1, powersW[i] * 1e3, powersW[0] * 1e3);
            }
        }
        return powersW[0];
    }

    private static UnsupportedLinkException refusal(String format, int channel, double value, double expected) {
        return new UnsupportedLinkException(
                "nyquist-gn needs a uniform Nyquist comb (equal powers, spaced by one common symbol rate), but "
                        + String.format(Locale.ROOT, format, channel, value, expected)
                        + "; hybrid-gn takes any spectrum");
    }

    /** A channel's noise over its signal, summed over chains that add as powers. */
    private final class Sum {
        private final double rate;
        private final double below;
        private final double above;
        private final Set<String> warnings;
        private double value;
        private double tail;
        private boolean truncated;

        Sum(Spectrum spectrum, int channel, Set<String> warnings) {
            this.rate = spectrum.channel(channel).symbolRateBd();
            this.below = channel + 0.5;
            this.above = spectrum.size() - below;
            this.warnings = warnings;
        }

        /** The four quadrants reach to the band's edges; for the centre channel they are the paper's square. */
        double add(Chain chain, int times) {
            if (below == above) {
                return rectangle(chain, below * above, 4 * times);
            }
            return rectangle(chain, below * below, times)
                    + rectangle(chain, below * above, 2 * times)
                    + rectangle(chain, above * above, times);
        }

        private double rectangle(Chain chain, double areaInChannels, int times) {
            Integral.Value part = integral.of(chain, Field.THETA_PER_HZ2 * areaInChannels * rate * rate, warnings);
            double scale = times * 16.0 / 27 / (Field.THETA_PER_HZ2 * rate * rate);
            double noise = scale * Math.max(0, part.value());
            value += noise;
            tail += scale * part.tailBound().orElse(0);
            truncated |= part.tailBound().isPresent();
            return noise;
        }
    }
}
