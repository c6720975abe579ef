package gnmodel.impl.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Spreads independent tasks over the cores, and stops them on an interrupt. */
public final class Work {
    /** The Metatype description of the {@code threads} setting. */
    public static final String THREADS_HELP = "The most threads that one evaluation uses; 0 for one per core";

    private static final long WORTH_THREADS_NANOS = 3_000_000;

    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final List<Thread> helpers = new ArrayList<>();

    private Work(int count) {
        this.count = count;
    }

    /** The thread count that a {@code threads} setting stands for. */
    public static int threads(int setting) {
        return Settings.count("threads", setting, 0, 1024) == 0
                ? Runtime.getRuntime().availableProcessors()
                : setting;
    }

    /** Throws if this thread is interrupted, and leaves it so. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the evaluation was interrupted");
        }
    }

    /**
     * Runs tasks 0 to count − 1, each thread with a worker of its own. Further threads start once the job has proved
     * long, and all have ended on return: a pool would outlive an updated bundle.
     */
    public static void forEach(int count, int threads, Supplier<IntConsumer> workers) {
        new Work(count).run(threads, workers, WORTH_THREADS_NANOS);
    }

    /** Like {@link #forEach}, for tasks that are each known to be long. */
    public static void forEachLong(int count, int threads, Supplier<IntConsumer> workers) {
        new Work(count).run(threads, workers, -1);
    }

    private void run(int threads, Supplier<IntConsumer> workers, long patienceNanos) {
        long start = System.nanoTime();
        try {
            IntConsumer worker = workers.get();
            for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                checkInterrupt();
                if (threads > 1 && helpers.isEmpty() && System.nanoTime() - start > patienceNanos) {
                    startHelpers(Math.min(threads, count - task) - 1, workers);
                }
                worker.accept(task);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
            helpers.forEach(Thread::interrupt);
        }
        awaitHelpers();
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    private void startHelpers(int number, Supplier<IntConsumer> workers) {
        for (int i = 0; i < number; i++) {
            Thread helper = new Thread(() -> help(workers), "gnmodel-worker");
            helper.setDaemon(true);
            helpers.add(helper);
            helper.start();
        }
    }

    private void help(Supplier<IntConsumer> workers) {
        try {
            IntConsumer worker = workers.get();
            for (int task = next.getAndIncrement(); task < count; task = next.getAndIncrement()) {
                worker.accept(task);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private void fail(Throwable cause) {
        failure.compareAndSet(null, cause);
        next.set(count);
    }

    private void awaitHelpers() {
        boolean interrupted = false;
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    fail(new CancellationException("the evaluation was interrupted"));
                    helpers.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
