package org.piola.kernel.internal.parallel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.YieldingIdleStrategy;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.model.ModelException;

/**
 * A fixed set of workers; the calling thread is worker 0. Each keeps its thread for life, so the
 * memory that it first touches stays near it, and handing out a task allocates nothing.
 */
public final class Crew implements AutoCloseable {
    /** Waking a parked thread takes longer than a block of steps on a small grid, so stay awake for this long. */
    private static final long AWAKE_NANOS = 300_000;

    private static final IdleStrategy AWAKE = YieldingIdleStrategy.INSTANCE;

    private final int size;

    private final AtomicReferenceArray<@Nullable Thread> threads;
    private final AtomicReferenceArray<@Nullable Throwable> failures;
    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger round = new AtomicInteger();
    private volatile IntConsumer task = worker -> {};
    private volatile boolean closed;

    /**
     * Starts the threads.
     *
     * @throws ModelException if the system will not start so many
     */
    public Crew(int size) {
        this(size, Thread::new);
    }

    Crew(int size, ThreadFactory factory) {
        this.size = size;
        threads = new AtomicReferenceArray<>(size);
        failures = new AtomicReferenceArray<>(size);
        for (int worker = 1; worker < size; worker++) {
            int index = worker;
            Thread helper = factory.newThread(() -> serve(index));
            helper.setName("piola-worker-" + worker);
            helper.setDaemon(true);
            try {
                helper.start();
            } catch (OutOfMemoryError noMoreThreads) {
                close();
                throw new ModelException(
                        List.of(
                                new ModelException.Problem(
                                        ModelException.Part.EXECUTION,
                                        0,
                                        "asks for " + size + " threads, but the system would start only " + worker,
                                        "use at most " + Math.max(1, worker / 2)
                                                + " with --threads, which leaves some for Java itself, or raise the limit on processes")));
            }
            threads.set(worker, helper);
        }
    }

    public int size() {
        return size;
    }

    /** Runs a task once on every worker, waits for them all, and rethrows the failure of the lowest one. */
    public void run(IntConsumer work) {
        if (size == 1) {
            work.accept(0);
            return;
        }
        threads.set(0, Thread.currentThread());
        task = work;
        busy.set(size);
        round.incrementAndGet();
        wakeHelpers();
        perform(0);
        for (long since = System.nanoTime(); busy.get() > 0; ) {
            idle(since);
        }
        rethrowFailure();
    }

    /** Does something for each index, in bands of neighbouring indices. */
    public void forEach(int count, IntConsumer action) {
        run(worker -> {
            for (int index = start(count, worker), end = start(count, worker + 1); index < end; index++) {
                action.accept(index);
            }
        });
    }

    private int start(int count, int worker) {
        return (int) ((long) count * worker / size);
    }

    /** Computes a result for each index, in bands of neighbouring indices. Each worker makes its own function. */
    public <T> List<T> map(int count, Supplier<IntFunction<T>> perWorker) {
        List<List<T>> bands = new ArrayList<>(Collections.nCopies(size, List.of()));
        run(worker -> bands.set(
                worker,
                IntStream.range(start(count, worker), start(count, worker + 1))
                        .mapToObj(perWorker.get())
                        .toList()));
        return bands.stream().flatMap(List::stream).toList();
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers();
        // Until they have ended, they count against any limit on threads.
        for (int worker = 1; worker < size; worker++) {
            Thread helper = threads.get(worker);
            try {
                if (helper != null) {
                    helper.join();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void serve(int worker) {
        for (int done = 0; ; done++) {
            for (long since = System.nanoTime(); round.get() == done && !closed; ) {
                idle(since);
            }
            if (closed) {
                return;
            }
            perform(worker);
        }
    }

    private void perform(int worker) {
        try {
            task.accept(worker);
        } catch (RuntimeException | Error failure) {
            failures.set(worker, failure);
        } finally {
            if (busy.decrementAndGet() == 0 && worker != 0) {
                LockSupport.unpark(threads.get(0));
            }
        }
    }

    private void rethrowFailure() {
        Throwable first = null;
        for (int worker = size - 1; worker >= 0; worker--) {
            Throwable failure = failures.getAndSet(worker, null);
            first = failure == null ? first : failure;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        } else if (first instanceof Error error) {
            throw error;
        }
    }

    private void wakeHelpers() {
        for (int worker = 1; worker < size; worker++) {
            LockSupport.unpark(threads.get(worker));
        }
    }

    private static void idle(long since) {
        if (System.nanoTime() - since < AWAKE_NANOS) {
            AWAKE.idle();
        } else {
            LockSupport.park();
        }
    }
}
