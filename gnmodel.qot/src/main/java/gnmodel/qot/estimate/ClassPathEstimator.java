package gnmodel.qot.estimate;

import gnmodel.api.NoiseModel;
import gnmodel.api.NonlinearImpairmentProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;

/** The estimator for plain Java. It finds the models with {@link ServiceLoader}, in class-path order. */
public final class ClassPathEstimator extends Estimator {
    public ClassPathEstimator() {
        this(ServiceLoader.load(NonlinearImpairmentProvider.class));
    }

    /** Uses the given models, of which the first ranks highest. */
    public ClassPathEstimator(Iterable<? extends NonlinearImpairmentProvider> providers) {
        super(registry(providers));
    }

    private static Registry registry(Iterable<? extends NonlinearImpairmentProvider> providers) {
        List<Installed> installed = new ArrayList<>();
        for (NonlinearImpairmentProvider provider : providers) {
            Class<?> type = provider.getClass();
            NoiseModel model = type.getAnnotation(NoiseModel.class);
            String version = Objects.requireNonNullElse(type.getPackage().getImplementationVersion(), "0.0.0");
            Installed.Info info = model == null
                    ? new Installed.Info(type.getName(), version, "", 0, true)
                    : new Installed.Info(model.name(), version, model.description(), 0, model.automatic());
            installed.add(new Installed(info, provider));
        }
        return () -> installed;
    }
}
