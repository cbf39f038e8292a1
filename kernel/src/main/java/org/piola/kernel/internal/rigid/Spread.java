package org.piola.kernel.internal.rigid;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Vectors;

/** How a shape is spread: its size, its centre and its second moments. That is all that a rigid body's inertia depends on. */
public final class Spread {
    private final Vector reference;
    private final int dimensions;
    private double size;
    private final double[] first;
    private final DMatrixRMaj second;

    /** The sums keep their digits if the reference is near the shape. */
    Spread(Vector reference) {
        this.reference = reference;
        dimensions = reference.dimensions();
        first = new double[dimensions];
        second = new DMatrixRMaj(dimensions, dimensions);
    }

    /** Adds a cube with some side round a point, with some weight. */
    void add(Points points, int index, double side, double weight) {
        size += weight;
        for (int row = 0; row < dimensions; row++) {
            double offset = points.coordinates(row)[index] - reference.get(row);
            first[row] += weight * offset;
            second.add(row, row, weight * side * side / 12);
            for (int column = 0; column < dimensions; column++) {
                second.add(row, column, weight * offset * (points.coordinates(column)[index] - reference.get(column)));
            }
        }
    }

    public double size() {
        return size;
    }

    public Vector centre() {
        return Vectors.of(dimensions, axis -> reference.get(axis) + first[axis] / size);
    }

    /** Returns two points on each principal axis which, with equal weights, have the same moments. An empty shape has none. */
    public List<Vector> points() {
        if (size == 0) {
            return List.of();
        }
        DMatrixRMaj covariance = new DMatrixRMaj(dimensions, dimensions);
        for (int entry = 0; entry < dimensions * dimensions; entry++) {
            covariance.set(
                    entry,
                    second.get(entry) / size - first[entry / dimensions] / size * (first[entry % dimensions] / size));
        }
        EigenDecomposition_F64<DMatrixRMaj> axes = DecompositionFactory_DDRM.eig(dimensions, true, true);
        if (!axes.decompose(covariance)) {
            throw new IllegalStateException("the principal axes of a rigid body could not be found");
        }
        return IntStream.range(0, 2 * dimensions)
                .mapToObj(i -> {
                    double reach = Math.sqrt(dimensions * Math.max(0, axes.getEigenvalue(i / 2).real));
                    return Vectors.sum(
                            centre(),
                            Vectors.times(
                                    Vectors.of(dimensions, axes.getEigenVector(i / 2)::get),
                                    i % 2 == 0 ? reach : -reach));
                })
                .toList();
    }
}
