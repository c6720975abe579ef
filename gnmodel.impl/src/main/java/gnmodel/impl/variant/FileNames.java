package gnmodel.impl.variant;

import gnmodel.api.input.Names;
import gnmodel.impl.support.ConfigurableModelProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Warns of a .cfg file that seems meant for gnmodel, but that nothing reads. */
final class FileNames {
    private static final String ESTIMATOR = "gnmodel.estimator";

    private final BundleContext context;

    FileNames(BundleContext context) {
        this.context = context;
    }

    void check(String file, String pid, @Nullable String factory) {
        if (pid.equals(ESTIMATOR) || Variant.PID.equals(factory)) {
            return;
        }
        List<String> ours = new ArrayList<>(List.of(ESTIMATOR + ".cfg", Variant.PID + "-NAME.cfg"));
        Variant.bases().forEach(name -> ours.add("gnmodel." + name + ".cfg"));
        if (ours.contains(file)
                || (!file.startsWith("gnmodel") && Names.nearest(file, ours).isEmpty())) {
            return;
        }
        Set<String> read = pids();
        if (!read.contains(pid) && (factory == null || !read.contains(factory))) {
            ConfigurableModelProperties.warn(
                    file + ": no installed model reads a file of this name" + Names.suggest(file, ours));
        }
    }

    /** Those of all components and managed services, since another vendor's model may have one like ours. */
    private Set<String> pids() {
        Set<String> pids = new TreeSet<>();
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        if (reference != null) {
            context.getService(reference)
                    .getComponentDescriptionDTOs()
                    .forEach(component -> pids.addAll(List.of(component.configurationPid)));
            context.ungetService(reference);
        }
        try {
            Stream.ofNullable(
                            context.getAllServiceReferences(null, "(objectClass=org.osgi.service.cm.ManagedService*)"))
                    .flatMap(Stream::of)
                    .forEach(service -> pids.add(String.valueOf(service.getProperty(Constants.SERVICE_PID))));
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
        return pids;
    }
}
