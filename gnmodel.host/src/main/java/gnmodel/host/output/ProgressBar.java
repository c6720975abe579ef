package gnmodel.host.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.DoubleConsumer;

/** A bar on a terminal, drawn once a job has proved slow and wiped when it ends. It may be moved from any thread. */
public final class ProgressBar implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 40;

    private final PrintWriter terminal;
    private final long visibleFromNanos;
    private int percent = -1;

    public ProgressBar(PrintWriter terminal, Duration patience) {
        this.terminal = terminal;
        this.visibleFromNanos = System.nanoTime() + patience.toNanos();
    }

    @Override
    public synchronized void accept(double fraction) {
        int now = (int) Math.max(0, Math.min(100, 100 * fraction));
        if (now != percent && System.nanoTime() - visibleFromNanos >= 0) {
            percent = now;
            int filled = now * WIDTH / 100;
            terminal.append("\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + now + "%  ")
                    .flush();
        }
    }

    /** Wipes the bar; it comes back if it is moved again. */
    @Override
    public synchronized void close() {
        if (percent >= 0) {
            percent = -1;
            terminal.append("\r" + " ".repeat(WIDTH + 9) + "\r").flush();
        }
    }
}
