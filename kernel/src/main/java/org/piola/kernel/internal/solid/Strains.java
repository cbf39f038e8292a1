package org.piola.kernel.internal.solid;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.layout.Direction;

/** What the values on a cell's faces say of it: their gradient, their sag, and their value at its node. */
public record Strains(Solid solid, SolidPlanes planes, SolidStreams streams, Shapes shapes) {
    /** One component of a field on the faces, as the parts that add up to it. */
    public interface OnFaces {
        List<Expr> on(Direction side);
    }

    /** The first stage of a step: H and the sags, for one loop's components. */
    public Program describe() {
        Program program = new Program();
        int size = solid.dimensions();
        for (int row = 0; row < planes.componentsPerLoop; row++) {
            List<Expr> differences = differences(displacement(row));
            List<Expr> slopes = slopes(differences);
            for (int axis = 0; axis < size; axis++) {
                program.store(
                        SolidStreams.WORK,
                        planes.gradient(row, axis),
                        solid.flushed(slopes.get(axis).plus(givenMean(row, axis))));
            }
            for (int pair = 0; pair < size - 1; pair++) {
                int own = pair;
                Expr uniform = Expr.ZERO.plusProducts(size, slopes::get, axis -> shapes.skew(own, axis));
                program.store(
                        SolidStreams.WORK,
                        planes.sag(row, pair),
                        solid.flushed(differences.get(size + pair).minus(uniform)));
            }
        }
        return solid.model().isAxisymmetric() ? program.store(SolidStreams.WORK, planes.hoopStrain(), hoop()) : program;
    }

    /** A law differentiates by its own arguments, so it need not look into this. */
    Matrix gradient() {
        return solid.revolution()
                .withHoop(
                        Matrix.of(
                                solid.dimensions(),
                                (row, axis) -> gradient(row, axis, slopes(differences(displacement(row))))
                                        .frozen()),
                        () -> hoop().frozen());
    }

    private Expr hoop() {
        List<Direction> sides = Direction.all(2);
        return solid.flushed(Expr.ZERO.plusProducts(
                2 * sides.size(),
                entry -> displacement(entry % 2).on(sides.get(entry / 2)).stream()
                        .reduce(Expr::plus)
                        .orElseThrow(),
                entry -> shapes.hoop(sides.get(entry / 2), entry % 2)));
    }

    OnFaces displacement(int component) {
        return side -> {
            IntStream parts = planes.hasRemainder
                    ? IntStream.of(
                            planes.displacement(side.axis(), component), planes.remainder(side.axis(), component))
                    : IntStream.of(planes.displacement(side.axis(), component));
            return parts.mapToObj(plane ->
                            side.sign() > 0 ? streams.stateAhead(side.axis(), plane) : SolidStreams.state(plane))
                    .toList();
        };
    }

    /** The mean of the faces holds at the cell's middle, from which the gradient leads to the node. */
    public Expr atNode(OnFaces values) {
        List<Direction> sides = Direction.all(solid.dimensions());
        List<Expr> slopes = slopes(differences(values));
        Expr sum = Expr.sum(
                sides.size(),
                side -> values.on(sides.get(side)).stream().reduce(Expr::plus).orElseThrow());
        return sum.times(1.0 / sides.size())
                .minus(Expr.sum(slopes.size(), axis -> slopes.get(axis).times(shapes.middle(axis))))
                .asVariable();
    }

    private Expr gradient(int row, int axis, List<Expr> slopes) {
        return solid.flushed(slopes.get(axis).plus(solid.meanGradient().get(row, axis)));
    }

    /** A loop serves each row in turn, so it cannot have the mean gradient as constants. An empty cell must not get it, or its law could fail. */
    private Expr givenMean(int row, int axis) {
        int size = solid.dimensions();
        return IntStream.range(0, size)
                        .allMatch(any -> solid.meanGradient().get(any, axis).is(0))
                ? Expr.ZERO
                : Expr.uniform(SolidStreams.MEAN_GRADIENT, size * row + axis).times(shapes.presence());
    }

    private List<Expr> slopes(List<Expr> differences) {
        return Expr.list(
                solid.dimensions(),
                axis -> Expr.ZERO.plusProducts(differences.size(), differences::get, k -> shapes.slope(k, axis)));
    }

    /** See {@link Shapes}. Only neighbouring values are subtracted, so a long journey costs the strain no digits. */
    private List<Expr> differences(OnFaces values) {
        int size = solid.dimensions();
        return Expr.list(
                2 * size - 1,
                k -> k < size
                        ? between(values, Direction.of(k, 1, size), Direction.of(k, -1, size))
                        : between(values, Direction.of(k - size, 1, size), Direction.of(size - 1, 1, size))
                                .plus(between(
                                        values, Direction.of(k - size, -1, size), Direction.of(size - 1, -1, size))));
    }

    private static Expr between(OnFaces values, Direction to, Direction from) {
        List<Expr> first = values.on(to);
        List<Expr> second = values.on(from);
        return Expr.sum(first.size(), part -> first.get(part).minus(second.get(part)));
    }
}
