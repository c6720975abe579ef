package gnmodel.api;

import gnmodel.api.input.InputException;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A model of the fibre's nonlinear noise. To write one, implement {@link #evaluate} and name the class with {@link
 * NoiseModel}.
 *
 * <p>A provider is called from many threads at once. An estimate that began on it finishes on it, so it must go on
 * answering after it is unregistered.
 */
@ConsumerType
@FunctionalInterface
public interface NonlinearImpairmentProvider {
    /**
     * Computes the noise of the channels of interest, blocking until it is done.
     *
     * @throws UnsupportedLinkException if the request lies outside the model's validity
     * @throws java.util.concurrent.CancellationException soon after the calling thread is interrupted, whose interrupt
     *     status stays set
     */
    NonlinearNoise evaluate(NoiseRequest request);

    /**
     * A variant of this model in which the given settings replace its own. This provider does not change.
     *
     * @throws IllegalArgumentException naming a key that the model does not have, or a value that it cannot use
     */
    default NonlinearImpairmentProvider withSettings(Map<String, String> settings) {
        if (settings.isEmpty()) {
            return this;
        }
        throw new InputException("this model has no settings, but was given " + settings);
    }
}
