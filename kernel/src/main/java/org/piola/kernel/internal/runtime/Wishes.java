package org.piola.kernel.internal.runtime;

import java.util.OptionalInt;

/**
 * What is settled about an execution before it is tuned. An empty setting is left to the {@link Tuning}.
 *
 * @param ranks the processes that share the rows
 * @param cores that this process may use
 */
public record Wishes(
        OptionalInt threads, OptionalInt depth, OptionalInt tileWidth, OptionalInt lanes, int ranks, int cores) {
    public Wishes withDepth(int steps) {
        return new Wishes(threads, OptionalInt.of(steps), tileWidth, lanes, ranks, cores);
    }
}
