package gnmodel.qot.study;

import gnmodel.api.Channel;
import gnmodel.api.Spectrum;
import gnmodel.api.Units;
import gnmodel.api.qot.AmplifiedLink;
import gnmodel.api.qot.ChannelQuality;
import gnmodel.api.qot.QotEstimator;
import gnmodel.api.qot.QotReport;
import gnmodel.api.qot.SpanDesign;
import gnmodel.qot.input.Text;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** One link's worst channel as one of its parameters varies. */
public final class Sweep {
    /**
     * One point of a sweep.
     *
     * @param lengthM the varied segment's length; empty in a sweep of power
     * @param goodLengthsM the range within 0.1 dB of the best length; empty unless that was searched for
     */
    public record Point(
            QotReport report,
            double powerDbm,
            double gsnrDb,
            OptionalDouble qDb,
            OptionalDouble lengthM,
            List<Double> goodLengthsM) {}

    private final QotEstimator estimator;
    private final AmplifiedLink link;
    private final Spectrum spectrum;
    private final int[] channels;

    /** The channels are those that count; none for all. */
    public Sweep(QotEstimator estimator, AmplifiedLink link, Spectrum spectrum, int... channels) {
        this.estimator = estimator;
        this.link = link;
        this.spectrum = spectrum;
        this.channels = channels.clone();
    }

    /** At a mean launch power per channel. */
    public Point atPower(double powerDbm) {
        double meanW = spectrum.channels().stream()
                .mapToDouble(Channel::powerW)
                .average()
                .orElseThrow();
        QotReport report =
                estimator.estimate(link, spectrum.withPowerChangeDb(powerDbm - Units.toDbm(meanW)), channels);
        return new Point(
                report, powerDbm, report.worst().gsnrDb(), report.worst().qDb(), OptionalDouble.empty(), List.of());
    }

    /** With one segment at a length and the best power. The others share the rest of the span as they did before. */
    public Point atLength(int segment, double lengthM) {
        Division division = new Division(link);
        double[] lengthsM = division.lengthsM();
        double spanM = division.spanLengthM();
        if (segment >= lengthsM.length || lengthM > spanM * (1 + 1e-12)) {
            throw new IllegalArgumentException("a span of " + lengthsM.length + " segments and "
                    + Text.plain(spanM / 1e3) + " km cannot have a segment " + (segment + 1) + " of "
                    + Text.plain(lengthM / 1e3) + " km");
        }
        double scale = (spanM - lengthM) / (spanM - lengthsM[segment]);
        Arrays.setAll(lengthsM, k -> k == segment ? lengthM : scale * lengthsM[k]);
        QotReport report = estimator.estimate(division.with(lengthsM), spectrum, channels);
        Peak peak = Peak.required(report);
        return new Point(report, peak.powerDbm(), peak.gsnrDb(), peak.qDb(), OptionalDouble.of(lengthM), List.of());
    }

    /** With a fraction of the multipath interference removed, and the best lengths and power for that. */
    public Point atCompensation(int segment, double fraction) {
        SpanDesign design =
                new SplitOptimizer().optimize(estimator, link.withMultipathCompensation(fraction), spectrum, channels);
        if (segment >= design.lengthsM().size()) {
            throw new IllegalArgumentException("the span has no segment " + (segment + 1));
        }
        double spanM = link.link().spans().get(0).lengthM();
        List<Double> good = DoubleStream.concat(
                        design.shortestGoodLengthM().stream(), design.longestGoodLengthM().stream())
                .map(firstM -> segment == 0 ? firstM : spanM - firstM)
                .sorted()
                .boxed()
                .toList();
        ChannelQuality worst = design.report().worst();
        return new Point(
                design.report(),
                Units.toDbm(worst.channel().powerW()),
                worst.gsnrDb(),
                worst.qDb(),
                OptionalDouble.of(design.lengthsM().get(segment)),
                good);
    }
}
