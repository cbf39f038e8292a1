package org.piola.kernel.internal.paper;

import java.util.List;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.layout.Direction;

/**
 * One step at one node. Each result replaces the population that came from the opposite direction, and that is the
 * place from which the neighbour reads it, so colliding is also streaming.
 */
record Collision(double omega, Node node) {
    /** The rows of H need only the velocity. Finishing them first frees their registers for the law. */
    private static final List<Integer> ORDER = List.of(2, 3, 4, 5, 0, 1);

    Program describe() {
        Program program = node.integrate();
        for (int component : ORDER) {
            List<Expr> outgoing = relax(component);
            outgoing.forEach(program::compute);
            for (Direction direction : PaperLattice.DIRECTIONS) {
                program.store(StreamIds.sent(direction), component, outgoing.get(direction.index()));
            }
        }
        return node.requireAdmissible(program);
    }

    /** {@code f* = omega feq + (1 - omega) f + (2 - omega) source / 8}. */
    private List<Expr> relax(int component) {

        return PaperLattice.DIRECTIONS.stream()
                .map(direction -> node.equilibrium(direction, component, omega)
                        .plus(arrived(direction, component).times(1 - omega))
                        .plus(node.source(component).times((2 - omega) / 8)))
                .toList();
    }

    /** The velocity rows come last, and loading their populations again is cheaper than spilling them until then. */
    private static Expr arrived(Direction direction, int component) {
        return component < PaperLattice.DIMENSIONS
                ? Expr.reload(StreamIds.arrived(direction), component)
                : Node.population(direction, component);
    }
}
