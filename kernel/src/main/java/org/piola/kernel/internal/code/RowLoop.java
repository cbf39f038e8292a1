package org.piola.kernel.internal.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled program: whole aligned vectors in the middle of a span, and the scalar twin at its ends. */
public final class RowLoop {
    private final List<Listing.Instruction> instructions;
    private final double[] constants;
    private final int lanes;
    private final Loop scalar;

    // Threads may race on these two. That only moves the switch, and both paths give the same bits.
    private @Nullable Loop vector;
    private long scalarNodesLeft;

    RowLoop(Listing listing, int lanes, long scalarNodes) {
        instructions = listing.instructions();
        constants = listing.constants();
        this.lanes = lanes;
        scalar = LoopClasses.get(instructions, 1);
        scalarNodesLeft = scalarNodes;
    }

    /** Runs the nodes {@code from <= x < to}, and returns whether they all met the program's requirements. */
    public boolean run(Streams streams, int from, int to) {
        int first = (from + lanes - 1) & -lanes;
        int last = to & -lanes;
        Loop middle = first < last ? middle(last - first) : null;
        if (middle == null) {
            return run(scalar, streams, from, to) == 0;
        }
        double failures = run(middle, streams, first, last);
        if (from < first) {
            failures += run(scalar, streams, from, first);
        }
        if (last < to) {
            failures += run(scalar, streams, last, to);
        }
        return failures == 0;
    }

    private @Nullable Loop middle(int nodes) {
        Loop loop = vector;
        if (loop == null && (scalarNodesLeft -= nodes) < 0) {
            loop = LoopClasses.get(instructions, lanes);
            vector = loop;
        }
        return loop;
    }

    private double run(Loop loop, Streams streams, int from, int to) {
        return loop.run(streams.arrays, streams.offsets, streams.stride, constants, from, to);
    }
}
