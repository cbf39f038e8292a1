package org.piola.kernel.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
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

    /** A cell's quickness leaves out the hinges, so a face gives up only this share of what it could spare. */
    private static final double SHARE_OF_SURPLUS = 0.8;

    /** Where a body is one cell thick, no slower neighbour makes up for the hinges. Random shapes need up to 1.26. */
    private static final double THIN_MARGIN = 1.3;

    /** In cells: what rounding leaves of a balanced account. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Layout layout;
    private final PlaceSet moved;
    private final List<Direction> sides;
    private final double plainQuickness;

    /** By the number of a moved cell. */
    private final double[] shortfalls;

    Ballast(Layout layout, PlaceSet moved) {
        this.layout = layout;
        this.moved = moved;
        sides = Direction.all(layout.dimensions());
        plainQuickness = CellShape.plain(layout.dimensions()).quickness();
        shortfalls = new double[moved.size()];
    }

    /** Takes the shape of a moved cell. Each must be given once, from any thread. */
    void weigh(int number, Place cell, CellShape shape) {
        shortfalls[number] = shortfall(cell, shape.volume(), shape.quickness());
    }

    /** Returns, for those of the moved cells that take or give any, the volume whose mass is added to each face. */
    double[] @Nullable [] of(List<Place> cells) {
        double[] @Nullable [] ballast = new double[cells.size()][];
        double[] asked = new double[cells.size()];
        for (int number = 0; number < ballast.length; number++) {
            if (shortfalls[number] > 0) {
                double[] added = added(cells.get(number));
                ballast[number] = added;
                double owed = Arrays.stream(added).sum();
                List<Place> givers = owed > NEGLIGIBLE ? giversRound(cells.get(number)) : List.of();
                double surplus = givers.stream().mapToDouble(this::shortfall).sum();
                givers.forEach(giver -> asked[moved.numberOf(giver)] += owed * shortfall(giver) / surplus);
            }
        }
        for (int number = 0; number < ballast.length; number++) {
            if (asked[number] != 0) {
                ballast[number] = given(cells.get(number), asked[number]);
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
        double spare = -Arrays.stream(added).filter(mass -> mass < 0).sum();
        double taken = spare == 0 ? 0 : Math.min(SHARE_OF_SURPLUS, needed / spare);
        return Arrays.stream(added).map(mass -> mass > 0 ? mass : taken * mass).toArray();
    }

    /** What a cell can spare on a face that it shares with a quick one has been counted on already. */
    private double[] given(Place cell, double asked) {
        double[] given = new double[sides.size()];
        Arrays.setAll(given, side -> shortfallBeyond(cell, side) > 0 ? 0 : shortfall(cell));
        double spare = -Arrays.stream(given).sum();
        double taken = spare == 0 ? 0 : Math.min(SHARE_OF_SURPLUS, asked / spare);
        return Arrays.stream(given).map(mass -> taken * mass).toArray();
    }

    private boolean isAlike(Place cell, Place other) {
        return layout.cells().at(cell) == layout.cells().at(other);
    }

    private boolean isThin(Place cell) {
        for (int axis = 0; axis < layout.dimensions(); axis++) {
            if (!isAlike(cell, cell.moved(axis, -1)) && !isAlike(cell, cell.moved(axis, 1))) {
                return true;
            }
        }
        return false;
    }

    private double shortfallBeyond(Place cell, int side) {
        Place next = layout.nodes().wrap(cell.moved(sides.get(side), 1));
        return isAlike(cell, next) ? shortfall(next) : 0;
    }

    /** Returns what a cell of the grid lacks on each face. It is negative if the cell has mass to spare. */
    private double shortfall(Place cell) {
        int number = moved.numberOf(cell);
        return number < 0
                ? shortfall(cell, CellShape.plain(layout.dimensions()).volume(), plainQuickness)
                : shortfalls[number];
    }

    private double shortfall(Place cell, double volume, double quickness) {
        double needed = Fit.SHARE_OF_STEP * Fit.SHARE_OF_STEP * quickness * (isThin(cell) ? THIN_MARGIN : 1);
        return volume * (needed - 1) / sides.size();
    }
}
