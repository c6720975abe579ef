package gnmodel.host.runtime;

import java.io.OutputStream;
import java.io.PrintStream;

/** Interrupts the command of the thread that made it, but never while that prints: Gogo's streams are channels, which an interrupt closes for good. */
final class Cancellation {
    private final Thread thread = Thread.currentThread();
    private boolean cancelled;
    private boolean ended;

    synchronized void cancel() {
        if (!ended) {
            cancelled = true;
            thread.interrupt();
        }
    }

    /** Gives the thread back to Gogo without our interrupt. */
    synchronized void end() {
        ended = true;
        if (cancelled) {
            Thread.interrupted();
        }
    }

    OutputStream shielded(PrintStream stream) {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                print(stream, bytes, offset, length);
            }
        };
    }

    private synchronized void print(PrintStream stream, byte[] bytes, int offset, int length) {
        boolean interrupted = Thread.interrupted();
        stream.write(bytes, offset, length);
        stream.flush();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
