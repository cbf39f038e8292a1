package org.piola.kernel.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Model;

/** Puts corners on the surface itself. Their tangent planes lie outside a curved one, and so does a corner that has slid. */
record Landing(Model model, Nodes nodes) {
    /** In cells: how far from a corner the surface is looked for. */
    private static final double REACH = 0.3;

    /** A corner may lie just on the surface, where rounding would decide a test, and a mirror image could come out otherwise. */
    private static final double OFF_CENTRE = 0.0137;

    private static final int BISECTIONS = 24;
    private static final int BATCH = 256;

    void land(List<Corner> corners, Crew crew) {
        List<Corner> smooth = corners.stream().filter(Corner::isOnSmoothSurface).toList();
        crew.run(worker -> {
            for (int from = worker * BATCH; from < smooth.size(); from += crew.size() * BATCH) {
                land(smooth.subList(from, Math.min(smooth.size(), from + BATCH)));
            }
        });
    }

    private void land(List<Corner> corners) {
        double[] along = new double[corners.size()];
        Arrays.fill(along, -REACH);
        int[] behind = materials(corners, along);
        Arrays.fill(along, REACH);
        int[] ahead = materials(corners, along);
        Arrays.setAll(along, i -> Integer.signum(behind[i] - ahead[i]) * OFF_CENTRE);
        for (int pass = 1; pass <= BISECTIONS; pass++) {
            int[] found = materials(corners, along);
            for (int i = 0; i < along.length; i++) {
                boolean isBehind = behind[i] > ahead[i] ? found[i] == behind[i] : found[i] != ahead[i];
                along[i] += behind[i] == ahead[i] ? 0 : Math.scalb(REACH + OFF_CENTRE, -pass) * (isBehind ? 1 : -1);
            }
        }
        for (int i = 0; i < along.length; i++) {
            corners.get(i).raise(along[i]);
        }
    }

    /** Looks some way along each corner's normal. There is nothing outside the box. */
    private int[] materials(List<Corner> corners, double[] along) {
        Grid grid = model.grid();
        double[][] coordinates = new double[grid.dimensions()][along.length];
        BitSet outside = new BitSet();
        for (int i = 0; i < along.length; i++) {
            Corner corner = corners.get(i);
            for (int axis = 0; axis < coordinates.length; axis++) {
                double index = nodes.wrap(
                        axis,
                        corner.home.get(axis)
                                + corner.move[axis]
                                + along[i] * corner.holds.get(0)[axis]);
                coordinates[axis][i] = grid.coordinate(axis, index);
                if (index < -0.5 || index > grid.cells(axis) - 0.5) {
                    outside.set(i);
                }
            }
        }
        int[] materials = CellMap.paint(model, Points.of(coordinates), new BitSet());
        outside.stream().forEach(i -> materials[i] = CellMap.EMPTY);
        return materials;
    }
}
