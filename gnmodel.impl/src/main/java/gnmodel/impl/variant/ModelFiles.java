package gnmodel.impl.variant;

import static gnmodel.impl.support.ConfigurableModelProperties.COPIED_FILE;
import static gnmodel.impl.support.ConfigurableModelProperties.FILE;
import static gnmodel.impl.support.ConfigurableModelProperties.unmarked;
import static gnmodel.impl.support.ConfigurableModelProperties.warn;

import gnmodel.impl.support.ConfigurableModelProperties;
import java.io.IOException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/**
 * Makes gnmodel.NAME.cfg reach the pid gnmodel.NAME. File Install splits a file's name at the first hyphen and makes a
 * factory configuration, so this keeps a copy of that under the whole name.
 */
@Component(immediate = true, configurationPolicy = ConfigurationPolicy.IGNORE)
public final class ModelFiles implements ConfigurationListener {
    private static final String SOURCE = "copied.from.pid";

    private final BundleContext context;
    private final ConfigurationAdmin admin;

    @Activate
    public ModelFiles(BundleContext context, @Reference ConfigurationAdmin admin) {
        this.context = context;
        this.admin = admin;
    }

    /** Catches up with what changed while this bundle was not running. */
    @Activate
    synchronized void activate() throws IOException {
        for (Configuration configuration : list("(|(" + FILE + "=*)(" + SOURCE + "=*))")) {
            if (properties(configuration).containsKey(FILE)) {
                take(configuration);
            } else {
                dropIfOrphaned(configuration);
            }
        }
    }

    @Override
    public synchronized void configurationEvent(ConfigurationEvent event) {
        try {
            if (event.getType() == ConfigurationEvent.CM_DELETED) {
                for (Configuration copy : list(is(SOURCE, event.getPid()))) {
                    dropIfOrphaned(copy);
                }
            } else if (event.getType() == ConfigurationEvent.CM_UPDATED) {
                for (Configuration loaded :
                        list("(&(" + FILE + "=*)" + is(Constants.SERVICE_PID, event.getPid()) + ")")) {
                    take(loaded);
                }
            }
        } catch (IOException | IllegalStateException e) {
            warn(event.getPid() + " was not applied: " + e.getMessage());
        }
    }

    private void take(Configuration loaded) throws IOException {
        Map<String, Object> properties = properties(loaded);
        ConfigurableModelProperties texts = new ConfigurableModelProperties(properties);
        String pid = texts.origin().replaceFirst("\\.[^.]*$", "");
        String factory = loaded.getFactoryPid();
        boolean split = factory != null && pid.startsWith("gnmodel.") && !factory.equals(Variant.PID);
        new FileNames(context).check(texts.origin(), split ? pid : loaded.getPid(), factory);
        if (!split) {
            return;
        }
        try {
            // A model's ranking is a service property, which the model itself cannot refuse.
            texts.ranking();
        } catch (IllegalArgumentException e) {
            warn(texts.refusal(e));
            return;
        }
        Map<String, Object> copy = new HashMap<>();
        properties.forEach((key, value) -> copy.put(unmarked(key), value));
        List.of("", FILE, ConfigurationAdmin.SERVICE_FACTORYPID).forEach(copy::remove);
        copy.putAll(Map.of(Constants.SERVICE_PID, pid, SOURCE, loaded.getPid(), COPIED_FILE, texts.origin()));
        Configuration target = admin.getConfiguration(pid, "?");
        if (!copy.equals(properties(target))) {
            target.update(FrameworkUtil.asDictionary(copy));
        }
    }

    private void dropIfOrphaned(Configuration copy) throws IOException {
        if (list(is(Constants.SERVICE_PID, String.valueOf(properties(copy).get(SOURCE))))
                .isEmpty()) {
            copy.delete();
        }
    }

    private static Map<String, Object> properties(Configuration configuration) {
        Dictionary<String, Object> properties = configuration.getProperties();
        return properties == null ? Map.of() : new HashMap<>(FrameworkUtil.asMap(properties));
    }

    private static String is(String key, String value) {
        return "(" + key + "=" + value.replaceAll("[\\\\*()]", "\\\\$0") + ")";
    }

    private List<Configuration> list(String filter) throws IOException {
        try {
            Configuration[] found = admin.listConfigurations(filter);
            return found == null ? List.of() : List.of(found);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
