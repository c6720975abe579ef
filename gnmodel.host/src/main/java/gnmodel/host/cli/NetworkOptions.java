package gnmodel.host.cli;

import gnmodel.api.Spectrum;
import gnmodel.api.input.InputException;
import gnmodel.api.input.Quantity;
import gnmodel.api.io.Formats;
import gnmodel.api.io.LinkFile;
import gnmodel.api.io.Source;
import gnmodel.api.network.Equipment;
import gnmodel.api.network.Network;
import gnmodel.api.network.NetworkPlanner;
import gnmodel.api.network.Planning;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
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

    @Option(
            names = "--transceiver-snr",
            paramLabel = "DB",
            description = "The back-to-back SNR of those channels' transceivers.")
    @Nullable
    Double transceiverSnrDb;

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

    /** The link, for a command that takes either kind of file. */
    Optional<LinkFile> asLink(Session session) {
        Formats formats = session.service(Formats.class);
        if (!formats.isLink(source())) {
            return Optional.empty();
        }
        LibraryOptions libraries = design.libraries;
        if (design.isSet()
                || !libraries.equipment.isEmpty()
                || !libraries.configs.isEmpty()
                || Stream.of(spectrum, libraries.simulation, libraries.segments, libraries.powerDbm)
                        .anyMatch(Objects::nonNull)) {
            throw new InputException(file.toString(), "is a link file, and so takes none of a network's options");
        }
        LinkFile link = session.take(formats.readLink(source()));
        return Optional.of(LinkFile.of(link.name(), link.link(), withTransceivers(link.spectrum())));
    }

    Spectrum spectrum(Session session, Equipment equipment) {
        return withTransceivers(given(session, equipment));
    }

    private Spectrum withTransceivers(Spectrum channels) {
        if (transceiverSnrDb == null) {
            return channels;
        }
        double db = Quantity.of(0, 100, "dB").check("--transceiver-snr", transceiverSnrDb);
        return channels.withEachChannel(channel -> channel.transceiverSnrDb(db));
    }

    private Spectrum given(Session session, Equipment equipment) {
        return spectrum == null
                ? equipment.load().spectrum()
                : session.take(session.service(Formats.class).readSpectrum(Source.of(spectrum)));
    }
}
