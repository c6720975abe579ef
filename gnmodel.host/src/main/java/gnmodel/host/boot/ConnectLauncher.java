package gnmodel.host.boot;

import gnmodel.host.cli.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;

/**
 * Runs one command in Felix, with the unpacked jar's bundles on the class path; Bnd's launcher knows no OSGi Connect.
 * These bundles cannot import from one that is installed later, so plugins and the shell need Bnd's.
 */
final class ConnectLauncher {
    private ConnectLauncher() {}

    /** Returns the exit status whatever happens, since the framework's threads would keep the JVM alive. */
    @SuppressWarnings("SystemOut") // There may be no console yet.
    static int run(Path folder, String[] arguments) {
        try {
            return launch(folder, arguments);
        } catch (Exception | Error e) {
            System.err.println("error: gnmodel cannot run: " + e);
            return 1;
        }
    }

    private static int launch(Path folder, String[] arguments) throws Exception {
        Thread warmUp = new Thread(() -> Cli.warmUp(arguments), "gnmodel warm-up");
        warmUp.start();
        BundleContext context = start(folder);
        context.registerService(
                Object.class, arguments, FrameworkUtil.asDictionary(Map.of("launcher.arguments", arguments)));
        Callable<?> main = (Callable<?>)
                context.getService(context.getServiceReferences(Callable.class.getName(), "(main.thread=true)")[0]);
        // Two threads that initialise picocli's classes at once could deadlock.
        warmUp.join();
        return (Integer) main.call();
    }

    private static BundleContext start(Path folder) throws IOException, BundleException {
        Map<String, String> settings = settings(folder);
        List<String> locations =
                List.of(settings.getOrDefault("launch.bundles", "").split(","));
        Path storage = Storage.create();
        // With no plugin running, nothing needs the framework to be stopped first.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Storage.delete(storage.toFile()), "gnmodel storage"));
        settings.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, settings.getOrDefault("launch.system.packages", ""));
        // So few bundles resolve sooner on one thread.
        settings.put("felix.resolver.parallelism", "1");
        Framework framework = new FrameworkFactory().newFramework(settings, new ClassPathConnector(folder, locations));
        framework.start();

        BundleContext context = framework.getBundleContext();
        List<Bundle> bundles = new ArrayList<>();
        for (String location : locations) {
            bundles.add(context.installBundle(location));
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        return context;
    }

    /** What Bnd exported from the bndrun file. A system property overrides it. */
    private static Map<String, String> settings(Path folder) throws IOException {
        Properties exported = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve("launcher.properties"))) {
            exported.load(in);
        }
        exported.putAll(System.getProperties());
        Map<String, String> settings = new HashMap<>();
        exported.stringPropertyNames().forEach(key -> settings.put(key, exported.getProperty(key)));
        return settings;
    }
}
