package gnmodel.web.http;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Tells a client of a computation's progress, as a line of JSON now and then. Writing also shows when the client has gone, which cancels the computation.
 */
final class Feed {
    static final String TYPE = "application/x-ndjson";

    private static final long PULSE_MILLIS = 200;

    /** An empty one ends them. A slow reader holds the computation back, so the memory stays flat. */
    private final BlockingQueue<Optional<Content>> parts = new ArrayBlockingQueue<>(4);

    private volatile double done;
    private volatile String model = "";
    private volatile boolean abandoned;

    void started(String modelHeader) {
        model = modelHeader;
    }

    void progress(double fraction) {
        done = Double.isFinite(fraction) ? Math.max(0, Math.min(fraction, 1)) : done;
    }

    /** Sends a part of the answer ahead. */
    void part(Map<String, Object> values) {
        Map<String, Object> line = new LinkedHashMap<>(Map.of("progress", done));
        line.putAll(values);
        put(Optional.of(Content.json(line)));
    }

    boolean isAbandoned() {
        return abandoned;
    }

    /** Returns once the job has ended, whatever becomes of the client. A quick job sends nothing ahead, and so keeps its status. */
    Reply follow(Supplier<Reply> job, HttpServletResponse response) throws IOException {
        FutureTask<Reply> task = new FutureTask<>(() -> {
            try {
                return job.get();
            } finally {
                if (!abandoned) {
                    put(Optional.empty());
                }
            }
        });
        Thread worker = new Thread(task, "gnmodel-request");
        worker.setDaemon(true);
        worker.start();
        try {
            relay(response, task);
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IOException("the computation was ended", e);
        } finally {
            abandoned = !task.isDone();
            worker.interrupt();
            await(worker);
        }
    }

    private void relay(HttpServletResponse response, Future<Reply> task) throws IOException, InterruptedException {
        while (!task.isDone() || !parts.isEmpty()) {
            Optional<Content> next = parts.poll(PULSE_MILLIS, TimeUnit.MILLISECONDS);
            if (next != null && next.isEmpty()) {
                return;
            }
            if (!model.isEmpty()) {
                if (!response.isCommitted()) {
                    response.setContentType(TYPE);
                    response.setHeader(Exchange.MODEL_HEADER, Reply.printable(model));
                }
                response.getOutputStream()
                        .write((next == null ? Content.json(Map.of("progress", done)) : next.get()).bytes);
                response.getOutputStream().write('\n');
                response.flushBuffer();
            }
        }
    }

    private void put(Optional<Content> part) {
        try {
            parts.put(part);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the client has gone");
        }
    }

    /** The job's permit must not be given to another while it still runs. */
    private static void await(Thread worker) {
        try {
            worker.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
