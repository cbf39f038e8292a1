package org.piola.validation.elements;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Execution;

/**
 * The reference solver: total-Lagrangian Q1 elements with lumped mass, and central differences in time. Each row of
 * elements writes its own forces, so the result does not depend on the number of threads.
 */
final class FiniteElements {
    /** The spacing over the time step. */
    static final int STEPS_PER_CELL = 5;

    /** Below this a thread's share of a step takes less time than handing it over. */
    private static final int ELEMENTS_PER_BAND = 8192;

    private final Block block;
    private final int cells;
    private final int columns;
    private final double timeStep;
    private final double damping;
    private final List<ElementRow> bands;
    private final double[][] displacement;
    /** Half a step behind the displacement. */
    private final double[][] velocity;

    private final double[][] forceFromAbove;
    private final double[][] forceFromBelow;
    private long step;

    /** Starts with {@code cells} elements per unit length, and mass damping in 1/time, which lets a body settle. */
    FiniteElements(Block block, int cells, double damping, Execution execution) {
        this.block = block;
        this.cells = cells;
        this.damping = damping;
        columns = block.length() * cells + 1;
        timeStep = 1.0 / (STEPS_PER_CELL * cells);
        int nodes = columns * (cells + 1);
        int threads = execution.threads().orElse(Runtime.getRuntime().availableProcessors());
        bands = IntStream.range(0, Math.max(1, Math.min(threads, nodes / ELEMENTS_PER_BAND)))
                .mapToObj(band -> new ElementRow(block, cells))
                .toList();
        displacement = new double[2][nodes];
        velocity = new double[2][nodes];
        forceFromAbove = new double[2][nodes];
        forceFromBelow = new double[2][nodes];
    }

    /** Advances to the step nearest this time, and returns the displacement there. */
    NodalDisplacement advanceTo(double time) {
        for (long last = Math.round(time / timeStep); step < last; step++) {
            forRows(cells, (band, row) -> band.forces(row, displacement, forceFromAbove, forceFromBelow));
            forNodesOf(Block.Kind.TRACTION, step * timeStep, this::addTraction);
            forRows(cells + 1, (band, row) -> move(row));
            forNodesOf(Block.Kind.VELOCITY, (step + 0.5) * timeStep, this::imposeVelocity);
        }
        return new NodalDisplacement(cells, columns, displacement);
    }

    private void forRows(int rows, RowAction action) {
        int count = bands.size();
        IntStream.range(0, count).parallel().forEach(band -> {
            for (int row = band * rows / count; row < (band + 1) * rows / count; row++) {
                action.apply(bands.get(band), row);
            }
        });
    }

    private void move(int row) {
        // The first step goes from rest, so it spans only half a step of velocity.
        double span = step == 0 ? timeStep / 2 : timeStep;
        double drag = damping * span / 2;
        double kept = (1 - drag) / (1 + drag);
        double inner = span * cells / (1 + drag) * (row == 0 || row == cells ? 2 : 1);
        int first = row * columns;
        int last = first + columns - 1;
        for (int component = 0; component < 2; component++) {
            double[] u = displacement[component];
            double[] v = velocity[component];
            double[] fromAbove = forceFromAbove[component];
            double[] fromBelow = forceFromBelow[component];
            for (int node = first; node <= last; node++) {
                double gain = node == first || node == last ? 2 * inner : inner;
                v[node] = kept * v[node] + gain * (fromAbove[node] + fromBelow[node]);
                u[node] += timeStep * v[node];
            }
        }
    }

    private void addTraction(int component, int node, double share, double traction) {
        // Add to an entry that the elements overwrite at every step.
        double[][] force = node < columns ? forceFromAbove : forceFromBelow;
        force[component][node] += share * traction;
    }

    private void imposeVelocity(int component, int node, double share, double given) {
        displacement[component][node] += timeStep * (given - velocity[component][node]);
        velocity[component][node] = given;
    }

    private void forNodesOf(Block.Kind kind, double time, EdgeAction action) {
        for (Block.Edge edge : block.edges()) {
            if (edge.kind() != kind) {
                continue;
            }
            boolean upright = edge.side().axis() == Axis.X;
            int last = upright ? cells : columns - 1;
            int fixedColumn = edge.side() == Side.RIGHT ? columns - 1 : 0;
            int fixedRow = edge.side() == Side.TOP ? cells : 0;
            for (int k = 0; k <= last; k++) {
                int column = upright ? fixedColumn : k;
                int row = upright ? k : fixedRow;
                Vector value = edge.value().at(Vector.of((double) column / cells, (double) row / cells), time);
                double share = k == 0 || k == last ? 0.5 : 1;
                action.apply(0, row * columns + column, share, value.x());
                action.apply(1, row * columns + column, share, value.y());
            }
        }
    }

    private interface RowAction {
        void apply(ElementRow band, int row);
    }

    private interface EdgeAction {
        /** Takes a value at a node whose share of the edge is this fraction of the spacing. */
        void apply(int component, int node, double share, double value);
    }
}
