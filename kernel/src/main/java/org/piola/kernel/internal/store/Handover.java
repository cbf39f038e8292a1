package org.piola.kernel.internal.store;

import org.piola.kernel.internal.codegen.Streams;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.RowOrder;

/**
 * What passes from the first phase of a step to the second. Each level of a block has a ring of three layers of a tile: the
 * one that is to collide, and its neighbours. What lies at a cut between tiles is kept for all layers.
 */
public final class Handover {
    public static final int RING = 3;

    /** The columns that a tile leaves for later ones. */
    public enum Cut {
        /** Its last, for the next tile. */
        LAST,
        /** The first of the first tile, for the last tile to find across a periodic seam. */
        FIRST
    }

    private final Planes planes;
    private final int width;
    private final int stride;

    private final int rowsPerLayer;
    private final int layers;
    private final int ringRows;
    private final Neighbour[] neighbours;

    /** By level: its array, and where each of its rows starts there. */
    private final Values[] rings;

    private final int[][] starts;

    /** Each array begins with a row of zeros, which stands for the outside. */
    private final int outside;

    /** By level and row of a layer: its place in a layer of the ring. The last of a tile has -1 or -2, in turn. */
    private final int[][] slots;

    /** By level: the planes of each row's two cut columns. */
    private final double[][] cuts;

    private record Neighbour(int stream, int rows, int layers) {}

    public Handover(Planes planes, RowFormat format, Patch held, int depth, Tiles tiles) {
        this.planes = planes;
        RowOrder order = format.order();
        width = format.width();
        stride = format.stride();
        outside = Values.alignedStart(format.precision());
        rowsPerLayer = held.rowsPerLayer();
        layers = held.layers();
        // A tile also takes the first phase in the row after its last.
        ringRows = Math.min(rowsPerLayer, tiles.rows() + 1);
        neighbours = Direction.all(planes.dimensions()).stream()
                .filter(direction -> !order.isAlongRows(direction))
                .map(direction -> new Neighbour(
                        StreamIds.handedRow(direction),
                        direction.along(order.across()),
                        direction.along(order.through())))
                .toArray(Neighbour[]::new);
        cuts = new double[depth][tiles.columns() < width ? 2 * held.count() * planes.handed() : 0];
        rings = new Values[depth];
        int rows = RING * ringRows + (tiles.rows() == Tiles.WHOLE ? 0 : 2 * layers);
        starts = new int[depth][rows];
        slots = new int[depth][rowsPerLayer];
        // Levels share an array where they can, since pointing a stream at another one is slow.
        int sharing = (int) Math.max(
                1, Math.min(depth, Values.LONGEST_ARRAY / (1 + (long) rows * planes.handed() * format.pitch())));
        int perShelf = stride / format.pitch();
        int shelfLength = planes.handed() * stride;
        int length = Math.multiplyExact(sharing * rows / perShelf + 1, shelfLength);
        for (int level = 0; level < depth; level++) {
            rings[level] = level % sharing > 0 ? rings[level - 1] : Values.of(format.precision(), outside + length);
            for (int row = 0; row < rows; row++) {
                int index = 1 + level % sharing * rows + row;
                starts[level][row] = outside + index / perShelf * shelfLength + index % perShelf * format.pitch();
            }
            for (int row = 0; row < rowsPerLayer; row++) {
                int tile = tiles.tileOf(row, level);
                slots[level][row] = tiles.tileOf(row + 1, level) > tile ? -1 - tile % 2 : row % ringRows;
            }
        }
    }

    /** Rows and layers are numbered from the start of the strip's ghosts. */
    public void point(Streams streams, int level, int row, int layer) {
        streams.point(StreamIds.HANDED, rings[level], start(level, row, layer));
    }

    public void pointWithNeighbours(Streams streams, int level, int row, int layer) {
        point(streams, level, row, layer);
        for (Neighbour neighbour : neighbours) {
            int otherRow = row + neighbour.rows;
            int otherLayer = layer + neighbour.layers;
            boolean beyond = otherLayer < 0 || otherLayer >= layers || otherRow < 0 || otherRow >= rowsPerLayer;
            streams.point(neighbour.stream, rings[level], beyond ? outside : start(level, otherRow, otherLayer));
        }
    }

    /** Marks the cells {@code from <= x < to} as empty. */
    public void blank(int level, int row, int layer, int from, int to) {
        for (int plane = 0; plane < planes.blanked() && from < to; plane++) {
            int start = start(level, row, layer) + plane * stride;
            rings[level].fill(start + from, start + to, 0);
        }
    }

    /** Shows each end of a periodic row to the other. */
    public void wrap(int level, int row, int layer) {
        int start = start(level, row, layer);
        rings[level].copyTwoSpaced(start + width - 1, start - 1, start, start + width, planes.handed(), stride);
    }

    public void keep(int level, int row, int layer, Cut cut, int x) {
        for (int plane = 0; plane < planes.handed(); plane++) {
            cuts[level][place(row, layer, cut) + plane] =
                    rings[level].get(start(level, row, layer) + plane * stride + x);
        }
    }

    public void recall(int level, int row, int layer, Cut cut, int x) {
        for (int plane = 0; plane < planes.handed(); plane++) {
            rings[level].set(
                    start(level, row, layer) + plane * stride + x, cuts[level][place(row, layer, cut) + plane]);
        }
    }

    private int place(int row, int layer, Cut cut) {
        return (2 * (row + rowsPerLayer * layer) + (cut == Cut.LAST ? 0 : 1)) * planes.handed();
    }

    private int start(int level, int row, int layer) {
        int slot = slots[level][row];
        return starts[level][slot >= 0 ? layer % RING * ringRows + slot : RING * ringRows + 2 * layer - 1 - slot];
    }
}
