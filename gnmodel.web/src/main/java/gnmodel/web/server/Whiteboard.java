package gnmodel.web.server;

import gnmodel.api.io.Formats;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.qot.SpanOptimizer;
import gnmodel.api.study.Calibrator;
import gnmodel.api.study.LinkStudies;
import gnmodel.api.study.Optimizer;
import gnmodel.api.web.WebOptions;
import gnmodel.api.web.WebRoutes;
import gnmodel.web.dialect.Backend;
import gnmodel.web.dialect.GnpyRest;
import gnmodel.web.dialect.Onos;
import gnmodel.web.dialect.TransportPce;
import gnmodel.web.http.Dialect;
import gnmodel.web.http.Gate;
import gnmodel.web.own.OwnDialect;
import jakarta.servlet.Servlet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Registers the routes as one servlet. */
@Component
public final class Whiteboard implements WebRoutes {
    private final BundleContext context;
    private final Formats formats;
    private final NetworkPlanner planner;
    private final Function<Backend, Dialect> own;

    @Activate
    public Whiteboard(
            BundleContext context,
            @Reference Formats formats,
            @Reference NetworkPlanner planner,
            @Reference LinkStudies studies,
            @Reference SpanOptimizer splitter,
            @Reference Optimizer optimizer,
            @Reference Calibrator calibrator) {
        this.context = context;
        this.formats = formats;
        this.planner = planner;
        this.own = backend -> new OwnDialect(backend, studies, splitter, optimizer, calibrator);
    }

    @Override
    public Runnable publish(WebOptions options) {
        Backend backend = new Backend(formats, planner, options);
        Gate gate = new Gate(
                options,
                List.of(new TransportPce(backend), new GnpyRest(backend), new Onos(backend), own.apply(backend)));
        return context.registerService(
                        Servlet.class,
                        gate,
                        FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")))::unregister;
    }
}
