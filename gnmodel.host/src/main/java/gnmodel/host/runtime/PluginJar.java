package gnmodel.host.runtime;

import gnmodel.api.input.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** A whole bundle in memory, where later writes to its file cannot reach it. */
final class PluginJar {
    final Path file;
    final String name;
    private final Version version;
    private final byte[] bytes;

    /** Throws an InputException if the file is incomplete or no bundle. */
    PluginJar(Path file) {
        this.file = file;
        try (JarFile jar = new JarFile(file.toFile())) {
            name = symbolicName(jar.getManifest())
                    .orElseThrow(() ->
                            new InputException(file.toString(), "is no OSGi bundle, as it has no Bundle-SymbolicName"));
            version = version(jar.getManifest());
            bytes = Files.readAllBytes(file);
            // Reading an entry checks its CRC, which finds the holes in a copy that was sized in advance.
            try (ZipInputStream entries = new ZipInputStream(content())) {
                while (entries.getNextEntry() != null) {
                    entries.transferTo(OutputStream.nullOutputStream());
                }
            }
        } catch (IOException e) {
            throw new InputException(file.toString(), "is not a readable jar file", e);
        }
    }

    /** The manifest comes first, so even a half-copied jar tells which bundle it will be. */
    static Optional<String> nameSoFar(Path file) {
        try (InputStream in = Files.newInputStream(file);
                JarInputStream jar = new JarInputStream(in, false)) {
            return symbolicName(jar.getManifest());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> symbolicName(@Nullable Manifest manifest) {
        return Optional.ofNullable(manifest)
                .map(present -> present.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME))
                .map(header -> header.replaceFirst(";.*", "").strip());
    }

    private Version version(Manifest manifest) {
        try {
            return Version.parseVersion(manifest.getMainAttributes().getValue(Constants.BUNDLE_VERSION));
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), "cannot be installed; check its manifest", e);
        }
    }

    /** A framework holds only one bundle of a name and version. */
    boolean isVersionOf(Bundle bundle) {
        return name.equals(bundle.getSymbolicName()) && version.equals(bundle.getVersion());
    }

    InputStream content() {
        return new ByteArrayInputStream(bytes);
    }
}
