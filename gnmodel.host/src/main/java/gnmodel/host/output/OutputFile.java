package gnmodel.host.output;

import gnmodel.api.input.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;

/** Writes a file whole or not at all. */
public final class OutputFile {
    private OutputFile() {}

    /** The file changes only once the content has been written without an exception. */
    public static void write(Path file, Consumer<PrintWriter> content) {
        writeBytes(file, out -> {
            PrintWriter writer = new PrintWriter(out, false, StandardCharsets.UTF_8);
            content.accept(writer);
            writer.flush();
        });
    }

    /** Likewise for content that is not text. */
    public static void writeBytes(Path file, Consumer<OutputStream> content) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(file.toString(), "is a folder, not a file");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, file, content);
            } else {
                try (Draft draft = new Draft(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath())) {
                    fill(file, draft.create(), content);
                    draft.publish();
                }
            }
        } catch (NoSuchFileException e) {
            throw new InputException(file.toString(), "cannot be written, since its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file.toString(), "may not be written", e);
        } catch (IOException e) {
            throw NamedStream.failure(file.toString(), e);
        }
    }

    private static void fill(Path name, Path file, Consumer<OutputStream> content) throws IOException {
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
            content.accept(new NamedStream(name.toString(), out));
        }
    }
}
