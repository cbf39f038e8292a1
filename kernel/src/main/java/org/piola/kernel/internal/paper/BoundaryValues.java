package org.piola.kernel.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;

/** One boundary's prescribed values on one strip's faces, at the middle of each step of a block, in the user's units. */
final class BoundaryValues {
    private final Boundary boundary;
    private final double timeStep;
    private final List<Vector> positions = new ArrayList<>();
    private Field.@Nullable Sampler sampler;

    /** By level, component and face. A steady value has one level, and a uniform one has one face. */
    private double[][][] values = {};

    private double[][] atStart = {};

    BoundaryValues(Boundary boundary, double timeStep) {
        this.boundary = boundary;
        this.timeStep = timeStep;
    }

    Boundary boundary() {
        return boundary;
    }

    /** Returns the index of the values at a position. Call it only before {@link #bind}. */
    int add(Vector position) {
        if (positions.isEmpty() || !boundary.value().isUniform()) {
            positions.add(position);
        }
        return positions.size() - 1;
    }

    /** Makes room for the values of a block of steps. */
    void bind(Nodes nodes, int depth) {
        int dimensions = nodes.order().dimensions();
        Field field = boundary.value();
        values = new double[field.isSteady() ? 1 : depth][dimensions][positions.size()];
        atStart = new double[dimensions][positions.size()];
        if (!positions.isEmpty()) {
            Field.Sampler bound = field.at(nodes.points(positions));
            if (field.isSteady()) {
                evaluate(bound, 0, values[0]);
            } else {
                sampler = bound;
            }
        }
    }

    void prepare(long firstStep, int levels) {
        Field.Sampler changing = sampler;
        for (int level = 0; changing != null && level < levels; level++) {
            evaluate(changing, firstStep + level, values[level]);
        }
    }

    double get(int level, int component, int index) {
        return values[values.length == 1 ? 0 : level][component][index];
    }

    private void evaluate(Field.Sampler field, long step, double[][] out) {
        int count = positions.size();
        if (boundary.type() != Boundary.Type.DISPLACEMENT) {
            field.sample((step + 0.5) * timeStep, 0, count, out);
            return;
        }
        field.sample(step * timeStep, 0, count, atStart);
        field.sample((step + 1) * timeStep, 0, count, out);
        for (int axis = 0; axis < out.length; axis++) {
            for (int face = 0; face < count; face++) {
                out[axis][face] = (out[axis][face] - atStart[axis][face]) / timeStep;
            }
        }
    }
}
