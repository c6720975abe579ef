package gnmodel.impl.egn;

import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.impl.integral.Caches;
import gnmodel.impl.integral.GnIntegral;
import gnmodel.impl.support.ConfigurableModel;
import org.osgi.service.component.annotations.Component;

/** The GN integral, corrected for each channel's constellation. */
@Component(
        service = NonlinearImpairmentProvider.class,
        configurationPid = "gnmodel.hybrid-egn",
        property = "service.ranking:Integer=50",
        immediate = true)
@NoiseModel(name = "hybrid-egn", description = "hybrid-gn corrected for each channel's modulation format")
public final class HybridEgn extends ConfigurableModel<GnIntegral.Config> {
    public HybridEgn() {
        this(new Caches());
    }

    private HybridEgn(Caches caches) {
        super(
                GnIntegral.Config.class,
                config ->
                        new GnIntegral(config, caches, load -> new EgnCorrection(load, config.accumulation(), caches)));
    }
}
