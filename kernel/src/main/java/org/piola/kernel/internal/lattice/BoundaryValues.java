package org.piola.kernel.internal.lattice;

import java.util.List;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Nodes;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;

/** One boundary's prescribed values on one strip's faces, at the middle of each step of a block, in the user's units. */
final class BoundaryValues {
    private final Boundary boundary;
    private final double timeStep;
    private final Field.Sampler sampler;
    private final int count;

    /** By level, component and face. A steady value has one level, and a uniform one has one face. */
    private final double[][][] values;

    private final double[][] atStart;

    BoundaryValues(Boundary boundary, List<Vector> faceCentres, double timeStep, int depth) {
        this.boundary = boundary;
        this.timeStep = timeStep;
        Field field = boundary.value();
        count = field.isUniform() ? Math.min(1, faceCentres.size()) : faceCentres.size();
        sampler = field.at(Nodes.points(faceCentres.subList(0, count)));
        values = new double[field.isSteady() ? 1 : depth][2][count];
        atStart = new double[2][count];
        if (field.isSteady()) {
            evaluate(0, values[0]);
        }
    }

    Boundary.Type type() {
        return boundary.type();
    }

    void prepare(long firstStep, int levels) {
        for (int level = 0; level < levels && !boundary.value().isSteady(); level++) {
            evaluate(firstStep + level, values[level]);
        }
    }

    double get(int level, int component, int face) {
        return values[values.length == 1 ? 0 : level][component][count == 1 ? 0 : face];
    }

    private void evaluate(long step, double[][] out) {
        if (count == 0) {
            return;
        }
        if (boundary.type() != Boundary.Type.DISPLACEMENT) {
            sampler.sample((step + 0.5) * timeStep, 0, count, out);
            return;
        }
        sampler.sample(step * timeStep, 0, count, atStart);
        sampler.sample((step + 1) * timeStep, 0, count, out);
        for (int axis = 0; axis < 2; axis++) {
            for (int face = 0; face < count; face++) {
                out[axis][face] = (out[axis][face] - atStart[axis][face]) / timeStep;
            }
        }
    }
}
