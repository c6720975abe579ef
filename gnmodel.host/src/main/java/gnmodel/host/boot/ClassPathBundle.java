package gnmodel.host.boot;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;

/** A bundle whose jar is on the class path. Only for such classes does the JVM archive lambdas too. */
final class ClassPathBundle implements ConnectModule, ConnectContent {
    private final Path file;
    private volatile @Nullable ZipFile jar;

    ClassPathBundle(Path file) {
        this.file = file;
    }

    @Override
    public ConnectContent getContent() {
        return this;
    }

    @Override
    public void open() throws IOException {
        jar = new ZipFile(file.toFile());
    }

    @Override
    public void close() throws IOException {
        jar().close();
    }

    /** None, so the framework reads the manifest. */
    @Override
    public Optional<Map<String, String>> getHeaders() {
        return Optional.empty();
    }

    @Override
    public Optional<ClassLoader> getClassLoader() {
        return Optional.of(ClassLoader.getSystemClassLoader());
    }

    @Override
    public Iterable<String> getEntries() {
        return jar().stream().map(ZipEntry::getName).toList();
    }

    @Override
    public Optional<ConnectEntry> getEntry(String path) {
        return Optional.ofNullable(jar().getEntry(path)).map(entry -> new Entry(jar(), entry, file));
    }

    private ZipFile jar() {
        return Objects.requireNonNull(jar, "the bundle is not open");
    }

    private record Entry(ZipFile jar, ZipEntry entry, Path file) implements ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        /** That of the jar, since an entry's own would need the time zones loaded. */
        @Override
        public long getLastModified() {
            return file.toFile().lastModified();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
