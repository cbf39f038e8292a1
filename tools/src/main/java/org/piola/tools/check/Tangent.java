package org.piola.tools.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;

/** The derivative of the nominal stress by the displacement gradient. The entries of both are counted along their rows. */
final class Tangent {
    private static final List<Vector> IN_PLANE = directions(180, 1);
    private static final List<Vector> IN_SPACE = directions(36, 36);

    private final int size;
    private final double[][] entries;

    Tangent(Material material, Tensor gradient) {
        size = gradient.dimensions();
        entries = new double[size * size][];
        for (int entry = 0; entry < entries.length; entry++) {
            double[] change = new double[entries.length];
            change[entry] = 1;
            entries[entry] = flat(material.tangent(gradient, tensor(change)));
        }
    }

    static Tensor tensor(double[] entries) {
        int size = entries.length == 4 ? 2 : 3;
        return Tensor.ofRows(IntStream.range(0, size)
                .mapToObj(row -> Vector.of(Arrays.copyOfRange(entries, row * size, (row + 1) * size)))
                .toArray(Vector[]::new));
    }

    static double[] flat(Tensor tensor) {
        int size = tensor.dimensions();
        double[] entries = new double[size * size];
        Arrays.setAll(entries, entry -> tensor.get(entry / size, entry % size));
        return entries;
    }

    /** Half of all directions, since a wave has the same speed both ways: one degree apart in the plane, and five in space. */
    static List<Vector> directions(int dimensions) {
        return dimensions == 2 ? IN_PLANE : IN_SPACE;
    }

    private static List<Vector> directions(int longitudes, int latitudes) {
        List<Vector> all = new ArrayList<>();
        for (int i = 0; i < longitudes; i++) {
            double x = Math.cos(Math.PI * i / longitudes);
            double y = Math.sin(Math.PI * i / longitudes);
            for (int j = 0; j < latitudes; j++) {
                double tilt = Math.PI * j / latitudes;
                all.add(
                        latitudes == 1
                                ? Vector.of(x, y)
                                : Vector.of(x * Math.cos(tilt), y * Math.cos(tilt), Math.sin(tilt)));
            }
        }
        return List.copyOf(all);
    }

    /** The change of every stress with one entry of the gradient. */
    double[] along(int entry) {
        return entries[entry].clone();
    }

    /** The change of the free entries of the gradient that cancels their stresses. It is not finite if there is none. */
    double[] cancelling(double[] stress, int[] free) {
        double[] change = new double[stress.length];
        DMatrixRMaj matrix = new DMatrixRMaj(free.length, free.length);
        DMatrixRMaj target = new DMatrixRMaj(free.length, 1);
        for (int i = 0; i < free.length; i++) {
            target.set(i, -stress[free[i]]);
            for (int j = 0; j < free.length; j++) {
                matrix.set(i, j, entries[free[j]][free[i]]);
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(free.length, 1);
        boolean isSolved = free.length > 0 && CommonOps_DDRM.solve(matrix, target, solution);
        for (int i = 0; i < free.length; i++) {
            change[free[i]] = isSolved ? solution.get(i) : Double.NaN;
        }
        return change;
    }

    /** Whether the acoustic tensor is positive definite in every direction that is tried. */
    boolean hasRealWaveSpeeds() {
        double[] normal = new double[size];
        DMatrixRMaj acoustic = new DMatrixRMaj(size, size);
        CholeskyDecomposition_F64<DMatrixRMaj> factors = DecompositionFactory_DDRM.chol(size, true);
        for (Vector direction : directions(size)) {
            Arrays.setAll(normal, direction::get);
            for (int i = 0; i < size; i++) {
                for (int k = 0; k <= i; k++) {
                    acoustic.set(i, k, acousticEntry(i, k, normal));
                    acoustic.set(k, i, acoustic.get(i, k));
                }
            }
            if (!factors.decompose(acoustic)) {
                return false;
            }
        }
        return true;
    }

    private double acousticEntry(int i, int k, double[] normal) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            for (int l = 0; l < size; l++) {
                sum += entries[i * size + j][k * size + l] * normal[j] * normal[l];
            }
        }
        return sum;
    }
}
