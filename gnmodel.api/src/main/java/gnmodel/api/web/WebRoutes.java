package gnmodel.api.web;

import gnmodel.api.input.InputException;
import org.osgi.annotation.versioning.ProviderType;

/** The service that offers gnmodel's routes to the framework's HTTP whiteboard, which decides where they listen. */
@ProviderType
public interface WebRoutes {
    /**
     * Offers them until the returned action is run.
     *
     * @throws InputException if a file of the options is faulty
     */
    Runnable publish(WebOptions options);
}
