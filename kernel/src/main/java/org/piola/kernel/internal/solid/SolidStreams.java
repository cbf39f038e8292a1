package org.piola.kernel.internal.solid;

import java.util.Map;
import org.piola.kernel.internal.codegen.Chunking;
import org.piola.kernel.internal.codegen.LoopTarget;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.RowOrder;

/**
 * The streams through which a solid's programs reach a layer, and the columns of the table that says where each chunk and
 * its neighbours are.
 *
 * @param chunk the slots in a chunk
 */
public record SolidStreams(RowOrder order, int chunk) {
    public static final int STATE = 0;
    public static final int STATE_NEXT_ROW = 1;
    public static final int STATE_ABOVE = 2;
    public static final int WORK = 3;
    public static final int WORK_LAST_ROW = 4;
    public static final int WORK_NEXT_ROW = 5;
    public static final int WORK_BELOW = 6;
    public static final int WORK_ABOVE = 7;

    /** The work again, for the planes that all components share. The streams before it move on with the component. */
    public static final int CELL = 8;

    /** The tables of a chunk: of its cells' shapes or its faces' masses, and of one of its materials. */
    public static final int SHAPE = 9;

    public static final int MATTER = 10;

    /** What is given to a layer's cells, or measured in them. */
    public static final int SCRATCH = 11;

    /** What passes between the passes of one program. */
    public static final int SPARE = 12;

    /** These two hold doubles in any precision: what the whole step is given, and the fields that are read out. */
    public static final int GIVEN = 13;

    public static final int FIELDS = 14;

    /** From the row of the component in hand. See {@link Solid}. */
    public static final int MEAN_GRADIENT = 15;

    /** In the order of a line of the table. */
    static final int COLUMNS = 7;

    private static final Map<Integer, Integer> COLUMN_OF_STREAM = Map.ofEntries(
            Map.entry(STATE, 0),
            Map.entry(WORK, 0),
            Map.entry(CELL, 0),
            Map.entry(SCRATCH, 0),
            Map.entry(FIELDS, 0),
            Map.entry(WORK_LAST_ROW, 1),
            Map.entry(STATE_NEXT_ROW, 2),
            Map.entry(WORK_NEXT_ROW, 2),
            Map.entry(WORK_BELOW, 3),
            Map.entry(STATE_ABOVE, 4),
            Map.entry(WORK_ABOVE, 4),
            Map.entry(SHAPE, 5),
            Map.entry(MATTER, 6));

    /** A chunk is one vector, but never under four slots, so that sums can be taken four at a time in a fixed order. */
    public static SolidStreams of(Solid solid, int doubleLanes) {
        return new SolidStreams(solid.order(), Math.max(4, lanes(solid.precision(), doubleLanes)));
    }

    /** Returns what a listing calls a stream of the step. */
    public static String name(int stream) {
        return switch (stream) {
            case STATE -> "state";
            case STATE_NEXT_ROW -> "stateNextRow";
            case STATE_ABOVE -> "stateAbove";
            case WORK -> "work";
            case WORK_LAST_ROW -> "workLastRow";
            case WORK_NEXT_ROW -> "workNextRow";
            case WORK_BELOW -> "workBelow";
            case WORK_ABOVE -> "workAbove";
            case CELL -> "cell";
            case SHAPE -> "shape";
            case MATTER -> "matter";
            case SCRATCH -> "scratch";
            case SPARE -> "spare";
            case GIVEN -> "given";
            case MEAN_GRADIENT -> "meanGradient";
            default -> "stream" + stream;
        };
    }

    public static int lanes(Precision precision, int doubleLanes) {
        return doubleLanes == 1 ? 1 : doubleLanes * Double.BYTES / precision.bytes;
    }

    /** Returns the target for some arithmetic on a store of some precision. */
    public LoopTarget target(Precision stored, Precision arithmetic, int lanes, int stride) {
        return new LoopTarget(
                arithmetic,
                stored == Precision.DOUBLE ? 0 : ~(1 << GIVEN | 1 << FIELDS),
                Map.of(STATE_NEXT_ROW, STATE, WORK_LAST_ROW, WORK, WORK_NEXT_ROW, WORK, CELL, WORK, MATTER, SHAPE),
                lanes,
                stride,
                new Chunking(chunk, COLUMNS, COLUMN_OF_STREAM));
    }

    public static Expr state(int plane) {
        return Expr.load(STATE, plane);
    }

    public static Expr work(int plane) {
        return Expr.load(WORK, plane);
    }

    /** Returns a plane of the state in the next slot along an axis. */
    public Expr stateAhead(int axis, int plane) {
        return axis == order.along()
                ? Expr.load(STATE, plane, 1)
                : Expr.load(axis == order.through() ? STATE_ABOVE : STATE_NEXT_ROW, plane);
    }

    public Expr workBeyond(Direction side, int plane) {
        if (order.isAlongRows(side)) {
            return Expr.load(WORK, plane, side.sign());
        }
        boolean forwards = side.sign() > 0;
        return side.axis() == order.through()
                ? Expr.load(forwards ? WORK_ABOVE : WORK_BELOW, plane)
                : Expr.load(forwards ? WORK_NEXT_ROW : WORK_LAST_ROW, plane);
    }

    /** Returns an entry of a chunk's table, whose entries lie one after another. */
    Expr tabled(int stream, int entry) {
        return Expr.load(stream, 0, entry * chunk);
    }
}
