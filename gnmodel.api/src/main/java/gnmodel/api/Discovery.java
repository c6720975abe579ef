package gnmodel.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** Finds services in plain Java. In OSGi, take them from the service registry instead. */
public final class Discovery {
    private Discovery() {}

    /**
     * A new instance of a service, such as {@code QotEstimator}.
     *
     * @throws IllegalStateException if no jar provides it
     */
    public static <T> T service(Class<T> type) {
        return all(type).stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "no jar provides " + type.getName() + "; add gnmodel.qot to the class path"));
    }

    /**
     * One instance of each provider that the given class loaders, the thread's, or this API's own can see. Unlike {@link ServiceLoader} alone, it works inside a plugin that its host loaded apart, and passes over a loader that has another copy of the API.
     */
    public static <T> List<T> all(Class<T> type, ClassLoader... loaders) {
        Map<Class<?>, T> found = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(loaders),
                        Stream.of(Thread.currentThread().getContextClassLoader(), type.getClassLoader()))
                .filter(loader -> loader != null && sees(loader, type))
                .distinct()
                .flatMap(loader -> ServiceLoader.load(type, loader).stream())
                .forEach(provider -> found.computeIfAbsent(provider.type(), unused -> provider.get()));
        return List.copyOf(found.values());
    }

    private static boolean sees(ClassLoader loader, Class<?> type) {
        try {
            return Class.forName(type.getName(), false, loader).equals(type);
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
