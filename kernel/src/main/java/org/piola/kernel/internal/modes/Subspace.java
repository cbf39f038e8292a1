package org.piola.kernel.internal.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Filtered subspace iteration. Some vectors are filtered, and turned to the best modes within their span. The highest of those
 * sets the next filter. As they are improved together, repeated frequencies are found as any others are.
 */
public final class Subspace {
    /** The vectors beyond those that are wanted, which keep them well under the filter's edge. A free body has six zero modes. */
    private static final int LEAST_SPARE = 7;

    /** The change of a squared frequency that counts as none: a share of itself, and a share of the highest. */
    private static final double TOLERANCE = 2e-5;

    private static final double FLOOR = 1e-9;

    /** The most by which the filter's edge moves in a round, and the most with which the rounds may end. */
    private static final double LARGEST_MOVE = 4;

    private static final double SETTLED_MOVE = 1.5;

    private static final int MOST_ROUNDS = 60;

    private final Vibrator system;
    private final double[] masses;
    private final int count;
    private final double[][] vectors;
    private double[] squares;

    public Subspace(Vibrator system, int count) {
        this.system = system;
        this.count = count;
        masses = system.masses();
        SplittableRandom random = new SplittableRandom(0);
        vectors = Stream.generate(() -> random.doubles(masses.length, -1, 1).toArray())
                .limit(sizeFor(count))
                .toArray(double[][]::new);
        squares = new double[vectors.length];
    }

    public static int sizeFor(int count) {
        return count + Math.max(LEAST_SPARE, count / 2);
    }

    /** Starts with the filter's edge at some frequency, and returns whether the modes have settled. */
    public boolean converge(double firstEdge, IntConsumer afterRound) {
        double edge = firstEdge;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            double[] before = squares;
            for (double[] vector : vectors) {
                system.filter(vector, edge);
            }
            orthonormalise();
            turnToModes();
            afterRound.accept(round);
            double move = Math.sqrt(Math.max(0, squares[squares.length - 1])) / edge;
            boolean isSteady = IntStream.range(0, count)
                    .allMatch(i -> Math.abs(squares[i] - before[i]) <= TOLERANCE * Math.abs(squares[i]) + floor());
            if (round > 1 && isSteady && ((move > 1 / SETTLED_MOVE && move < SETTLED_MOVE) || square(count - 1) == 0)) {
                return true;
            }
            edge *= Math.max(1 / LARGEST_MOVE, Math.min(LARGEST_MOVE, move));
        }
        return false;
    }

    /** Returns the square of a mode's angular frequency, or 0 if that cannot be told from 0. The lowest is mode 0. */
    public double square(int mode) {
        return Math.abs(squares[mode]) < 10 * floor() ? 0 : squares[mode];
    }

    public double[] shape(int mode) {
        return vectors[mode];
    }

    private double floor() {
        return FLOOR * squares[squares.length - 1] + system.noise();
    }

    /** Gram and Schmidt's method, done twice since the filter leaves the vectors nearly parallel. */
    private void orthonormalise() {
        for (int i = 0; i < vectors.length; i++) {
            double[] vector = vectors[i];
            for (int j = 0; j < 2 * i; j++) {
                double[] other = vectors[j % i];
                double share = dot(vector, other);
                Arrays.setAll(vector, k -> vector[k] - share * other[k]);
            }
            double length = Math.sqrt(dot(vector, vector));
            Arrays.setAll(vector, k -> vector[k] / length);
        }
    }

    /** Rayleigh and Ritz's method. */
    private void turnToModes() {
        int size = vectors.length;
        DMatrixRMaj projected = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            double[] image = system.apply(vectors[j]);
            for (int i = 0; i < size; i++) {
                double half = dot(vectors[i], image) / 2;
                projected.add(i, j, half);
                projected.add(j, i, half);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(projected)) {
            throw new IllegalStateException("the projected matrix is not finite");
        }
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> eigen.getEigenvalue(i).real))
                .toList();
        squares = order.stream().mapToDouble(i -> eigen.getEigenvalue(i).real).toArray();
        double[][] weights =
                order.stream().map(i -> eigen.getEigenVector(i).data).toArray(double[][]::new);
        double[] old = new double[size];
        for (int k = 0; k < masses.length; k++) {
            for (int i = 0; i < size; i++) {
                old[i] = vectors[i][k];
            }
            for (int i = 0; i < size; i++) {
                double sum = 0;
                for (int j = 0; j < size; j++) {
                    sum += weights[i][j] * old[j];
                }
                vectors[i][k] = sum;
            }
        }
    }

    private double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < masses.length; k++) {
            sum += masses[k] * first[k] * second[k];
        }
        return sum;
    }
}
