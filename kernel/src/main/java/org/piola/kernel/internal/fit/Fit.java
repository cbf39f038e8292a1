package org.piola.kernel.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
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
import org.piola.kernel.internal.layout.Stencil;
import org.piola.kernel.internal.parallel.Crew;

/** The shapes and masses of the cells of a band. A cell keeps the material at its centre, and only its corners move. */
public final class Fit {
    /** A moved cell, with its ballast, allows this share of a plain cell's step. */
    public static final double SHARE_OF_STEP = 0.75;

    static final double[] UNMOVED = new double[3];

    private final Nodes nodes;

    private final CellMap cells;
    private final Map<Place, double[]> moves;
    private final Map<Integer, BitSet> movedByRow = new HashMap<>();
    private final Map<Place, double[]> shifts;
    private final Map<Place, double[]> ballast;

    private Fit(Layout layout, Map<Place, double[]> moves, Crew crew) {
        nodes = layout.nodes();
        cells = layout.cells();
        this.moves = moves;
        for (Place corner : moves.keySet()) {
            for (Place cell : round(corner)) {
                if (cells.at(cell) != CellMap.EMPTY) {
                    movedByRow
                            .computeIfAbsent(nodes.order().row(cell), row -> new BitSet())
                            .set(nodes.order().column(nodes.wrap(cell)));
                }
            }
        }
        List<Place> moved = movedByRow.keySet().stream()
                .sorted()
                .flatMap(row -> movedIn(row).stream().mapToObj(x -> nodes.order().place(x, row)))
                .toList();
        shifts = layout.dimensions() == 2
                ? Map.of()
                : FacePlaces.shifts(layout, moved, cell -> shape(cell, CellShape.UNSHIFTED), crew);
        ballast = new Ballast(layout, this).of(moved.stream());
    }

    /** Returns the staircase, in which every cell is plain. */
    public static Fit stairs(Layout layout) {
        try (Crew alone = new Crew(1)) {
            return new Fit(layout, Map.of(), alone);
        }
    }

    /** Fits the cells of some layers. It needs only the layout's regions and cells, and none of its rows. */
    public static Fit smooth(Layout layout, Band band, Crew crew) {
        int reach = Ballast.REACH + (layout.dimensions() == 2 ? 0 : FacePlaces.ROUNDS + 1);
        return new Fit(layout, Fitter.moves(layout, band.widened(reach), crew), crew);
    }

    /** Returns the corners of a cell in the order of their numbers, or the cells round a corner. */
    public static List<Place> round(Place place) {
        return Place.box(place.with(axis -> place.get(axis) - 0.5), axis -> 2);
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
        return cells.at(cell) != CellMap.EMPTY
                && movedIn(nodes.order().row(cell)).get(nodes.order().column(nodes.wrap(cell)));
    }

    /** Returns where a corner of the grid has been moved to. */
    public Place corner(Place home) {
        double[] move = moves.getOrDefault(nodes.wrap(home), UNMOVED);
        return home.with(axis -> home.get(axis) + move[axis]);
    }

    /** Works out the shape of a cell, which takes a microsecond or two unless it is plain. */
    public CellShape shape(Place cell) {
        return isMoved(cell)
                ? shape(cell, shifts.getOrDefault(nodes.wrap(cell), CellShape.UNSHIFTED))
                : CellShape.plain(cell.dimensions());
    }

    private CellShape shape(Place cell, double[] shifted) {
        List<Place> corners = round(cell);
        double[][] moved = new double[corners.size()][];
        Arrays.setAll(moved, k -> moves.getOrDefault(nodes.wrap(corners.get(k)), UNMOVED));
        return new CellShape(cell.dimensions(), moved, shifted);
    }

    /** Returns the volume whose mass a cell gives to each of its faces: an equal share of its own, and any ballast. */
    public double[] shares(Place cell, CellShape shape) {
        double[] shares = new double[2 * cell.dimensions()];
        double[] added = ballast.getOrDefault(nodes.wrap(cell), shares);
        Arrays.setAll(shares, side -> shape.volume() / shares.length + added[side]);
        return shares;
    }
}
