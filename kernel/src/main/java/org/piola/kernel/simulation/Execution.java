package org.piola.kernel.simulation;

import java.util.Optional;
import java.util.OptionalInt;
import org.piola.kernel.internal.ranks.Team;
import org.piola.kernel.internal.runtime.Wishes;

/** How the work is laid out on the machine. No setting here changes a bit of the results. Immutable. */
public final class Execution {
    private final OptionalInt threads;
    private final OptionalInt depth;
    private final OptionalInt tileWidth;
    private final OptionalInt lanes;
    private final Optional<Ranks> ranks;

    private Execution(
            OptionalInt threads, OptionalInt depth, OptionalInt tileWidth, OptionalInt lanes, Optional<Ranks> ranks) {
        this.threads = threads;
        this.depth = depth;
        this.tileWidth = tileWidth;
        this.lanes = lanes;
        this.ranks = ranks;
    }

    /** Returns the execution in which everything is chosen from the machine and the grid. */
    public static Execution automatic() {
        return new Execution(
                OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
    }

    /** Sets the number of threads. A grid with fewer rows, or in space fewer layers of them, uses one for each. */
    public Execution withThreads(int count) {
        return new Execution(between("threads", count, 1, 4096), depth, tileWidth, lanes, ranks);
    }

    /** Sets the number of steps per pass over memory. */
    public Execution withDepth(int steps) {
        return new Execution(threads, between("the depth", steps, 1, 256), tileWidth, lanes, ranks);
    }

    /** Sets the number of columns that are swept together. It is rounded up to a multiple of 8, or 16 in single precision. In space it sets the number of a layer's rows instead, and the compact lattice in a plane has no use for it. */
    public Execution withTileWidth(int columns) {
        return new Execution(threads, depth, between("the tile width", columns, 1, 1 << 30), lanes, ranks);
    }

    /**
     * Sets the doubles per instruction: 1 for the scalar path, or 2, 4 or 8. Single precision has twice the nodes in the
     * same vector. More than the CPU has is very slow. Vectors are
     * then used from the first step, without waiting for the JIT.
     */
    public Execution withLanes(int count) {
        if (Integer.bitCount(count) != 1) {
            throw new IllegalArgumentException("lanes must be 1, 2, 4 or 8, not " + count);
        }
        return new Execution(threads, depth, tileWidth, between("lanes", count, 1, 8), ranks);
    }

    /** Shares the rows among processes. The other settings are then those of each one. */
    public Execution across(Ranks team) {
        return new Execution(threads, depth, tileWidth, lanes, Optional.of(team));
    }

    public Optional<Ranks> ranks() {
        return ranks;
    }

    public OptionalInt threads() {
        return threads;
    }

    public OptionalInt depth() {
        return depth;
    }

    public OptionalInt tileWidth() {
        return tileWidth;
    }

    public OptionalInt lanes() {
        return lanes;
    }

    /** Returns the team, if there is more than this process in it. */
    Optional<Team> team() {
        return ranks.map(Ranks::team).filter(team -> team.count() > 1);
    }

    Wishes wishes() {
        return new Wishes(
                threads,
                depth,
                tileWidth,
                lanes,
                ranks.map(Ranks::count).orElse(1),
                ranks.map(own -> own.team().cores()).orElse(Runtime.getRuntime().availableProcessors()));
    }

    private static OptionalInt between(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", not " + value);
        }
        return OptionalInt.of(value);
    }
}
