package gnmodel.host.http;

import com.google.gson.JsonObject;
import gnmodel.api.io.Source;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/**
 * What the server does and whom it lets in.
 *
 * @param computation answers the body of a path computation
 * @param mostJobs how many may run at a time
 */
public record Endpoint(
        Function<Source, JsonObject> computation,
        Optional<BasicAuthentication> authentication,
        int mostBodyBytes,
        int mostJobs,
        Consumer<String> warnings) {
    /** Offers the routes to the HTTP whiteboard, whose API must be installed. */
    public void register(BundleContext context) {
        context.registerService(
                "jakarta.servlet.Servlet",
                new PathServlet(this),
                FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
    }
}
