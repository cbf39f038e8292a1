package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Grid;

/**
 * Some of a grid's cells, or some of its corners, numbered in the order of the rows. It takes a bit for each place in the
 * rows that it touches. A place past a periodic side stands for its image. Immutable.
 */
public final class PlaceSet {
    private final Frame frame;

    /** By row: a bit for each column, and for each word of those the number of its first member. */
    private final long[] @Nullable [] bits;

    private final int[][] firstNumbers;
    private final int size;

    /** Counts places from the grid's lowest cell or corner, with room for the one more corner that a side has. */
    private record Frame(RowOrder order, double offset, int width, int rowsPerLayer, int layers) {
        static Frame of(RowOrder order, double offset) {
            return new Frame(order, offset, order.width() + 1, order.rowsPerLayer() + 1, order.layers() + 1);
        }

        /** This and the next are negative outside the grid. */
        int row(Place place) {
            int layer = index(place, order.through(), layers);
            if (order.dimensions() == 2) {
                return layer;
            }
            int inLayer = index(place, order.across(), rowsPerLayer);
            return inLayer < 0 || layer < 0 ? -1 : inLayer + rowsPerLayer * layer;
        }

        int column(Place place) {
            return index(place, order.along(), width);
        }

        int rows() {
            return order.dimensions() == 2 ? layers : Math.multiplyExact(rowsPerLayer, layers);
        }

        Place place(int column, int row) {
            int layer = order.dimensions() == 2 ? row : row / rowsPerLayer;
            return Place.of(
                    order.dimensions(),
                    axis -> offset
                            + (axis == order.along() ? column : axis == order.through() ? layer : row % rowsPerLayer));
        }

        private int index(Place place, int axis, int count) {
            Grid grid = order.grid();
            int index = (int) (place.get(axis) - offset);
            if (grid.isPeriodic(axis)) {
                return Math.floorMod(index, count - 1);
            }
            return index < count ? index : -1;
        }
    }

    /** Gathers places of the grid, which may repeat. */
    public static final class Builder {
        private final Frame frame;
        private final long[] @Nullable [] bits;

        private Builder(Frame frame) {
            this.frame = frame;
            bits = new long[frame.rows()][];
        }

        public void add(Place place) {
            int row = frame.row(place);
            int column = frame.column(place);
            long[] words = bits[row];
            if (words == null) {
                words = new long[frame.width / Long.SIZE + 1];
                bits[row] = words;
            }
            words[column / Long.SIZE] |= 1L << column;
        }

        /** Nothing may be added afterwards. */
        public PlaceSet build() {
            return new PlaceSet(frame, bits);
        }
    }

    private PlaceSet(Frame frame, long[] @Nullable [] bits) {
        this.frame = frame;
        this.bits = bits;
        firstNumbers = new int[bits.length][];
        int count = 0;
        for (int row = 0; row < bits.length; row++) {
            long[] words = bits[row];
            if (words != null) {
                firstNumbers[row] = new int[words.length];
                for (int word = 0; word < words.length; word++) {
                    firstNumbers[row][word] = count;
                    count += Long.bitCount(words[word]);
                }
            }
        }
        size = count;
    }

    public static Builder ofCells(RowOrder order) {
        return new Builder(Frame.of(order, 0));
    }

    public static Builder ofCorners(RowOrder order) {
        return new Builder(Frame.of(order, -0.5));
    }

    public int size() {
        return size;
    }

    /** Returns the number of a place, or -1 if it is not a member. */
    public int numberOf(Place place) {
        int row = frame.row(place);
        int column = frame.column(place);
        long[] words = row < 0 || column < 0 ? null : bits[row];
        if (words == null || (words[column / Long.SIZE] >> column & 1) == 0) {
            return -1;
        }
        return firstNumbers[row][column / Long.SIZE] + Long.bitCount(words[column / Long.SIZE] & ((1L << column) - 1));
    }

    /** Returns the members, in the order of their numbers. */
    public List<Place> places() {
        List<Place> places = new ArrayList<>(size);
        for (int row = 0; row < bits.length; row++) {
            long[] words = bits[row];
            for (int word = 0; words != null && word < words.length; word++) {
                for (long left = words[word]; left != 0; left &= left - 1) {
                    places.add(frame.place(word * Long.SIZE + Long.numberOfTrailingZeros(left), row));
                }
            }
        }
        return places;
    }
}
