package gnmodel.host.cli;

import gnmodel.api.io.Source;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How to make a network of a topology. */
public final class DesignOptions {
    @Mixin
    public LibraryOptions libraries;

    @Option(names = "--as-built", description = "Take the network as written, with no design.")
    boolean asBuilt;

    @Option(names = "--no-insert", description = "Set gains, but cut no fibre and add no amplifier.")
    boolean noInsert;

    /** A network that is ready to carry light. */
    public Network load(Session session, Source topology) {
        NetworkPlanner planner = session.service(NetworkPlanner.class);
        Network network = libraries.read(session, topology);
        return asBuilt ? network : session.take(noInsert ? planner.designSettings(network) : planner.design(network));
    }

    /** Whether any option about design was given. */
    public boolean isSet() {
        return asBuilt || noInsert;
    }
}
