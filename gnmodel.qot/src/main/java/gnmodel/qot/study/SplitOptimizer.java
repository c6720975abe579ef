package gnmodel.qot.study;

import gnmodel.api.qot.AmplifiedLink;
import org.osgi.service.component.annotations.Component;
import gnmodel.api.qot.QotEstimator;
import gnmodel.api.qot.SpanDesign;
import gnmodel.api.qot.SpanOptimizer;
import gnmodel.api.Spectrum;

/** The span optimiser service. */
@Component
public final class SplitOptimizer implements SpanOptimizer {
    @Override
    public SpanDesign optimize(QotEstimator estimator, AmplifiedLink link, Spectrum spectrum, int... channels) {
        Division division = new Division(link);
        return estimator.holding(held -> new SplitSearch(held, division, spectrum, channels).run());
    }
}
