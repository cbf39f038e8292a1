package org.piola.kernel.internal.solid;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.fit.Fit;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Revolution;

/**
 * The shape of a cell as its programs see it: from a table, or as constants that fold away in a chunk of plain cells.
 * Either way a plain cell gets the same bits. An empty cell's table is all zeros.
 *
 * <p>The faces enter through {@code 2D - 1} differences. The first D are across each pair of opposite faces, and the rest
 * are the sum of each pair less that of the last.
 */
public final class Shapes {
    /** Two for each face, and the radius. */
    private static final int HOOP_ENTRIES = 9;

    private final int dimensions;
    private final List<Expr> entries;
    private final boolean hasBorders;
    private final boolean isRevolved;

    private Shapes(Solid solid, IntFunction<Expr> entry) {
        dimensions = solid.dimensions();
        hasBorders = hasBorders(solid);
        isRevolved = solid.model().isAxisymmetric();
        entries = Expr.list(size(solid), entry);
    }

    public static Shapes of(Solid solid, SolidStreams streams, boolean isPlain) {
        // Only the entries that change with the radius differ between these two.
        double[] plain = plainTable(solid, 0);
        double[] next = plainTable(solid, 1);
        return new Shapes(
                solid,
                entry -> isPlain && plain[entry] == next[entry]
                        ? Expr.of(plain[entry])
                        : streams.tabled(SolidStreams.SHAPE, entry));
    }

    static double[] plainTable(Solid solid, int x) {
        return table(
                solid,
                Place.of(solid.dimensions(), axis -> x),
                CellShape.plain(solid.dimensions()),
                false,
                side -> true);
    }

    public static int size(Solid solid) {
        int dimensions = solid.dimensions();
        return (3 * dimensions - 1) * dimensions
                + 3
                + (hasBorders(solid) ? 2 * dimensions : 0)
                + (solid.model().isAxisymmetric() ? HOOP_ENTRIES : 0);
    }

    /** Returns the table of one cell, which has a hinge on some of its sides. */
    static double[] table(Solid solid, Place cell, CellShape shape, boolean isMoved, Predicate<Direction> isHinged) {
        int size = solid.dimensions();
        DoubleStream.Builder table = DoubleStream.builder();
        for (int entry = 0; entry < (2 * size - 1) * size; entry++) {
            int pair = entry / size % size;
            double behind = shape.slope(pair + size, entry % size);
            table.add((shape.slope(pair, entry % size) + (entry < size * size ? -behind : behind)) / 2);
        }
        for (int entry = 0; entry < (size - 1) * size; entry++) {
            table.add(shape.skew(entry / size, entry % size) - shape.skew(size - 1, entry % size));
        }
        Revolution revolution = solid.revolution();
        double x = cell.get(0);
        double weight = solid.weight(cell, shape);
        double quickness = revolution.isOn() ? revolution.quickness(x + shape.centroid()) : 1;
        table.add(shape.volume() * weight)
                .add(1)
                .add(quickness * (isMoved ? 1 / (Fit.SHARE_OF_STEP * Fit.SHARE_OF_STEP) : 1));
        IntStream.range(0, size).forEach(axis -> table.add(shape.middle(axis)));
        if (hasBorders(solid)) {
            Direction.all(size)
                    .forEach(side -> table.add(isHinged.test(side) ? revolution.weight(x + side.along(0) / 2.0) : 0));
        }
        if (revolution.isOn()) {
            for (int entry = 0; entry < HOOP_ENTRIES - 1; entry++) {
                table.add((revolution.weight(x + shape.centre(entry / 2, 0)) / weight - 1)
                                * shape.slope(entry / 2, entry % 2)
                        + 0.0);
            }
            table.add(revolution.weight(x));
        }
        return table.build().toArray();
    }

    /** Returns the weight of a difference in the derivative along an axis. */
    Expr slope(int difference, int axis) {
        return entries.get(dimensions * difference + axis);
    }

    /** Returns what a unit derivative along an axis adds to a pair's sum, less what it adds to the last pair's. */
    Expr skew(int pair, int axis) {
        return slope(2 * dimensions - 1 + pair, axis);
    }

    Expr volume() {
        return scalar(0);
    }

    /** Returns 1 in a solid cell, and 0 in an empty one. */
    Expr presence() {
        return scalar(1);
    }

    /** Returns the square of the highest frequency, over that of a plain cell. */
    Expr quickness() {
        return scalar(2);
    }

    Expr middle(int axis) {
        return scalar(3 + axis);
    }

    /** Returns the weight of the hinge on a face. One between two materials has none. */
    Expr hinged(Direction side) {
        return hasBorders ? scalar(3 + dimensions + side.index()) : Expr.ONE;
    }

    /**
     * Returns the weight of a face's displacement in the hoop strain. With these, the cell's change of volume is just what its faces
     * sweep, so a uniform pressure is in balance.
     */
    Expr hoop(Direction side, int component) {
        return scalar(3 + 3 * dimensions + 2 * side.index() + component);
    }

    /** Returns the mean weight of its hinges. */
    Expr radius() {
        return isRevolved ? scalar(2 + 3 * dimensions + HOOP_ENTRIES) : Expr.ONE;
    }

    private Expr scalar(int index) {
        return entries.get((3 * dimensions - 2) * dimensions + index);
    }

    private static boolean hasBorders(Solid solid) {
        return solid.model().materials().size() > 1 || solid.model().isAxisymmetric();
    }
}
