package gnmodel.host.cli;

import gnmodel.api.Spectrum;
import gnmodel.api.io.Formats;
import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.network.Planning;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A topology file, and how to make a network of it. */
final class NetworkOptions {

    @Parameters(
            index = "0",
            paramLabel = "TOPOLOGY",
            description = "A network in GNPy's JSON, or a bundle that holds one.")
    Path file;

    @Mixin
    DesignOptions design;

    @Option(
            names = "--spectrum",
            paramLabel = "FILE",
            description = "The channels to launch, in place of the library's full load.")
    @Nullable
    Path spectrum;

    private @Nullable Source source;

    /** The topology's file, read once since it may be a pipe and hold more. */
    Source source() {
        if (source == null) {
            source = Source.of(file).buffered();
        }
        return source;
    }

    Network load(Session session) {
        return design.load(session, source());
    }

    Planning open(Session session) {
        return session.service(NetworkPlanner.class).open(load(session), session.estimator());
    }

    Spectrum spectrum(Session session, Equipment equipment) {
        return spectrum == null
                ? equipment.load().spectrum()
                : session.take(session.service(Formats.class).readSpectrum(Source.of(spectrum)));
    }
}
