package org.piola.kernel.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Census;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.PlaceSet;
import org.piola.kernel.internal.layout.Stencil;
import org.piola.kernel.internal.parallel.Crew;

/** The shapes and masses of the cells of a band. A cell keeps the material at its centre, and only its corners move. */
public final class Fit {
    /** A moved cell, with its ballast, allows this share of a plain cell's step. */
    public static final double SHARE_OF_STEP = 0.75;

    static final double[] UNMOVED = new double[3];

    private final Nodes nodes;

    private final CellMap cells;
    private final Moves moves;
    private final Map<Integer, BitSet> movedByRow = new HashMap<>();

    /** The solid cells that are not plain. What follows is by their numbers. */
    private final PlaceSet moved;

    private final List<double[]> shifts;
    private final double[] volumes;
    private final List<double[]> ballast;

    /** Some corners, and by their numbers the move of each. */
    record Moves(PlaceSet corners, List<double[]> byNumber) {
        double[] of(Place corner) {
            int number = corners.numberOf(corner);
            return number < 0 ? UNMOVED : byNumber.get(number);
        }
    }

    private Fit(Layout layout, Moves moves, Crew crew) {
        nodes = layout.nodes();
        cells = layout.cells();
        this.moves = moves;
        moved = solidRound(layout, moves.corners.places());
        List<Place> places = moved.places();
        for (Place cell : places) {
            movedByRow
                    .computeIfAbsent(nodes.order().row(cell), row -> new BitSet())
                    .set(nodes.order().column(cell));
        }
        shifts = layout.dimensions() == 2
                ? Collections.nCopies(places.size(), CellShape.UNSHIFTED)
                : FacePlaces.shifts(layout, moved, cell -> shape(cell, CellShape.UNSHIFTED), crew);
        Ballast weigher = new Ballast(layout, moved);
        volumes = new double[places.size()];
        crew.forEach(places.size(), number -> {
            CellShape shape = shape(places.get(number));
            volumes[number] = shape.volume();
            weigher.weigh(number, places.get(number), shape);
        });
        ballast = weigher.of(places);
    }

    /** Returns the staircase, in which every cell is plain. */
    public static Fit stairs(Layout layout) {
        try (Crew alone = new Crew(1)) {
            return new Fit(layout, new Moves(PlaceSet.ofCorners(layout.order()).build(), List.of()), alone);
        }
    }

    /** Fits the cells of some layers. It needs only the layout's regions and cells, and none of its rows. */
    public static Fit smooth(Layout layout, Band band, Crew crew) {
        int reach = Ballast.REACH + (layout.dimensions() == 2 ? 0 : FacePlaces.ROUNDS + 1);
        return new Fit(layout, Fitter.moves(layout, band.widened(reach), crew), crew);
    }

    /** Returns the solid cells that have any of some corners. */
    static PlaceSet solidRound(Layout layout, List<Place> corners) {
        PlaceSet.Builder solid = PlaceSet.ofCells(layout.order());
        for (Place corner : corners) {
            for (int k = 0; k < 1 << corner.dimensions(); k++) {
                Place cell = corner.diagonal(k);
                if (layout.cells().at(cell) != CellMap.EMPTY) {
                    solid.add(cell);
                }
            }
        }
        return solid.build();
    }

    /** Returns the corners of a cell in the order of their numbers, or the cells round a corner. */
    public static List<Place> round(Place place) {
        Place[] round = new Place[1 << place.dimensions()];
        for (int k = 0; k < round.length; k++) {
            round[k] = place.diagonal(k);
        }
        return Arrays.asList(round);
    }

    /** Returns the corners of the face with a centre. */
    static List<Place> cornersOfFace(Place centre) {
        IntPredicate liesInFace = axis -> centre.get(axis) == Math.rint(centre.get(axis));
        return Place.box(
                centre.with(axis -> centre.get(axis) - (liesInFace.test(axis) ? 0.5 : 0)),
                axis -> liesInFace.test(axis) ? 2 : 1);
    }

    /** Returns the columns of a row's solid cells that are not plain. It must not be changed. */
    public BitSet movedIn(int row) {
        BitSet moved = movedByRow.get(row);
        return moved == null ? new BitSet(0) : moved;
    }

    public boolean hasMovedIn(Band band) {
        return movedByRow.keySet().stream()
                .anyMatch(row -> band.contains(row / nodes.order().rowsPerLayer()));
    }

    /** Returns the census of a band of whole cells, as it is once they have been fitted. */
    public Census census(Layout stairs) {
        Census plain = stairs.census();
        Map<Integer, Stencil> probes = new HashMap<>();
        plain.probes()
                .forEach((probe, stencil) -> probes.put(
                        probe,
                        EdgeStress.fit(
                                stencil, nodes.place(stairs.model().probes().get(probe)), cells, this)));
        return new Census(plain.solidCells(), plain.faces(), hasMovedIn(stairs.band()), plain.slantedFaces(), probes);
    }

    public boolean isMoved(Place cell) {
        return moved.numberOf(cell) >= 0;
    }

    /** Returns where a corner of the grid has been moved to. */
    public Place corner(Place home) {
        double[] move = moves.of(home);
        return home.with(axis -> home.get(axis) + move[axis]);
    }

    /** Works out the shape of a cell, which takes a microsecond or two unless it is plain. */
    public CellShape shape(Place cell) {
        int number = moved.numberOf(cell);
        return number < 0 ? CellShape.plain(cell.dimensions()) : shape(cell, shifts.get(number));
    }

    private CellShape shape(Place cell, double[] shifted) {
        double[][] corners = new double[1 << cell.dimensions()][];
        for (int k = 0; k < corners.length; k++) {
            corners[k] = moves.of(cell.diagonal(k));
        }
        return new CellShape(cell.dimensions(), corners, shifted);
    }

    /** Returns the volume of a cell that is not plain. */
    double volume(Place cell) {
        return volumes[moved.numberOf(cell)];
    }

    /** Returns the volume whose mass a cell gives to each of its faces: an equal share of its own, and any ballast. */
    public double[] shares(Place cell, CellShape shape) {
        double[] shares = new double[2 * cell.dimensions()];
        int number = moved.numberOf(cell);
        double[] added = number < 0 ? Ballast.NONE : ballast.get(number);
        for (int side = 0; side < shares.length; side++) {
            shares[side] = shape.volume() / shares.length + added[side];
        }
        return shares;
    }
}
