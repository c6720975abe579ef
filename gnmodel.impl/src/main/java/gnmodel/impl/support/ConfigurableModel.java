package gnmodel.impl.support;

import gnmodel.api.NoiseRequest;
import gnmodel.api.NonlinearImpairmentProvider;
import gnmodel.api.NonlinearNoise;
import java.lang.annotation.Annotation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Modified;

/**
 * A model as a service whose settings can change while it stays registered.
 *
 * @param <S> the Metatype annotation that declares its settings
 */
public abstract class ConfigurableModel<S extends Annotation> implements NonlinearImpairmentProvider {
    private final Class<S> type;
    private final Function<S, NonlinearImpairmentProvider> factory;
    private volatile Snapshot current;

    /** The factory checks the settings and returns an immutable evaluator for them. */
    protected ConfigurableModel(Class<S> type, Function<S, NonlinearImpairmentProvider> factory) {
        this.type = type;
        this.factory = factory;
        this.current = new Snapshot(Map.of(), null);
    }

    /**
     * Takes a configuration's settings. A faulty one must neither stop a running planner nor pass unseen, so the
     * previous settings stay and every result warns of it.
     */
    @Activate
    @Modified
    public final synchronized void configure(Map<String, Object> properties) {
        ConfigurableModelProperties texts = new ConfigurableModelProperties(properties);
        try {
            apply(texts);
        } catch (IllegalArgumentException e) {
            refuse(texts.refusal(e));
        }
    }

    /** Takes the settings, or throws an IllegalArgumentException and changes nothing. */
    public final synchronized void apply(ConfigurableModelProperties texts) {
        current = new Snapshot(texts.settings(), null);
    }

    /** Logs why a configuration was not applied, and adds that to every result until one is. */
    public final synchronized void refuse(String warning) {
        current = new Snapshot(current.settings, warning);
        ConfigurableModelProperties.warn(warning);
    }

    @Override
    public final NonlinearNoise evaluate(NoiseRequest request) {
        return current.evaluate(request);
    }

    /** The variant is not affected by later configurations, even if no setting is given. */
    @Override
    public final NonlinearImpairmentProvider withSettings(Map<String, String> settings) {
        return current.withSettings(settings);
    }

    private final class Snapshot implements NonlinearImpairmentProvider {
        private final Map<String, String> settings;
        private final @Nullable String warning;
        private @Nullable NonlinearImpairmentProvider evaluator;

        Snapshot(Map<String, String> settings, @Nullable String warning) {
            this.settings = settings;
            this.warning = warning;
            // The defaults need no check, so a model that is never asked costs a start nothing.
            if (!settings.isEmpty()) {
                evaluator();
            }
        }

        private synchronized NonlinearImpairmentProvider evaluator() {
            if (evaluator == null) {
                evaluator = factory.apply(Settings.parse(type, settings));
            }
            return evaluator;
        }

        @Override
        public NonlinearNoise evaluate(NoiseRequest request) {
            Work.checkInterrupt();
            NonlinearNoise noise = evaluator().evaluate(request);
            return warning == null
                    ? noise
                    : noise.withWarnings(Stream.concat(Stream.of(warning), noise.warnings().stream())
                            .toList());
        }

        @Override
        public NonlinearImpairmentProvider withSettings(Map<String, String> changes) {
            if (changes.isEmpty()) {
                return this;
            }
            Map<String, String> merged = new HashMap<>(settings);
            merged.putAll(changes);
            return new Snapshot(merged, warning);
        }
    }
}
