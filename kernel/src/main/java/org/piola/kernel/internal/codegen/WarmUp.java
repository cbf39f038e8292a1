package org.piola.kernel.internal.codegen;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.piola.kernel.internal.expr.Precision;

/**
 * Takes vector loops through the JIT on a background thread, on dummy data. Until it is compiled a vector loop is fifty
 * times slower than its scalar twin, so the twin does the real work meanwhile.
 */
final class WarmUp {
    private static final int VECTORS_PER_CALL = 4;

    /** Enough for HotSpot to start compiling. After them, a round now and then shows whether it has finished. */
    private static final int TRAINING_ROUNDS = 120;

    private static final long PAUSE_NANOS = 4_000_000;

    /** Compiled, an operation takes under a nanosecond, and interpreted over ten. */
    private static final double NANOS_PER_COMPILED_OPERATION = 3;

    /** It is generous, since the JIT is slow on a busy machine. */
    private static final long MOST_NANOS = 90_000_000_000L;

    /** Once one loop has failed to compile, the rest are not tried: they would only take a core from the run. */
    private static volatile boolean givenUp;

    private static final Map<LoopShape, CompletableFuture<Boolean>> LOOPS = new ConcurrentHashMap<>();
    private static final Executor TRAINER =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
                Thread thread = new Thread(task, "piola-warm-up");
                thread.setDaemon(true);
                return thread;
            });

    private WarmUp() {}

    /** Returns true once the loop is fast, or false if it never is. */
    static CompletableFuture<Boolean> start(LoopShape shape) {
        try {
            return LOOPS.computeIfAbsent(shape, fresh -> CompletableFuture.supplyAsync(() -> train(fresh), TRAINER));
        } catch (OutOfMemoryError noMoreThreads) {
            return LOOPS.computeIfAbsent(shape, fresh -> CompletableFuture.completedFuture(train(fresh)));
        }
    }

    static boolean hasStarted(LoopShape shape) {
        return LOOPS.containsKey(shape);
    }

    static boolean hasStartedAny() {
        return !LOOPS.isEmpty();
    }

    private static boolean train(LoopShape shape) {
        if (givenUp) {
            return false;
        }
        LoopTarget target = shape.target();
        Loop loop = LoopClasses.get(shape);
        int nodes = VECTORS_PER_CALL * target.lanes();
        int planes = 1
                + shape.instructions().stream()
                        .mapToInt(Listing.Instruction::plane)
                        .max()
                        .orElse(0);
        Streams streams = new Streams(target.stride());
        int shift = shape.instructions().stream()
                .mapToInt(Listing.Instruction::shift)
                .max()
                .orElse(0);
        Values dummy = Values.of(target.arithmetic(), planes * (target.stride() + 1) + nodes + shift + 2);
        // Only uniform values can have another precision than a vector loop's.
        Values given = Values.of(Precision.DOUBLE, planes + 1);
        IntStream.range(0, Streams.COUNT)
                .forEach(stream ->
                        streams.point(stream, target.precisionOf(stream) == target.arithmetic() ? dummy : given, 1));
        double[] constants = new double[planes];
        int[] table = new int[nodes * target.chunking().columns()];
        double fastNanos = 200
                + NANOS_PER_COMPILED_OPERATION
                        * VECTORS_PER_CALL
                        * shape.instructions().size();
        IntConsumer runOn = count ->
                loop.run(streams.doubles, streams.floats, streams.offsets, streams.stride, constants, 0, count, table);
        long start = System.nanoTime();
        for (int round = 0; System.nanoTime() - start < MOST_NANOS; round++) {
            long before = System.nanoTime();
            runOn.accept(nodes);
            if (System.nanoTime() - before < fastNanos) {
                return true;
            }
            // HotSpot waits for thousands of calls, or more when it is busy. Empty ones count, and cost little.
            for (int empty = 0; empty < round; empty++) {
                runOn.accept(0);
            }
            if (round > TRAINING_ROUNDS) {
                LockSupport.parkNanos(PAUSE_NANOS);
                // This refills the caches, so that the timed call is not slow for that reason.
                runOn.accept(nodes);
            }
        }
        givenUp = true;
        VectorSupport.warn(
                "this JVM (" + System.getProperty("java.vm.name")
                        + ") has not compiled the Vector API to SIMD instructions; use HotSpot's C2 compiler, which is OpenJDK's default");
        return false;
    }
}
