package org.piola.harness.fields;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Share;
import org.piola.kernel.simulation.Simulation;

/** What a cell at the surface holds at one instant. */
final class SurfaceCell implements Serializable {
    private static final long serialVersionUID = 1;

    final Stress stress;
    private final int dimensions;

    /** For each axis: the displacement along it, the velocity, and the displacement's gradient. */
    private final double[] motion;

    private SurfaceCell(Row row, int x, int dimensions) {
        this.dimensions = dimensions;
        stress = Stress.at(row, x, dimensions);
        motion = new double[dimensions * (2 + dimensions)];
        for (int axis = 0, i = 0; axis < dimensions; axis++) {
            motion[i++] = row.displacement(axis)[x];
            motion[i++] = row.velocity(axis)[x];
            for (int along = 0; along < dimensions; along++) {
                motion[i++] = row.gradient(axis, along)[x];
            }
        }
    }

    /** Returns those of a mesh, in its order. Each rank reads its own rows, and sends on only these cells. */
    static List<SurfaceCell> of(SurfaceMesh mesh, Simulation simulation) throws IOException {
        return simulation
                .onEveryShare(new Reading(mesh.cells, mesh.grid.cells(0), mesh.grid.cells(1), mesh.grid.dimensions()))
                .stream()
                .flatMap(Arrays::stream)
                .toList();
    }

    double displacement(int axis) {
        return motion[axis * (2 + dimensions)];
    }

    double velocity(int axis) {
        return motion[axis * (2 + dimensions) + 1];
    }

    double gradient(int axis, int along) {
        return motion[axis * (2 + dimensions) + 2 + along];
    }

    @SuppressWarnings("ArrayRecordComponent") // It is only sent, and never compared.
    private record Reading(long[] cells, int width, int height, int dimensions) implements Share.Job<SurfaceCell[]> {
        @Override
        public SurfaceCell[] run(Share share) {
            List<SurfaceCell> read = new ArrayList<>();
            share.forEachRow(1, row -> {
                long first = ((long) (dimensions > 2 ? row.index(2) : 0) * height + row.index(1)) * width;
                int found = Arrays.binarySearch(cells, first);
                for (int i = found < 0 ? -found - 1 : found; i < cells.length && cells[i] < first + width; i++) {
                    read.add(new SurfaceCell(row, (int) (cells[i] - first), dimensions));
                }
            });
            return read.toArray(SurfaceCell[]::new);
        }
    }
}
