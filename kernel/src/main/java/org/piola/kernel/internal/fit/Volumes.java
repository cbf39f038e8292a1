package org.piola.kernel.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.parallel.Crew;

/**
 * Compares the volume of a material's cells in a band with that of its region. Only the cells of its rim, which lie
 * within one cell of its outline, can be partly filled, so only they are sampled. Any bands give the same sums.
 */
public record Volumes(Layout layout, Fit fit, int material, Crew crew) {
    /** The points that a rim gets, within these bounds for each cell. They give a volume to about 0.1%. */
    private static final int POINTS = 1 << 16;

    private static final int MOST_POINTS_IN_A_CELL = 256;

    /** Steps that spread points evenly through a square or a cube: the powers of the root of {@code x^3 + x^4 = 1}. */
    private static final double[] STRIDES = {0.8191725133961645, 0.6710436067037893, 0.5497004779019703};

    /** The parts of a cell in which volumes are counted, so that the order of a sum does not matter. */
    private static final double PARTS = 1 << 20;

    /** The points that are tried on each side of a face, within a cell of it. */
    private static final int LOOKS = 16;

    /** The volume of the cells and that of the region, in some unit. */
    public record Totals(long cells, long region) implements Serializable {
        public static Totals sum(List<Totals> parts) {
            return new Totals(
                    parts.stream().mapToLong(Totals::cells).sum(),
                    parts.stream().mapToLong(Totals::region).sum());
        }
    }

    /** A face, and about how many cells it lies from the true surface. */
    public record Stray(Place face, double distance) implements Serializable {}

    public long rimCells() {
        return byRow(row -> rim(row).cardinality()).stream()
                .mapToLong(Integer::longValue)
                .sum();
    }

    /** Takes the number of cells in the rim of the whole material. */
    public Totals totals(long rimCells) {
        int perCell = (int) Math.max(1, Math.min(POINTS / rimCells, MOST_POINTS_IN_A_CELL));
        return Totals.sum(byRow(
                row -> new Totals(Math.round(PARTS * ofCells(row)), Math.round(PARTS * ofRegion(row, perCell)))));
    }

    /** Returns the face that strays furthest in each row that has one. */
    public List<Stray> strays() {
        return byRow(this::furthestIn).stream().flatMap(Optional::stream).toList();
    }

    private <T> List<T> byRow(IntFunction<T> function) {
        int[] rows = layout.band().rows(layout.order());
        return crew.map(rows.length, () -> i -> function.apply(rows[i]));
    }

    private double ofCells(int row) {
        int[] cells = layout.cells().row(row);
        BitSet moved = fit.movedIn(row);
        double volume = 0;
        for (int x = 0; x < cells.length; x++) {
            if (cells[x] == material) {
                volume += moved.get(x) ? fit.volume(layout.order().place(x, row)) : 1;
            }
        }
        return volume;
    }

    private double ofRegion(int row, int perCell) {
        int[] cells = layout.cells().row(row);
        BitSet rim = rim(row);
        Place start = layout.order().place(0, row);
        SplittableRandom random = new SplittableRandom(row);
        Samples samples = new Samples(layout, rim.cardinality() * perCell);
        int first = 0;
        for (int x = rim.nextSetBit(0); x >= 0; x = rim.nextSetBit(x + 1)) {
            for (int axis = 0; axis < layout.dimensions(); axis++) {
                double corner = start.get(axis) + (axis == layout.order().along() ? x : 0) - 0.5;
                double offset = random.nextDouble();
                for (int k = 0; k < perCell; k++) {
                    samples.set(first + k, axis, corner + offset);
                    offset += STRIDES[axis];
                    offset -= Math.floor(offset);
                }
            }
            first += perCell;
        }
        return IntStream.range(0, cells.length)
                        .filter(x -> cells[x] == material && !rim.get(x))
                        .count()
                + (double) Arrays.stream(samples.materials())
                                .filter(found -> found == material)
                                .count()
                        / perCell;
    }

    /** Returns the columns of the cells that have both the material and something else among the nine or 27 round them. */
    private BitSet rim(int row) {
        int width = layout.width();
        int along = layout.order().along();
        Place start = layout.order().place(0, row);
        BitSet near = new BitSet();
        BitSet mixed = new BitSet();
        for (Place line : Place.box(
                start.with(axis -> start.get(axis) - (axis == along ? 0 : 1)), axis -> axis == along ? 1 : 3)) {
            int other = layout.order().row(line);
            int from = -1;
            boolean isOwn = layout.cells().at(from, other) == material;
            for (int x = 0; x <= width + 1; x = layout.cells().endOfRun(x, other)) {
                if (x > width || isOwn != (layout.cells().at(x, other) == material)) {
                    (isOwn ? near : mixed).set(Math.max(0, from - 1), Math.min(width, x + 1));
                    from = x;
                    isOwn = !isOwn;
                }
            }
        }
        near.and(mixed);
        return near;
    }

    private Optional<Stray> furthestIn(int row) {
        return rim(row).stream()
                .mapToObj(x -> layout.order().place(x, row))
                .filter(cell -> layout.cells().at(cell) == material)
                .flatMap(cell -> Direction.all(layout.dimensions()).stream()
                        .filter(side -> layout.cells().at(cell.moved(side, 1)) != material)
                        .map(side -> stray(cell, side)))
                .max(Comparator.comparingDouble(Stray::distance));
    }

    private Stray stray(Place cell, Direction side) {
        CellShape shape = fit.shape(cell);
        Place face = cell.with(axis -> cell.get(axis) + shape.centre(side.index(), axis));
        Vector area = shape.area(side.index());
        double length = Math.max(area.length(), Borders.FLUSH);
        Samples samples = new Samples(layout, 2 * LOOKS);
        for (int i = 0; i < 2 * LOOKS; i++) {
            for (int axis = 0; axis < layout.dimensions(); axis++) {
                samples.set(i, axis, face.get(axis) + (i + 0.5 - LOOKS) / LOOKS * area.get(axis) / length);
            }
        }
        int[] materials = samples.materials();
        // The material goes on past the face, or stops short of it. Past a side of the box nothing counts.
        long beyond = IntStream.range(LOOKS, 2 * LOOKS)
                .takeWhile(i -> materials[i] == material && layout.cells().isInGrid(cell.moved(side, 1)))
                .count();
        long behind = IntStream.range(0, LOOKS)
                .takeWhile(i -> materials[LOOKS - 1 - i] != material)
                .count();
        return new Stray(layout.nodes().wrap(face), (double) Math.max(beyond, behind) / LOOKS);
    }
}
