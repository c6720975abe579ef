package gnmodel.host.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.FileSystemException;
import java.util.Objects;

/**
 * Wraps a stream without a buffer, which its owner closes. The first failure is unchecked, with a name and the cause, since a PrintWriter would swallow it. A pipe
 * whose reader has left is no failure of ours: that stays an IOException, and shows only in the writer's error flag.
 */
public final class NamedStream extends OutputStream {
    private final String name;
    private final OutputStream out;
    private boolean failed;

    public NamedStream(String name, OutputStream out) {
        this.name = name;
        this.out = out;
    }

    static UncheckedIOException failure(String name, IOException cause) {
        // The message of a FileSystemException would name the temporary file.
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return new UncheckedIOException(new IOException(
                name + ": cannot be written: " + Objects.requireNonNullElse(reason, "the system gives no reason"),
                cause));
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (failed) {
            throw new IOException("an earlier write failed");
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            failed = true;
            if (isClosedPipe(e)) {
                throw e;
            }
            throw failure(name, e);
        }
    }

    /** Java tells the cause only in the user's language, so this breaks a pipe of its own and compares the words. */
    private static boolean isClosedPipe(IOException fault) {
        String message = String.valueOf(fault.getMessage());
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException broken) {
            if (message.equals(broken.getMessage())) {
                return true;
            }
        }
        return message.contains("pipe");
    }
}
