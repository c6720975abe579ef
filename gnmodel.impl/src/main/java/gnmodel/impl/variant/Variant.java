package gnmodel.impl.variant;

import gnmodel.api.Capability;
import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.input.Names;
import gnmodel.api.input.Text;
import gnmodel.impl.closedform.ClosedFormGn;
import gnmodel.impl.egn.HybridEgn;
import gnmodel.impl.hybrid.HybridGn;
import gnmodel.impl.isrs.IsrsGn;
import gnmodel.impl.nyquist.NyquistGn;
import gnmodel.impl.splitstep.SplitStep;
import gnmodel.impl.support.ConfigurableModel;
import gnmodel.impl.support.ConfigurableModelProperties;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Registers a built-in model under another name, with settings and a ranking of its own. */
@Component(
        service = {},
        configurationPid = Variant.PID,
        configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = Variant.Config.class, factory = true)
public final class Variant {
    static final String PID = "gnmodel.variant";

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

    private final BundleContext context;
    private @Nullable ConfigurableModel<?> model;
    private @Nullable ServiceRegistration<NonlinearImpairmentProvider> registration;

    @Activate
    public Variant(BundleContext context) {
        this.context = context;
    }

    static Set<String> bases() {
        return new TreeSet<>(MODELS.keySet());
    }

    /** A faulty edit leaves the earlier variant in force, name and ranking too. */
    @Activate
    @Modified
    public synchronized void configure(Map<String, Object> properties) {
        ConfigurableModelProperties texts = new ConfigurableModelProperties(properties);
        try {
            ConfigurableModel<?> next = base(texts.text(ConfigurableModelProperties.BASE));
            Map<String, Object> published = published(texts, next);
            if (model == null) {
                // With nothing to keep, faulty settings give way to the base's own, and every result warns of it.
                next.configure(properties);
            } else {
                next.apply(texts);
            }
            // Registered by hand, since a .cfg file gives the ranking as text, which the framework would ignore.
            // The new one comes before the old one goes, so that no other model answers in between.
            ServiceRegistration<NonlinearImpairmentProvider> added = context.registerService(
                    NonlinearImpairmentProvider.class, next, FrameworkUtil.asDictionary(published));
            deactivate();
            registration = added;
            model = next;
        } catch (IllegalArgumentException e) {
            if (model == null) {
                ConfigurableModelProperties.warn(texts.origin() + ": adds no variant: " + e.getMessage());
            } else {
                model.refuse(texts.refusal(e));
            }
        }
    }

    private static ConfigurableModel<?> base(String name) {
        Supplier<ConfigurableModel<?>> factory = MODELS.get(name);
        if (factory == null) {
            throw new IllegalArgumentException(
                    name.isEmpty()
                            ? "gnmodel.base is missing; it is one of " + String.join(", ", bases())
                            : "gnmodel.base " + Text.quote(name) + " is no built-in model"
                                    + Names.suggest(name, bases()));
        }
        return factory.get();
    }

    private static Map<String, Object> published(ConfigurableModelProperties texts, ConfigurableModel<?> base) {
        if (texts.text(NoiseModel.NAME).isEmpty()) {
            throw new IllegalArgumentException(NoiseModel.NAME + " is missing");
        }
        NoiseModel description = base.getClass().getAnnotation(NoiseModel.class);
        return Map.of(
                NoiseModel.NAME,
                texts.text(NoiseModel.NAME),
                NoiseModel.DESCRIPTION,
                "A configured variant of " + description.name(),
                NoiseModel.AUTOMATIC,
                description.automatic(),
                NoiseModel.CAPABILITIES,
                Stream.of(description.capabilities()).map(Capability::name).toList(),
                Constants.SERVICE_RANKING,
                texts.ranking().orElse(0));
    }

    @Deactivate
    public synchronized void deactivate() {
        if (registration != null) {
            registration.unregister();
            registration = null;
        }
    }
}
