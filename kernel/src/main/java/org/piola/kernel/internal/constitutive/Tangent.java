package org.piola.kernel.internal.constitutive;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.expr.Substitution;
import org.piola.kernel.internal.expr.Variation;

/**
 * The derivative of the stress by the displacement gradient.
 *
 * @param entries a matrix on all the entries of H, by rows
 */
public record Tangent(int size, Matrix entries) {
    static Tangent of(Matrix stress, Matrix variables) {
        List<Variation> changes = variables.entries().stream()
                .map(variable -> new Variation().seed(variable, Expr.ONE))
                .toList();
        return new Tangent(
                stress.size(),
                Matrix.symmetric(
                        changes.size(),
                        (result, argument) ->
                                changes.get(argument).of(stress.entries().get(result))));
    }

    /** Returns a law's tangent at rest. Its entries are constants, unless the law is graded. */
    public static Tangent atRest(Law law, int dimensions) {
        Matrix rest = Matrix.of(dimensions, (row, column) -> Expr.ZERO.asVariable());
        return new Tangent(
                dimensions, of(Response.of(law, rest).piola(1), rest).entries.map(Substitution::fold));
    }

    /** Returns the modulus of a law's fastest wave at rest. A graded law is tried only along the axes, which is quick. */
    public static Expr largestAtRest(Law law, int dimensions) {
        Tangent rest = atRest(law, dimensions);
        if (rest.entries.entries().stream().allMatch(Expr::isConstant)) {
            return Substitution.fold(Response.of(law, Matrix.of(dimensions, (row, column) -> Expr.ZERO.asVariable()))
                    .largestModulus());
        }
        return Expr.list(dimensions, axis -> rest.get(axis, axis, axis, axis)).stream()
                .reduce(Expr::max)
                .orElseThrow();
    }

    /** For a law that is not isotropic, this is the modulus of waves along x. */
    public Expr longitudinal() {
        return get(0, 0, 0, 0);
    }

    /** For a law that is not isotropic, this is the least in the planes of the grid. */
    public Expr shear() {
        return size == 2
                ? get(0, 1, 0, 1)
                : get(0, 1, 0, 1).min(get(0, 2, 0, 2)).min(get(1, 2, 1, 2));
    }

    Expr get(int stressRow, int stressColumn, int row, int column) {
        return entries.get(size * stressRow + stressColumn, size * row + column);
    }

    Matrix stress(Matrix strain) {
        return new Matrix(size, entries.times(strain.entries()));
    }

    /** Returns the tensor whose eigenvalues are the moduli of the waves along a direction, of any length. */
    public Matrix acoustic(Vector direction) {
        double square = direction.length() * direction.length();
        return Matrix.symmetric(
                size,
                (i, k) -> Expr.sum(
                        size * size,
                        pair -> get(i, pair / size, k, pair % size)
                                .times(direction.get(pair / size) * direction.get(pair % size) / square)));
    }

    /**
     * Returns the pivots of Gaussian elimination, which are all positive if every small strain takes energy.
     *
     * @param stretches the axes that may stretch
     * @param shears the axes among which there may be shear
     */
    List<Expr> pivots(int stretches, int shears) {
        int[] kept = IntStream.range(0, size * size)
                .filter(entry -> entry / size == entry % size
                        ? entry % size < stretches
                        : entry / size < entry % size && entry % size < shears)
                .toArray();
        List<Expr> pivots = new ArrayList<>();
        Matrix left = Matrix.of(kept.length, (row, column) -> entries.get(kept[row], kept[column]));
        while (left.size() > 0) {
            Matrix last = left;
            pivots.add(last.get(0, 0));
            left = Matrix.symmetric(
                    last.size() - 1,
                    (row, column) -> last.get(row + 1, column + 1)
                            .minus(last.get(row + 1, 0)
                                    .dividedBy(last.get(0, 0))
                                    .times(last.get(0, column + 1))));
        }
        return pivots;
    }
}
