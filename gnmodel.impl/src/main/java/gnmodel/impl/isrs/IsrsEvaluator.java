package gnmodel.impl.isrs;

import gnmodel.api.Channel;
import gnmodel.api.ChannelNoise;
import gnmodel.api.Fiber;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.NonlinearNoise;
import gnmodel.api.Span;
import gnmodel.api.Spectrum;
import gnmodel.api.UnsupportedLinkException;
import gnmodel.impl.support.Accumulation;
import gnmodel.impl.support.LongFibres;
import gnmodel.impl.support.Profiles;
import gnmodel.impl.support.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Sums the spans' self- and cross-phase terms: equations 1 and 5 of Semrau, Killey and Bayvel. */
final class IsrsEvaluator implements NonlinearImpairmentProvider {
    private final Accumulation accumulation;
    private final double epsilon;

    IsrsEvaluator(IsrsGn.Config config) {
        accumulation = config.accumulation();
        epsilon = Settings.within("epsilon", config.epsilon(), 0, 1);
    }

    @Override
    public NonlinearNoise evaluate(NoiseRequest request) {
        Profiles.requireUnpumped("isrs-gn", request.link());
        Spectrum spectrum = request.spectrum();
        List<Span> spans = request.link().spans();
        List<IsrsSpan> terms = new ArrayList<>();
        for (Span span : spans) {
            if (span.segments().size() > 1) {
                throw new UnsupportedLinkException("isrs-gn assumes one long fibre a span, but span "
                        + (terms.size() + 1) + " has " + span.segments().size()
                        + " segments; hybrid-gn handles hybrid spans, with Raman transfer too");
            }
            terms.add(new IsrsSpan(span, spectrum));
        }
        List<ChannelNoise> noises = new ArrayList<>();
        int[] channels = request.channels();
        List<double[]> cross = terms.stream().map(span -> span.cross(channels)).toList();
        for (int channel : channels) {
            int position = noises.size();
            noises.add(noise(spans, terms, spectrum.channel(channel), channel, s -> cross.get(s)[position]));
        }
        double middleHz = spectrum.channel(spectrum.size() / 2).frequencyHz();
        List<String> warnings = new ArrayList<>(LongFibres.warnings("isrs-gn", request.link(), middleHz));
        if (spectrum.channel(spectrum.size() - 1).frequencyHz()
                        - spectrum.channel(0).frequencyHz()
                > 15e12) {
            warnings.add(
                    "isrs-gn takes the Raman gain as linear in frequency, which fails beyond 15 THz; use hybrid-gn");
        } else if (terms.stream().anyMatch(IsrsSpan::misfitsGain)) {
            warnings.add(
                    "isrs-gn takes the Raman gain as linear in frequency, which a fibre's gain is not across this band; use hybrid-gn");
        }
        return NonlinearNoise.of(request, noises).withWarnings(warnings);
    }

    private ChannelNoise noise(
            List<Span> spans, List<IsrsSpan> terms, Channel channel, int index, IntToDoubleFunction crossOfSpan) {
        int count = 0;
        double attenuation = 0;
        double lengthM = 0;
        double beta2 = 0;
        for (int s = 0; s < spans.size(); s++) {
            Span span = spans.get(s);
            if (terms.get(s).carries(index)) {
                Fiber fiber = span.segments().get(0).fiber();
                count += span.count();
                attenuation += span.count() * fiber.attenuationPerM().at(channel.frequencyHz());
                beta2 += span.count() * fiber.beta2S2PerM().at(channel.frequencyHz());
                lengthM += span.count() * span.lengthM();
            }
        }
        double selfGain = accumulation == Accumulation.COHERENT && count > 1
                ? Math.pow(
                        count, coherence(attenuation / count, lengthM / count, beta2 / count, channel.symbolRateBd()))
                : 1;
        double[] shares = new double[spans.size()];
        double self = 0;
        double cross = 0;
        for (int s = 0; s < shares.length; s++) {
            if (terms.get(s).carries(index)) {
                double times = spans.get(s).count() * accumulation.gain(count, epsilon);
                double own = times * selfGain * terms.get(s).self(index);
                double others = times * crossOfSpan.applyAsDouble(s);
                shares[s] = own + others;
                self += own;
                cross += others;
            }
        }
        return ChannelNoise.ofSpans(shares).withSources(self, cross, 0);
    }

    /** The coherence exponent ε of the mean span. Fields that add wholly in phase give 1, so it cannot be more. */
    private static double coherence(double attenuation, double lengthM, double beta2, double rateBd) {
        double spread = IsrsSpan.asinh(Math.PI * Math.PI / 2 * Math.abs(beta2) * rateBd * rateBd / attenuation);
        return Math.min(1, 0.3 * Math.log1p(6 / (attenuation * lengthM * spread)));
    }
}
