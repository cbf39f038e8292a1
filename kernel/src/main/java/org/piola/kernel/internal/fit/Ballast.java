package org.piola.kernel.internal.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;

/**
 * Adds mass to the faces of the cells that would be too quick for {@link Fit#SHARE_OF_STEP}. Each cell takes back what it
 * can from its other faces, and loads act on the true mass, so ballast weighs nothing.
 */
record Ballast(Layout layout, Function<Place, CellShape> shapes) {
    static final int REACH = 2;

    /** A cell's quickness leaves out the hinges, so a face gives up only this share of what it could spare. */
    private static final double SHARE_OF_SURPLUS = 0.8;

    /** Returns, for those of some cells that need any, the volume whose mass is added to each face. */
    Map<Place, double[]> of(Stream<Place> moved) {
        Map<Place, Double> shortfalls = new HashMap<>();
        Function<Place, Double> shortfall =
                cell -> shortfalls.computeIfAbsent(layout.nodes().wrap(cell), this::shortfall);
        return moved.filter(cell -> shortfall.apply(cell) > 0)
                .collect(Collectors.toMap(cell -> cell, cell -> added(cell, shortfall)));
    }

    private double[] added(Place cell, Function<Place, Double> shortfall) {
        double own = shortfall.apply(cell);
        double[] added = new double[2 * layout.dimensions()];
        for (Direction side : Direction.all(layout.dimensions())) {
            Place next = cell.moved(side, 1);
            double other = layout.cells().at(next) == layout.cells().at(cell) ? shortfall.apply(next) : 0;
            added[side.index()] = own + Math.min(0, other);
        }
        double needed = Arrays.stream(added).filter(mass -> mass > 0).sum();
        double spare = -Arrays.stream(added).filter(mass -> mass < 0).sum();
        double taken = spare == 0 ? 0 : Math.min(SHARE_OF_SURPLUS, needed / spare);
        return Arrays.stream(added).map(mass -> mass > 0 ? mass : taken * mass).toArray();
    }

    /** Returns what a cell lacks on each face. It is negative if the cell has mass to spare. */
    private double shortfall(Place cell) {
        CellShape shape = shapes.apply(cell);
        double needed = Fit.SHARE_OF_STEP * Fit.SHARE_OF_STEP * shape.quickness();
        return shape.volume() * (needed - 1) / (2 * layout.dimensions());
    }
}
