package gnmodel.host.boot;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/** Tells the framework, through OSGi Connect, which bundles are on the class path. It loads all others itself. */
final class ClassPathConnector implements ModuleConnector {
    private final Path folder;
    private final List<String> locations;

    ClassPathConnector(Path folder, List<String> locations) {
        this.folder = folder;
        this.locations = locations;
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return locations.contains(location)
                ? Optional.of(new ClassPathBundle(folder.resolve(location)))
                : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }
}
