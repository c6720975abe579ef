package gnmodel.host.output;

import gnmodel.api.input.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** The file changes only once the content has been written without an exception. */
    public static void write(Path file, Consumer<PrintWriter> content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file.toString(), "is a folder, not a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, content, StandardOpenOption.WRITE);
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (NoSuchFileException e) {
            throw new InputException(file.toString(), "cannot be written, since its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file.toString(), "may not be written", e);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(file + ": cannot be written: " + e.getMessage(), e));
        }
    }

    private static void replace(Path target, Consumer<PrintWriter> content) throws IOException {
        Path draft = target.resolveSibling(
                ".gnmodel-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            fill(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void fill(Path file, Consumer<PrintWriter> content, OpenOption option) throws IOException {
        try (PrintWriter writer = new PrintWriter(Files.newOutputStream(file, option), false, StandardCharsets.UTF_8)) {
            content.accept(writer);
            if (writer.checkError()) {
                throw new IOException("the disk may be full");
            }
        }
    }
}
