package org.piola.kernel.internal.paper;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.piola.kernel.internal.parallel.Crew;

/**
 * Measures how much memory each thread can sweep at the speed of a cache, with all of them at work. Cache sizes as
 * reported are missing or wrong in many virtual machines, and do not say who else is using the cache.
 */
final class CacheProbe {
    static final int SMALLEST = 1 << 19;
    static final int LARGEST = 1 << 24;

    /** A last-level cache keeps well over this share of the best rate, and memory well under it. */
    private static final double SHARE_OF_BEST = 0.5;

    private static final int PASSES = 5;
    private static final Map<Integer, Integer> BYTES_BY_THREADS = new ConcurrentHashMap<>();

    private CacheProbe() {}

    static int bytesPerThread(Crew crew) {
        return BYTES_BY_THREADS.computeIfAbsent(crew.size(), threads -> measure(crew));
    }

    private static int measure(Crew crew) {
        List<long[]> buffers = crew.map(crew.size(), () -> worker -> new long[LARGEST / Long.BYTES]);
        double best = 0;
        int fitting = SMALLEST;
        for (int bytes = SMALLEST; bytes <= LARGEST; bytes *= 2) {
            int length = bytes / Long.BYTES;
            double rate = crew.map(crew.size(), () -> worker -> rate(buffers.get(worker), length)).stream()
                    .mapToDouble(Double::doubleValue)
                    .average()
                    .orElseThrow();
            best = Math.max(best, rate);
            fitting = rate >= SHARE_OF_BEST * best ? bytes : fitting;
        }
        return fitting;
    }

    /** Moving a buffer along itself reads and writes every line, as a step does, and needs no JIT. */
    private static double rate(long[] buffer, int length) {
        int piece = 512;
        long least = Long.MAX_VALUE;
        for (int pass = 0; pass < PASSES; pass++) {
            long start = System.nanoTime();
            System.arraycopy(buffer, piece, buffer, 0, length - piece);
            least = Math.min(least, System.nanoTime() - start);
        }
        return (double) length / Math.max(1, least);
    }
}
