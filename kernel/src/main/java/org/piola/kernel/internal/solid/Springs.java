package org.piola.kernel.internal.solid;

import java.util.List;
import java.util.function.Function;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.layout.Direction;

/**
 * The springs that hold what the law cannot see. The links resist a cell's sag. The hinges keep neighbours from turning
 * alternately left and right: the one on a face resists the jump in the columns of H that lie in that face, with the
 * lesser stiffness of the two cells.
 */
public record Springs(Solid solid, SolidPlanes planes, SolidStreams streams, Shapes shapes) {
    /** A hinge that stiffens by this factor in one step shows a stress that is rising fast. */
    private static final double JOLT = 1.003;

    /** It keeps a difference of zero positive, and hides no other. */
    private static final double TINY = 1e-30;

    /**
     * The stage that turns stresses into pulls on the faces, as the derivative of the energy of the law and the springs, for one
     * loop's components.
     */
    public Program pull() {
        Program program = new Program();
        for (int row = 0; row < planes.componentsPerLoop; row++) {
            pull(program, row);
        }
        return program;
    }

    /** Finds twice the work that this step has spent on stiffening bent hinges. It returns false after a jolt. */
    public Program stiffen() {
        return new Program()
                .fused()
                .requirePositive(old().times(JOLT).minus(own()).plus(TINY))
                .store(
                        SolidStreams.SCRATCH,
                        0,
                        bending(side -> stiffness(side, planes.newHinge()).minus(stiffness(side, planes.oldHinge()))));
    }

    /** Finds twice the energy of the cell's links, and of the hinges behind it before they stiffen. */
    public Program energy(int plane) {
        Expr sags = Expr.sum(
                solid.dimensions(),
                row -> Expr.sum(
                        solid.dimensions(),
                        axis -> solid.squarable(sags(row).get(axis)).squared()));
        return new Program()
                .fused()
                .store(
                        SolidStreams.SCRATCH,
                        plane,
                        sags.times(link()).plus(bending(side -> stiffness(side, planes.oldHinge()))));
    }

    private void pull(Program program, int row) {
        int size = solid.dimensions();
        List<Expr> links = sags(row).stream().map(sag -> sag.times(link())).toList();
        List<Expr> stress = Expr.list(
                size,
                axis -> withMoment(SolidStreams.work(planes.stress(row, axis)).times(shapes.volume()), row, axis)
                        .minus(Expr.ZERO.plusProducts(size - 1, links::get, pair -> shapes.skew(pair, axis))));
        List<Expr> byDifference = Expr.list(
                2 * size - 1,
                k -> (k < size ? Expr.ZERO : links.get(k - size))
                        .plusProducts(size, stress::get, axis -> shapes.slope(k, axis)));
        // The pulls take the place of the sags. Storing each as soon as it is found leaves the fewest values to hold.
        links.forEach(program::compute);
        Expr onLastPair =
                Expr.sum(size - 1, pair -> byDifference.get(size + pair)).negate();
        for (int pair = 0; pair < size; pair++) {
            Expr both = pair == size - 1 ? onLastPair : byDifference.get(size + pair);
            program.store(
                    SolidStreams.WORK,
                    planes.pullAhead(row, pair),
                    withHoop(both.plus(byDifference.get(pair)), Direction.of(pair, 1, size), row));
            program.store(
                    SolidStreams.WORK,
                    planes.pullBehind(row, pair),
                    withHoop(both.minus(byDifference.get(pair)), Direction.of(pair, -1, size), row));
        }
    }

    private Expr withHoop(Expr pull, Direction side, int row) {
        return solid.model().isAxisymmetric()
                ? pull.plusProduct(
                        SolidStreams.work(planes.hoopStress()).times(shapes.volume()), shapes.hoop(side, row))
                : pull;
    }

    /** Returns one component of the sag along each axis. They add up to zero. */
    private List<Expr> sags(int row) {
        int size = solid.dimensions();
        List<Expr> stored =
                Expr.list(size, axis -> axis == size - 1 ? Expr.ZERO : SolidStreams.work(planes.sag(row, axis)));
        Expr mean = Expr.sum(size, stored::get).times(1.0 / size);
        return Expr.list(size, axis -> stored.get(axis).minus(mean).asVariable());
    }

    private Expr link() {
        return Expr.load(SolidStreams.CELL, planes.link()).times(shapes.volume());
    }

    private Expr withMoment(Expr stress, int row, int column) {
        List<Direction> sides = Direction.all(solid.dimensions()).stream()
                .filter(side -> side.axis() != column)
                .toList();
        return stress.plusProducts(
                sides.size(),
                side -> stiffness(sides.get(side), planes.newHinge()),
                side -> jump(sides.get(side), row, column));
    }

    /** Adds up the squared jumps across the faces behind the cell, each times a stiffness. */
    private Expr bending(Function<Direction, Expr> stiffness) {
        int size = solid.dimensions();
        return Expr.sum(size, axis -> {
                    Direction side = Direction.of(axis, -1, size);
                    return stiffness
                            .apply(side)
                            .times(Expr.sum(
                                    size * size,
                                    entry -> entry % size == axis
                                            ? Expr.ZERO
                                            : solid.squarable(jump(side, entry / size, entry % size))
                                                    .squared()));
                })
                .times(shapes.presence());
    }

    private Expr jump(Direction side, int row, int column) {
        int plane = planes.gradient(row, column);
        return SolidStreams.work(plane).minus(streams.workBeyond(side, plane));
    }

    private Expr stiffness(Direction side, int plane) {
        return SolidStreams.work(plane).min(streams.workBeyond(side, plane)).times(shapes.hinged(side));
    }

    private Expr own() {
        return SolidStreams.work(planes.newHinge());
    }

    private Expr old() {
        return SolidStreams.work(planes.oldHinge());
    }
}
