package gnmodel.host.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;

/** Changes configurations, and waits until they have taken effect. */
final class Configurations {
    private static final String ESTIMATOR = "gnmodel.estimator";
    private static final String MARKER = "gnmodel.host.marker";
    private static final long PATIENCE_SECONDS = 30;

    private final Host host;

    Configurations(Host host) {
        this.host = host;
    }

    /** Sets the default model, and keeps the estimator's other settings. */
    void choose(String model) {
        Map<String, String> properties = new HashMap<>();
        try {
            Dictionary<String, Object> earlier = host.service(ConfigurationAdmin.class)
                    .getConfiguration(ESTIMATOR, "?")
                    .getProperties();
            if (earlier != null) {
                // The key may follow a file's byte-order mark.
                FrameworkUtil.asMap(earlier).forEach((key, value) -> {
                    if (key.matches("(?i)\\P{ASCII}*fallback")
                            && value.toString().strip().equalsIgnoreCase("false")) {
                        properties.put("fallback", "false");
                    }
                });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        properties.put("model", model);
        update(ESTIMATOR, properties);
        settle();
    }

    /** Events are delivered in order, so all earlier ones have arrived when that of a marker does. */
    void settle() {
        CountDownLatch arrived = new CountDownLatch(1);
        ConfigurationListener listener = event -> {
            if (event.getPid().equals(MARKER) && event.getType() == ConfigurationEvent.CM_UPDATED) {
                arrived.countDown();
            }
        };
        ServiceRegistration<ConfigurationListener> registration =
                host.context.registerService(ConfigurationListener.class, listener, null);
        try {
            update(MARKER, Map.of()).delete();
            if (!arrived.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException("Configuration Admin does not answer");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            registration.unregister();
        }
    }

    private Configuration update(String pid, Map<String, String> properties) {
        try {
            Configuration configuration = host.service(ConfigurationAdmin.class).getConfiguration(pid, "?");
            configuration.update(FrameworkUtil.asDictionary(new HashMap<>(properties)));
            return configuration;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
