package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.PlaceSet;
import org.piola.kernel.internal.parallel.Crew;

/**
 * Moves the corners of stepped borders onto the true surface, and those of the cells beside them out of the way. Each
 * round reaches one cell, and every sum is taken in the order of the cells, so a band gets the same bits as the whole.
 */
final class Fitter {
    private static final int EASING_ROUNDS = 12;
    private static final double EASING_PACE = 0.05;

    /** A smaller cell pushes harder, since a retreat would take its corners off the surface. */
    private static final double CRAMPED_VOLUME = 0.4;

    /** In the first of these rounds an unsound cell's corners go part of the way home, and in the rest all of it. */
    private static final int RETREATS = 10;

    private static final int PARTIAL_RETREATS = 6;
    private static final double KEPT_IN_A_RETREAT = 0.75;
    private static final double LEAST_VOLUME = 0.25;
    private static final double LARGEST_QUICKNESS = 6;

    /** In each direction. The cell in the corner of a block that lies along the grid is up to one and a half cells long. */
    private static final double LARGEST_SIZE = 1.51;

    /** In cells: how far the shape of a cell can depend on the regions. */
    static final int REACH = EASING_ROUNDS + RETREATS + 4;

    private final Layout layout;
    private final Crew crew;
    private final int dimensions;
    private final List<Corner> corners;

    /** The solid cells that have a corner which may move. A fixed corner is null. */
    private final List<@Nullable Corner[]> cells;

    private Fitter(Layout layout, Borders borders, Crew crew) {
        this.layout = layout;
        this.crew = crew;
        dimensions = layout.dimensions();
        PlaceSet.Builder onBorders = PlaceSet.ofCorners(layout.order());
        borders.stepped().forEach(face -> Fit.cornersOfFace(face).forEach(onBorders::add));
        PlaceSet.Builder near = PlaceSet.ofCorners(layout.order());
        Fit.solidRound(layout, onBorders.build().places())
                .places()
                .forEach(cell -> Fit.round(cell).forEach(near::add));
        PlaceSet loose = near.build();
        List<Place> homes = loose.places();
        corners = crew.map(homes.size(), () -> i -> new Corner(homes.get(i), borders));
        List<Place> solid = Fit.solidRound(layout, homes).places();
        cells = crew.<@Nullable Corner[]>map(solid.size(), () -> i -> cornersOf(solid.get(i), loose));
    }

    private @Nullable Corner[] cornersOf(Place cell, PlaceSet loose) {
        @Nullable Corner[] found = new Corner[1 << dimensions];
        for (int k = 0; k < found.length; k++) {
            int number = loose.numberOf(cell.diagonal(k));
            if (number >= 0) {
                found[k] = corners.get(number);
            }
        }
        return found;
    }

    /** Returns the move of each corner that has one. */
    static Fit.Moves moves(Layout layout, Band band, Crew crew) {
        Fitter fitter = new Fitter(layout, new Borders(layout, band.widened(REACH), crew), crew);
        Landing landing = new Landing(layout.model(), layout.nodes());
        landing.land(fitter.corners, crew);
        double[] bulges = fitter.corners.stream().mapToDouble(Corner::bulge).toArray();
        double[][] pushes = new double[fitter.cells.size()][0];
        for (int round = 0; round < EASING_ROUNDS; round++) {
            fitter.ease(pushes, round == 0);
        }
        landing.land(fitter.corners, crew);
        for (int i = 0; i < bulges.length; i++) {
            fitter.corners.get(i).raise(bulges[i]);
        }
        fitter.corners.forEach(fitter::tidy);
        List<@Nullable Corner[]> doubtful = fitter.cells;
        for (int round = 0; round < RETREATS && !doubtful.isEmpty(); round++) {
            doubtful = fitter.retreat(doubtful, round < PARTIAL_RETREATS ? KEPT_IN_A_RETREAT : 0);
        }
        return fitter.moves();
    }

    /** The corners are in the order of their numbers already. */
    private Fit.Moves moves() {
        PlaceSet.Builder homes = PlaceSet.ofCorners(layout.order());
        List<double[]> moves = new ArrayList<>();
        for (Corner corner : corners) {
            if (corner.move[0] != 0 || corner.move[1] != 0 || corner.move[dimensions - 1] != 0) {
                homes.add(corner.home);
                moves.add(corner.move);
            }
        }
        return new Fit.Moves(homes.build(), moves);
    }

    /**
     * A cell that is too quick for the step pushes its corners outwards. Each cell's pushes replace those of the last round in
     * their own array, since garbage that has lived for a round grows the heap.
     */
    private void ease(double[][] pushes, boolean isFirst) {
        crew.forEach(cells.size(), i -> {
            if (isFirst || hasSlid(cells.get(i))) {
                double[] found = pushes(shape(cells.get(i)));
                if (found.length == pushes[i].length) {
                    System.arraycopy(found, 0, pushes[i], 0, found.length);
                } else {
                    pushes[i] = found;
                }
            }
        });
        for (int i = 0; i < cells.size(); i++) {
            for (int k = 0; k * dimensions < pushes[i].length; k++) {
                Corner corner = cells.get(i)[k];
                if (corner != null) {
                    corner.push(pushes[i], k * dimensions);
                }
            }
        }
        crew.forEach(corners.size(), i -> corners.get(i).slide());
    }

    private static boolean hasSlid(@Nullable Corner[] cell) {
        for (Corner corner : cell) {
            if (corner != null && corner.hasSlid()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the push on each corner, by axis, or nothing if the cell is slow enough. */
    private double[] pushes(CellShape shape) {
        double squares = 0;
        for (int side = 0; side < 2 * dimensions; side++) {
            for (int axis = 0; axis < dimensions; axis++) {
                squares += shape.area(side, axis) * shape.area(side, axis);
            }
        }
        double volume = Math.max(shape.volume(), 0.1);
        double excess = Math.min(squares / (2 * dimensions * volume * volume) - 1, 2);
        double pace = EASING_PACE + Math.max(0, CRAMPED_VOLUME - volume);
        double[] pushes = new double[excess > 0 ? dimensions * (1 << dimensions) : 0];
        for (int side = 0; excess > 0 && side < 2 * dimensions; side++) {
            int[] ring = CellShape.ring(Direction.all(dimensions).get(side));
            for (int axis = 0; axis < dimensions; axis++) {
                double push = pace * excess * shape.area(side, axis) / ring.length;
                for (int corner : ring) {
                    pushes[corner * dimensions + axis] += push;
                }
            }
        }
        return pushes;
    }

    /** Keeps a corner in the box, and undoes what only the bisections have moved. */
    private void tidy(Corner corner) {
        for (int axis = 0; axis < dimensions; axis++) {
            double home = corner.home.get(axis);
            double move = layout.grid().isPeriodic(axis)
                    ? corner.move[axis]
                    : Math.max(
                            -0.5 - home,
                            Math.min(corner.move[axis], layout.grid().cells(axis) - 0.5 - home));
            corner.move[axis] = Math.abs(move) < Borders.FLUSH ? 0 : move;
        }
    }

    /** Takes those of some cells that are not sound back towards the staircase, and returns the cells that this changes. */
    private List<@Nullable Corner[]> retreat(List<@Nullable Corner[]> doubtful, double kept) {
        List<Boolean> sound = crew.map(doubtful.size(), () -> i -> isSound(shape(doubtful.get(i))));
        Set<Corner> retreating = new HashSet<>();
        for (int i = 0; i < doubtful.size(); i++) {
            if (!sound.get(i)) {
                Arrays.stream(doubtful.get(i)).filter(Objects::nonNull).forEach(retreating::add);
            }
        }
        retreating.forEach(corner -> Arrays.setAll(corner.move, axis -> kept * corner.move[axis]));
        return retreating.isEmpty()
                ? List.of()
                : cells.stream()
                        .filter(cell -> !Collections.disjoint(retreating, Arrays.asList(cell)))
                        .toList();
    }

    private boolean isSound(CellShape shape) {
        return shape.volume() >= LEAST_VOLUME
                && shape.volume() <= LARGEST_SIZE * LARGEST_SIZE * (dimensions == 2 ? 1 : LARGEST_SIZE)
                && shape.quickness(axis -> 0) <= LARGEST_QUICKNESS;
    }

    private CellShape shape(@Nullable Corner[] cell) {
        double[][] moves = new double[cell.length][];
        for (int k = 0; k < cell.length; k++) {
            Corner corner = cell[k];
            moves[k] = corner == null ? Fit.UNMOVED : corner.move;
        }
        return new CellShape(dimensions, moves);
    }
}
