package gnmodel.api.io;

import gnmodel.api.Spectrum;
import gnmodel.api.qot.AmplifiedLink;
import java.util.Objects;

/** What a link file holds. */
public final class LinkFile {
    private final String name;
    private final AmplifiedLink link;
    private final Spectrum spectrum;

    private LinkFile(String name, AmplifiedLink link, Spectrum spectrum) {
        this.name = Objects.requireNonNull(name);
        this.link = Objects.requireNonNull(link);
        this.spectrum = Objects.requireNonNull(spectrum);
    }

    public static LinkFile of(String name, AmplifiedLink link, Spectrum spectrum) {
        return new LinkFile(name, link, spectrum);
    }

    /** The file's own name if it gives none. */
    public String name() {
        return name;
    }

    public AmplifiedLink link() {
        return link;
    }

    public Spectrum spectrum() {
        return spectrum;
    }
}
