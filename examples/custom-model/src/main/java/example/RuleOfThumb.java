package example;

import gnmodel.api.ChannelNoise;
import gnmodel.api.NoiseModel;
import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.NonlinearNoise;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.osgi.service.component.annotations.Component;

/** Each span adds a noise of ηP³, with one η for every fibre and load. */
@Component(property = "service.ranking:Integer=200")
@NoiseModel(name = "rule-of-thumb", description = "A fixed coefficient for each span")
@NullMarked
public final class RuleOfThumb implements NonlinearImpairmentProvider {
    private static final double ETA_PER_W2 = 1000;

    @Override
    public NonlinearNoise evaluate(NoiseRequest request) {
        List<ChannelNoise> noises = IntStream.of(request.channels())
                .mapToObj(channel -> noise(request, channel))
                .toList();
        return NonlinearNoise.of(request, noises);
    }

    private static ChannelNoise noise(NoiseRequest request, int channel) {
        return ChannelNoise.ofSpans(request.link().spans().stream()
                .mapToDouble(span -> {
                    double powerW = span.launchPowersW(request.spectrum())[channel];
                    return span.count() * ETA_PER_W2 * powerW * powerW;
                })
                .toArray());
    }
}
