package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.PlaceSet;

/**
 * Adds mass to the faces of the cells that would be too quick for {@link Fit#SHARE_OF_STEP}. Each cell takes back what it
 * can from its other faces, and then from those of its neighbours, so that the body keeps its mass wherever it has some to
 * spare. Loads act on the true mass, so ballast weighs nothing.
 */
final class Ballast {
    static final int REACH = 4;

    /** That of a cell which neither takes nor gives any. */
    static final double[] NONE = new double[6];

    /** A face gives up only this share of what it could spare, since a cell's quickness is an estimate. */
    private static final double SHARE_OF_SURPLUS = 0.8;

    /**
     * A wall that is one cell thick has no slower neighbour, and rings at its bound. That is stable, but so near the step's own
     * frequency that the watch would take it for a growth of energy.
     */
    private static final double THIN_MARGIN = 1.08;

    /** In cells: what rounding leaves of a balanced account. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Layout layout;
    private final PlaceSet moved;
    private final List<Direction> sides;

    /** By the number of a moved cell. */
    private final double[] shortfalls;

    Ballast(Layout layout, PlaceSet moved) {
        this.layout = layout;
        this.moved = moved;
        sides = Direction.all(layout.dimensions());
        shortfalls = new double[moved.size()];
    }

    /** Takes the shape of a moved cell. Each must be given once, from any thread. */
    void weigh(int number, Place cell, CellShape shape) {
        shortfalls[number] = shortfall(cell, shape);
    }

    /** Returns, for each of the moved cells, the volume whose mass is added to each face. */
    List<double[]> of(List<Place> cells) {
        List<double[]> ballast = new ArrayList<>(Collections.nCopies(cells.size(), NONE));
        double[] asked = new double[cells.size()];
        for (int number = 0; number < asked.length; number++) {
            if (shortfalls[number] > 0) {
                double[] added = added(cells.get(number));
                ballast.set(number, added);
                double owed = Arrays.stream(added).sum();
                List<Place> givers = owed > NEGLIGIBLE ? giversRound(cells.get(number)) : List.of();
                double surplus = givers.stream().mapToDouble(this::shortfall).sum();
                givers.forEach(giver -> asked[moved.numberOf(giver)] += owed * shortfall(giver) / surplus);
            }
        }
        for (int number = 0; number < asked.length; number++) {
            if (asked[number] != 0) {
                ballast.set(number, given(cells.get(number), asked[number]));
            }
        }
        return ballast;
    }

    /** In a plane it looks two cells away, and in space one, which is about as many. */
    private List<Place> giversRound(Place cell) {
        return cell.around(layout.dimensions() == 2 ? 2 : 1).stream()
                .map(layout.nodes()::wrap)
                .filter(near -> isAlike(cell, near) && moved.numberOf(near) >= 0 && shortfall(near) < 0)
                .toList();
    }

    private double[] added(Place cell) {
        double[] added = new double[sides.size()];
        Arrays.setAll(added, side -> shortfall(cell) + Math.min(0, shortfallBeyond(cell, side)));
        double needed = Arrays.stream(added).filter(mass -> mass > 0).sum();
        return taking(needed, added);
    }

    /** What a cell can spare on a face that it shares with a quick one has been counted on already. */
    private double[] given(Place cell, double asked) {
        double[] given = new double[sides.size()];
        Arrays.setAll(given, side -> shortfallBeyond(cell, side) > 0 ? 0 : shortfall(cell));
        return taking(asked, given);
    }

    /** Takes up to some volume from the faces with a negative shortfall, and leaves the others as they are. */
    private static double[] taking(double wanted, double[] shortfalls) {
        double spare = -Arrays.stream(shortfalls).filter(mass -> mass < 0).sum();
        double taken = spare == 0 ? 0 : Math.min(SHARE_OF_SURPLUS, wanted / spare);
        return Arrays.stream(shortfalls)
                .map(mass -> mass > 0 ? mass : taken * mass)
                .toArray();
    }

    private boolean isAlike(Place cell, Place other) {
        return layout.cells().at(cell) == layout.cells().at(other);
    }

    /** Returns how many neighbours of its own material a cell has along each axis. It has a hinge with each. */
    private int[] neighbours(Place cell) {
        int[] neighbours = new int[layout.dimensions()];
        int material = layout.cells().at(cell);
        for (Direction side : sides) {
            neighbours[side.axis()] += layout.cells().at(cell.moved(side, 1)) == material ? 1 : 0;
        }
        return neighbours;
    }

    private double shortfallBeyond(Place cell, int side) {
        Place next = layout.nodes().wrap(cell.moved(sides.get(side), 1));
        return isAlike(cell, next) ? shortfall(next) : 0;
    }

    /** Returns what a cell of the grid lacks on each face. It is negative if the cell has mass to spare. */
    private double shortfall(Place cell) {
        int number = moved.numberOf(cell);
        return number < 0 ? shortfall(cell, CellShape.plain(layout.dimensions())) : shortfalls[number];
    }

    private double shortfall(Place cell, CellShape shape) {
        int[] neighbours = neighbours(cell);
        int all = Arrays.stream(neighbours).sum();
        boolean isThin = Arrays.stream(neighbours).anyMatch(count -> count == 0);
        double needed = Fit.SHARE_OF_STEP * Fit.SHARE_OF_STEP * shape.quickness(axis -> all - neighbours[axis]);
        return shape.volume() * (needed * (isThin ? THIN_MARGIN : 1) - 1) / sides.size();
    }
}
