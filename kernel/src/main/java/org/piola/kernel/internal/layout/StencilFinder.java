package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Model;

/** Finds the stencil of a point from nodes of the point's own material, so none reaches across a hole or a bond. */
final class StencilFinder {
    /** In cells: how far rounding may move a point, and how far off a curved edge a point typed for it may be. */
    private static final double ROUNDING = 1e-6;

    private static final double EDGE_REACH = 0.25;

    private final Model model;
    private final Grid grid;
    private final CellMap cells;

    /** A rectangle of nodes, by its lowest one and its size. */
    private record Block(int x, int y, int width, int height) {
        double distanceTo(double atX, double atY) {
            return StrictMath.hypot(x + (width - 1) / 2.0 - atX, y + (height - 1) / 2.0 - atY);
        }
    }

    StencilFinder(Model model, CellMap cells) {
        this.model = model;
        this.cells = cells;
        grid = model.grid();
    }

    /** Returns the stencil, or nothing if the point is not in or on the body. */
    Optional<Stencil> at(Vector position) {
        double x = index(Axis.X, position);
        double y = index(Axis.Y, position);
        if (!isInBox(Axis.X, x) || !isInBox(Axis.Y, y)) {
            return Optional.empty();
        }
        int material = materialAt(x, y);
        List<Block> near = new ArrayList<>();
        for (int row = (int) Math.floor(y) - 1; row <= Math.floor(y) + 2; row++) {
            for (int column = (int) Math.floor(x) - 1; column <= Math.floor(x) + 2; column++) {
                if (material != CellMap.EMPTY && cells.at(column, row) == material) {
                    near.add(new Block(column, row, 1, 1));
                }
            }
        }
        List<Block> homes = nearest(near, x, y);
        if (homes.isEmpty()) {
            return Optional.empty();
        }
        // Only a part that is one cell thick has no square of nodes to interpolate or extrapolate from.
        List<Block> blocks = around(homes, 2, 2, material);
        if (blocks.isEmpty()) {
            blocks.addAll(around(homes, 2, 1, material));
            blocks.addAll(around(homes, 1, 2, material));
        }
        return Optional.of(average(blocks.isEmpty() ? homes : nearest(blocks, x, y), x, y));
    }

    /** Returns the point of the body's cells that is nearest to a position. */
    Vector nearestInside(Vector position, List<RowPlan> rows) {
        double x = index(Axis.X, position);
        double y = index(Axis.Y, position);
        Vector best = position;
        double least = Double.POSITIVE_INFINITY;
        for (RowPlan row : rows) {
            for (RowPlan.Span span : row.spans()) {
                double nearX = clamp(x, span.from(), span.to() - 1);
                double nearY = clamp(y, row.y(), row.y());
                double distance = StrictMath.hypot(nearX - x, nearY - y);
                if (distance < least) {
                    least = distance;
                    best = Vector.of(grid.coordinate(Axis.X, nearX), grid.coordinate(Axis.Y, nearY));
                }
            }
        }
        return best;
    }

    /** Limits an index to a range of cells. */
    private static double clamp(double index, int first, int last) {
        return Math.max(first - 0.5, Math.min(index, last + 0.5));
    }

    private double index(Axis axis, Vector position) {
        return (position.get(axis) - grid.origin().get(axis)) / grid.spacing() - 0.5;
    }

    private boolean isInBox(Axis axis, double index) {
        return index >= -0.5 - ROUNDING && index <= grid.cells(axis) - 0.5 + ROUNDING;
    }

    /** Asks the true shape, since a staircase may put a point of the body in an empty cell, or in another material's. */
    private int materialAt(double x, double y) {
        for (double reach : new double[] {0, ROUNDING, EDGE_REACH}) {
            List<Vector> ring = new ArrayList<>();
            for (int offset = 0; offset < 9; offset++) {
                ring.add(Vector.of(
                        inBox(Axis.X, x + reach * (offset % 3 - 1)),
                        inBox(Axis.Y, y + reach * (Math.floorDiv(offset, 3) - 1))));
            }
            int material = Arrays.stream(CellMap.paint(model, Nodes.points(ring), new BitSet()))
                    .max()
                    .orElseThrow();
            if (material != CellMap.EMPTY) {
                return material;
            }
        }
        // A corner of the staircase may stick out of the true shape.
        return IntStream.range(0, 4)
                .map(corner -> cells.at(nearestCell(x, corner % 2), nearestCell(y, corner / 2)))
                .max()
                .orElseThrow();
    }

    /** A point on a face lies in the cells on both sides, also when it is given to only a few digits. */
    private static int nearestCell(double index, int side) {
        return (int) Math.round(index + (side == 0 ? -EDGE_REACH : EDGE_REACH));
    }

    private double inBox(Axis axis, double index) {
        return grid.coordinate(axis, Math.max(-0.5 + ROUNDING, Math.min(index, grid.cells(axis) - 0.5 - ROUNDING)));
    }

    private List<Block> around(List<Block> homes, int width, int height, int material) {
        Set<Block> blocks = new LinkedHashSet<>();
        for (Block home : homes) {
            for (int y = home.y() - height + 1; y <= home.y(); y++) {
                for (int x = home.x() - width + 1; x <= home.x(); x++) {
                    int right = x + width - 1;
                    int top = y + height - 1;
                    if (IntStream.of(cells.at(x, y), cells.at(right, y), cells.at(x, top), cells.at(right, top))
                            .allMatch(corner -> corner == material)) {
                        blocks.add(new Block(x, y, width, height));
                    }
                }
            }
        }
        return new ArrayList<>(blocks);
    }

    /** Keeps every block that ties, so that a mirrored case gets the mirrored stencil. */
    private static List<Block> nearest(List<Block> blocks, double x, double y) {
        double least = blocks.stream()
                .mapToDouble(block -> block.distanceTo(x, y))
                .min()
                .orElse(0);
        return blocks.stream()
                .filter(block -> block.distanceTo(x, y) <= least + ROUNDING)
                .toList();
    }

    private Stencil average(List<Block> blocks, double x, double y) {
        Map<Block, Double> weights = new LinkedHashMap<>();
        for (Block block : blocks) {
            for (int row = block.y(); row < block.y() + block.height(); row++) {
                for (int column = block.x(); column < block.x() + block.width(); column++) {
                    double weight = linear(x - block.x(), column - block.x(), block.width())
                            * linear(y - block.y(), row - block.y(), block.height());
                    weights.merge(new Block(column, row, 1, 1), weight / blocks.size(), Double::sum);
                }
            }
        }
        return new Stencil(weights.entrySet().stream()
                .map(node -> entry(node.getKey().x(), node.getKey().y(), node.getValue()))
                .toList());
    }

    private Stencil.Entry entry(int x, int y, double weight) {
        return new Stencil.Entry(
                cells.wrap(Axis.X, x),
                cells.wrap(Axis.Y, y),
                weight,
                Math.floorDiv(x, grid.cells(Axis.X)),
                Math.floorDiv(y, grid.cells(Axis.Y)));
    }

    private static double linear(double fraction, int node, int nodes) {
        return nodes == 1 ? 1 : node == 0 ? 1 - fraction : fraction;
    }
}
