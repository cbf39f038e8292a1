package org.piola.kernel.internal.layout;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.model.Model;

/**
 * How much of a band of its box a body takes up, estimated from a sample of the cells.
 *
 * @param facesPerCell the faces between solid and empty cells, over all the cells of the band
 * @param sidesPerCell the same for the faces of solid cells in the sides of the box
 */
public record Occupancy(double solidShare, double facesPerCell, double sidesPerCell) {
    private static final int SAMPLES = 1 << 15;

    /** To share out a grid: the most slices of it that are told apart, and the cells that are tried in all of them. */
    private static final int SLICES = 1 << 10;

    private static final int SAMPLES_TO_SHARE = 1 << 16;

    /** In nodes: what an empty cell costs. In a plane it is stored all the same. */
    private static final double VOID_COST = 0.02;

    /** The cells that are stored for each face, beyond the solid: the slots beside it, and padding. */
    private static final double CELLS_PER_FACE = 1.6;

    /** Pieces of unequal lengths leave part of each shelf unused. */
    private static final double PACKING = 1.1;

    /** Cuts a grid into a band for each rank, with about equal work, before any of it is laid out. */
    public static List<Band> shareOut(Model model, int ranks) {
        Band whole = Band.whole(model.grid());
        if (ranks == 1 || ranks > whole.count()) {
            return List.of(whole);
        }
        int thickness = (whole.count() + SLICES - 1) / SLICES;
        int slices = (whole.count() + thickness - 1) / thickness;
        double[] work = IntStream.range(0, slices)
                .mapToObj(slice -> of(
                        model,
                        new Band(slice * thickness, Math.min(whole.to(), (slice + 1) * thickness)),
                        SAMPLES_TO_SHARE / slices))
                .mapToDouble(sampled -> VOID_COST + sampled.solidShare + Band.FACE_COST * sampled.facesPerCell)
                .toArray();
        return whole.split(layer -> work[layer / thickness], ranks);
    }

    public static Occupancy of(Model model, Band band) {
        return of(model, band, SAMPLES);
    }

    private static Occupancy of(Model model, Band band, int samples) {
        Grid grid = model.grid();
        Nodes nodes = new Nodes(RowOrder.of(grid));
        SplittableRandom random = new SplittableRandom(band.from());
        List<Place> cells = Stream.generate(() -> Place.of(
                        grid.dimensions(),
                        axis -> axis == nodes.order().through()
                                ? random.nextInt(band.from(), band.to())
                                : random.nextInt(grid.cells(axis))))
                .limit(samples)
                .toList();
        boolean[] solid = isSolid(model, nodes, cells);
        long faces = 0;
        long sides = 0;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
            int along = axis;
            boolean[] next = isSolid(
                    model,
                    nodes,
                    cells.stream()
                            .map(cell -> cell.moved(along, cell.get(along) + 1 < grid.cells(along) ? 1 : 0))
                            .toList());
            faces +=
                    IntStream.range(0, samples).filter(i -> solid[i] != next[i]).count();
            sides += IntStream.range(0, grid.isPeriodic(axis) ? 0 : samples)
                    .filter(i -> solid[i] && cells.get(i).get(along) % Math.max(1, grid.cells(along) - 1) == 0)
                    .count();
        }
        return new Occupancy(
                (double) IntStream.range(0, samples).filter(i -> solid[i]).count() / samples,
                (double) faces / samples,
                (double) sides / samples);
    }

    /** Returns the share of a full box's store that the body needs. */
    public double storedShare() {
        return Math.min(1, PACKING * (solidShare + CELLS_PER_FACE * facesPerCell));
    }

    private static boolean[] isSolid(Model model, Nodes nodes, List<Place> cells) {
        int[] materials = CellMap.paint(
                model, nodes.points(cells.stream().map(nodes::position).toList()), new BitSet());
        boolean[] solid = new boolean[materials.length];
        for (int i = 0; i < solid.length; i++) {
            solid[i] = materials[i] != CellMap.EMPTY;
        }
        return solid;
    }
}
