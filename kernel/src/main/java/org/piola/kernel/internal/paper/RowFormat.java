package org.piola.kernel.internal.paper;

import java.util.Map;
import org.agrona.BitUtil;
import org.piola.kernel.internal.codegen.LoopTarget;
import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.layout.Direction;

/**
 * How the rows of a grid lie in memory, and so what their programs are compiled for.
 *
 * @param stride the distance between planes: an odd number of cache lines, with room for a node past each end
 */
record RowFormat(int stride, Precision precision) {
    static final Direction EAST = Direction.of(0, 1, PaperLattice.DIMENSIONS);
    static final Direction WEST = EAST.opposite();

    /** See {@link LoopTarget}. Populations that move along a row stay in it. */
    private static final Map<Integer, Integer> SHARED_ARRAYS = Map.of(
            StreamIds.arrived(EAST), StreamIds.OWN,
            StreamIds.arrived(WEST), StreamIds.OWN,
            StreamIds.next(EAST), StreamIds.OWN,
            StreamIds.next(WEST), StreamIds.OWN);

    /** Memory is estimated for grids that are far too wide to run, so the width is kept from overflowing. */
    static RowFormat of(int width, Precision precision) {
        int line = Values.perCacheLine(precision);
        return new RowFormat((BitUtil.align(Math.min(width, 1 << 30) + 2, line) / line | 1) * line, precision);
    }

    double planeBytes() {
        return (double) precision.bytes * stride;
    }

    Scratch scratch(int planes) {
        return new Scratch(precision, stride, planes);
    }

    Scratch doubles(int planes) {
        return new Scratch(Precision.DOUBLE, stride, planes);
    }

    /** Returns the target for arithmetic in the store's precision, on vectors as wide as some number of doubles. */
    LoopTarget working(int doubleLanes) {
        return target(precision, doubleLanes == 1 ? 1 : doubleLanes * Double.BYTES / precision.bytes);
    }

    /** Returns the target for arithmetic in doubles. It is scalar if the store holds floats. */
    LoopTarget exact(int doubleLanes) {
        return target(Precision.DOUBLE, precision == Precision.DOUBLE ? doubleLanes : 1);
    }

    private LoopTarget target(Precision arithmetic, int lanes) {
        int floatStreams = precision == Precision.DOUBLE ? 0 : (1 << StreamIds.GIVEN) - 1;
        return new LoopTarget(arithmetic, floatStreams, SHARED_ARRAYS, lanes, stride);
    }
}
