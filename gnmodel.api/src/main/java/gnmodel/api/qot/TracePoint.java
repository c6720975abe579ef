package gnmodel.api.qot;

import org.osgi.annotation.versioning.ProviderType;

/** One channel at the output of one element. A span's nonlinear noise shows from its first fibre on. */
@ProviderType
public interface TracePoint {
    RouteElement element();

    double signalW();

    /** Amplifier noise alone. */
    double aseW();

    double nonlinearW();
}
