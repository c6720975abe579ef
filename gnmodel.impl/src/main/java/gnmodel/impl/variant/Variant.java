package gnmodel.impl.variant;

import gnmodel.api.Capability;
import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.impl.closedform.ClosedFormGn;
import gnmodel.impl.egn.HybridEgn;
import gnmodel.impl.hybrid.HybridGn;
import gnmodel.impl.isrs.IsrsGn;
import gnmodel.impl.nyquist.NyquistGn;
import gnmodel.impl.splitstep.SplitStep;
import gnmodel.impl.support.ConfigurableModel;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers a built-in model under another name, with settings and a ranking of its own. */
@Component(
        service = {},
        configurationPid = "gnmodel.variant",
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Variant.Config.class, factory = true)
public final class Variant {
    private static final Map<String, Supplier<ConfigurableModel<?>>> MODELS = Map.of(
            "hybrid-gn", HybridGn::new,
            "hybrid-egn", HybridEgn::new,
            "nyquist-gn", NyquistGn::new,
            "closed-form-gn", ClosedFormGn::new,
            "isrs-gn", IsrsGn::new,
            "split-step", SplitStep::new);

    /** The keys beside the model's own settings. */
    @ObjectClassDefinition(name = "gnmodel variant", description = "Any further key is a setting of the model")
    public @interface Config {
        @AttributeDefinition(description = "The name that users ask for")
        String gnmodel_name();

        @AttributeDefinition(description = "The built-in model that it is a variant of")
        String gnmodel_base();

        @AttributeDefinition(description = "Above 100, it replaces hybrid-gn as the default")
        int service_ranking() default 0;
    }

    private final ServiceRegistration<NonlinearImpairmentProvider> registration;

    /** Registers by hand, since a .cfg file gives the ranking as text, which the framework would ignore. */
    @Activate
    public Variant(BundleContext context, Config config, Map<String, Object> properties) {
        String base = Objects.requireNonNullElse(config.gnmodel_base(), "");
        Supplier<ConfigurableModel<?>> factory = MODELS.get(base);
        if (factory == null || config.gnmodel_name() == null) {
            throw new IllegalArgumentException("a gnmodel.variant needs gnmodel.name, and a gnmodel.base among "
                    + new TreeSet<>(MODELS.keySet()) + ", but has " + config.gnmodel_name() + " and '" + base + "'");
        }
        ConfigurableModel<?> model = factory.get();
        model.configure(properties);
        Map<String, Object> published = Map.of(
                NoiseModel.NAME,
                config.gnmodel_name(),
                NoiseModel.DESCRIPTION,
                "A configured variant of " + base,
                NoiseModel.AUTOMATIC,
                model.getClass().getAnnotation(NoiseModel.class).automatic(),
                NoiseModel.CAPABILITIES,
                Stream.of(model.getClass().getAnnotation(NoiseModel.class).capabilities())
                        .map(Capability::name)
                        .toList(),
                Constants.SERVICE_RANKING,
                config.service_ranking());
        registration = context.registerService(
                NonlinearImpairmentProvider.class, model, FrameworkUtil.asDictionary(published));
    }

    @Deactivate
    public void deactivate() {
        registration.unregister();
    }
}
