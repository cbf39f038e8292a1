package org.piola.kernel.internal.runtime;

import java.util.List;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.model.ModelException;

/** Refuses a grid that Java's arrays, or MPI's messages, cannot hold in any amount of memory. */
public final class GridLimits {
    private static final int MOST_CELLS_ALONG_X = 40_000_000;

    /** A little under the most elements of an array, and the most bytes of a message. */
    private static final double LONGEST = 2.1e9;

    private GridLimits() {}

    /** All the planes of a layer lie in one array, and some layers' planes are sent in one message. */
    public static void check(RowOrder order, int ranks, int planesPerArray, int planesPerMessage) {
        int dimensions = order.dimensions();
        refuseIf(
                order.grid().cells(0) > MOST_CELLS_ALONG_X,
                "has more than 40 million cells along x",
                "use larger cells, or lay the long side along y");
        refuseIf(
                (double) order.rowsPerLayer() * order.layers() > LONGEST,
                "has more than two billion rows of cells",
                "use larger cells");
        refuseIf(
                planesPerArray * (order.width() + 32.0) * (order.rowsPerLayer() + dimensions - 2) > LONGEST,
                "has " + (dimensions == 2 ? "rows that are too long" : "layers that are too large")
                        + " for all that its nodes store",
                "use at most " + (int) (LONGEST / planesPerArray) + " cells "
                        + (dimensions == 2 ? "along x" : "in a plane across " + "xyz".charAt(order.through())));
        String layers = dimensions == 2 ? " rows" : " layers";
        refuseIf(
                ranks > order.layers(),
                "has " + order.layers() + layers + ", too few for " + ranks + " ranks",
                "use at most " + order.layers() + " ranks");
        double layerBytes = (double) Double.BYTES * order.width() * order.rowsPerLayer();
        refuseIf(
                ranks > 1 && layerBytes * Math.max(planesPerMessage, new FieldPlanes(dimensions).count() + 2) > LONGEST,
                "has" + layers + " that are too large to send from one rank to another",
                "use larger cells, or one rank");
    }

    private static void refuseIf(boolean isBroken, String cause, String cure) {
        if (isBroken) {
            throw new ModelException(List.of(new ModelException.Problem(ModelException.Part.GRID, 0, cause, cure)));
        }
    }
}
