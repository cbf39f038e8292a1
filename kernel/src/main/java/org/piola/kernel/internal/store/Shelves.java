package org.piola.kernel.internal.store;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.expr.Precision;

/**
 * Packs parts of rows into arrays. A shelf has room for every plane of at least one whole row, and shorter parts lie side by side on
 * it, so that all have the same distance between planes.
 */
final class Shelves {

    /** In vectors. A shorter part gains too little from aligned vectors to be worth the padding. */
    private static final int LEAST_ALIGNED = 4;

    private final Precision precision;
    private final int alignment;
    private final int stride;
    private final int shelfLength;
    private final int shelvesPerArray;
    private final List<Values> arrays = new ArrayList<>();
    private int shelves;

    /** The first free column of the last shelf. Columns begin at -1, for the node past the left end of a row. */
    private int free = Integer.MAX_VALUE / 2;

    /** A part of a row, and the index in its array that the first plane's node 0 has, or would have. */
    record Spot(Extent extent, int array, int offset) {}

    Shelves(RowFormat format, int planes) {
        alignment = format.alignment();
        precision = format.precision();
        stride = format.stride();
        shelfLength = planes * stride;
        shelvesPerArray = Math.max(1, Values.LONGEST_ARRAY / shelfLength);
    }

    Spot reserve(Extent extent) {
        int column = aligned(free, extent);
        if (column + extent.length() >= stride) {
            shelves++;
            column = aligned(-1, extent);
        }
        free = column + extent.length();
        int start = Values.alignedStart(precision) + (shelves - 1) % shelvesPerArray * shelfLength;
        return new Spot(extent, (shelves - 1) / shelvesPerArray, start + column - extent.from());
    }

    /** Ends the reserving. The calling thread touches the memory first. */
    void allocate() {
        for (int left = shelves; left > 0; left -= shelvesPerArray) {
            arrays.add(Values.of(
                    precision, Values.alignedStart(precision) + Math.min(left, shelvesPerArray) * shelfLength));
        }
    }

    Values arrayOf(Spot spot) {
        return arrays.get(spot.array());
    }

    private int aligned(int least, Extent extent) {
        boolean aligns = extent.length() >= LEAST_ALIGNED * alignment || least < 0;
        return aligns ? least + Math.floorMod(extent.from() - least, alignment) : least;
    }
}
