package gnmodel.qot.estimate;

import gnmodel.api.Capability;
import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.qot.QotEstimator;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The estimator service, which follows the providers in the service registry. */
@Component(service = QotEstimator.class, configurationPid = "gnmodel.estimator", immediate = true)
@Designate(ocd = OsgiEstimator.Config.class)
public final class OsgiEstimator extends Estimator {
    /** How long a stopping bundle is kept waiting for the estimates on its model. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** The settings. */
    @ObjectClassDefinition(name = "gnmodel estimator")
    public @interface Config {
        @AttributeDefinition(
                description = "The model to use by default while it is installed; empty to go by ranking",
                required = false)
        String model() default "";
    }

    private final Map<ServiceReference<NonlinearImpairmentProvider>, Installed> installed = new HashMap<>();
    private final AtomicReference<List<Installed>> ranked;

    private String preferred = "";

    public OsgiEstimator() {
        this(new AtomicReference<>(List.of()));
    }

    private OsgiEstimator(AtomicReference<List<Installed>> ranked) {
        super(() -> Objects.requireNonNull(ranked.get()));
        this.ranked = ranked;
    }

    @Activate
    @Modified
    synchronized void configure(Config config) {
        preferred = Objects.requireNonNullElse(config.model(), "").strip();
        installed.forEach((reference, model) -> model.describe(describe(reference)));
        rank();
    }

    @Reference(
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC,
            updated = "updatedProvider")
    synchronized void addProvider(
            NonlinearImpairmentProvider provider, ServiceReference<NonlinearImpairmentProvider> reference) {
        installed.put(reference, new Installed(describe(reference), provider));
        rank();
    }

    synchronized void updatedProvider(ServiceReference<NonlinearImpairmentProvider> reference) {
        Installed model = installed.get(reference);
        if (model != null) {
            model.describe(describe(reference));
            rank();
        }
    }

    void removeProvider(ServiceReference<NonlinearImpairmentProvider> reference) {
        Installed model;
        synchronized (this) {
            model = installed.remove(reference);
            rank();
        }
        // An updated bundle can load no more classes, so it must not go while an estimate still runs its code.
        Bundle bundle = reference.getBundle();
        if (model != null) {
            model.withdraw(bundle != null && bundle.getState() == Bundle.STOPPING ? PATIENCE : Duration.ZERO);
        }
    }

    private void rank() {
        ranked.set(installed.entrySet().stream()
                .sorted(Comparator.comparing(entry -> (Long) entry.getKey().getProperty(Constants.SERVICE_ID)))
                .map(Map.Entry::getValue)
                .sorted(Installed.BY_RANKING)
                .sorted(Comparator.comparing(model -> !model.info().name().equalsIgnoreCase(preferred)))
                .toList());
    }

    private Installed.Info describe(ServiceReference<?> reference) {
        Bundle bundle = reference.getBundle();
        BiFunction<String, String, String> text = (key, fallback) ->
                Objects.toString(reference.getProperty(key), fallback).strip();

        String name = text.apply(NoiseModel.NAME, "service-" + reference.getProperty(Constants.SERVICE_ID));
        return new Installed.Info(
                name,
                bundle == null ? "0.0.0" : bundle.getVersion().toString(),
                text.apply(NoiseModel.DESCRIPTION, ""),
                Installed.ranking(text.apply(Constants.SERVICE_RANKING, "0")),
                name.equalsIgnoreCase(preferred) || Boolean.parseBoolean(text.apply(NoiseModel.AUTOMATIC, "true")),
                capabilities(reference.getProperty(NoiseModel.CAPABILITIES)));
    }

    /** The property is one name, an array or a collection. Names from a later release are passed over. */
    private static Set<Capability> capabilities(@Nullable Object property) {
        Set<String> names = (property instanceof Object[] array
                        ? Stream.of(array)
                        : property instanceof Collection<?> items ? items.stream() : Stream.ofNullable(property))
                .map(String::valueOf)
                .collect(Collectors.toSet());
        return Stream.of(Capability.values())
                .filter(capability -> names.contains(capability.name()))
                .collect(Collectors.toUnmodifiableSet());
    }
}
