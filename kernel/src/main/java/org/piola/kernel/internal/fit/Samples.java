package org.piola.kernel.internal.fit;

import java.util.BitSet;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Layout;

/** Places in cells at which the regions are asked for the true material. One outside the box counts as on its side. */
final class Samples {
    private final Layout layout;
    private final double[][] coordinates;

    Samples(Layout layout, int count) {
        this.layout = layout;
        coordinates = new double[layout.dimensions()][count];
    }

    void set(int sample, int axis, double index) {
        Grid grid = layout.grid();
        double inBox = grid.isPeriodic(axis)
                ? layout.nodes().wrap(axis, index)
                : Math.max(Borders.FLUSH - 0.5, Math.min(index, grid.cells(axis) - 0.5 - Borders.FLUSH));
        coordinates[axis][sample] = grid.coordinate(axis, inBox);
    }

    int[] materials() {
        return coordinates[0].length == 0
                ? new int[0]
                : CellMap.paint(layout.model(), Points.of(coordinates), new BitSet());
    }
}
