package gnmodel.host.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary file beside its target. It goes when it is closed, or when Ctrl-C ends the JVM before that. */
final class Draft implements AutoCloseable {
    private final Path target;
    private final Path file;
    private final Thread hook = new Thread(this::abandon, "gnmodel-draft");
    private boolean abandoned;

    Draft(Path target) {
        this.target = target;
        this.file = target.resolveSibling(
                ".gnmodel-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException ending) {
            abandoned = true;
        }
    }

    synchronized Path create() throws IOException {
        requireWanted();
        return Files.createFile(file);
    }

    /** Puts it in the target's place, with the target's permissions. */
    synchronized void publish() throws IOException {
        requireWanted();
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
        }
        Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    }

    private void requireWanted() {
        if (abandoned || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the command was interrupted");
        }
    }

    private synchronized void abandon() {
        abandoned = true;
        file.toFile().delete();
    }

    @Override
    public void close() {
        abandon();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ending) {
            // The hook finds nothing left to do.
        }
    }
}
