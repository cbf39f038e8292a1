package org.piola.kernel.internal.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.internal.code.Program;

/**
 * One step at one node. Each result replaces the population that came from the opposite direction, and that is the
 * place from which the neighbour reads it, so colliding is also streaming.
 */
public final class Collision {
    /** The rows of H need only the velocity. Finishing them first frees their registers for the law. */
    private static final List<Integer> ORDER = List.of(2, 3, 4, 5, 0, 1);

    private final Medium medium;
    private final Node node;
    private final Program program = new Program();

    private Collision(Medium medium, Forcing forcing) {
        this.medium = medium;
        node = Node.fromPopulations(medium, forcing);
    }

    public static Program of(Medium medium, Forcing forcing) {
        return new Collision(medium, forcing).describe();
    }

    private Program describe() {
        integrateRates();
        for (int component : ORDER) {
            List<Expr> outgoing = medium.planes().filtered() ? relaxFiltered(component) : relax(component);
            outgoing.forEach(program::compute);
            for (int direction = 0; direction < Direction.COUNT; direction++) {
                program.store(Direction.opposite(direction), component, outgoing.get(direction));
            }
        }
        return node.requireAdmissible(program);
    }

    private void integrateRates() {
        List<Expr> rates = node.rates();
        for (int plane = 0; plane < rates.size(); plane++) {
            if (!rates.get(plane).is(0)) {
                program.store(Planes.OWN, plane, Expr.load(Planes.OWN, plane).plus(rates.get(plane)));
            }
        }
    }

    /** {@code f* = omega feq + (1 - omega) f + (2 - omega) source / 8}. */
    private List<Expr> relax(int component) {
        double omega = medium.scheme().omega();
        return IntStream.range(0, Direction.COUNT)
                .mapToObj(direction -> node.equilibrium(direction, component, omega)
                        .plus(arrived(direction, component).times(1 - omega))
                        .plus(node.source(component).times((2 - omega) / 8)))
                .toList();
    }

    /** The same relaxation, after taking out a share of the non-equilibrium's departure from its running mean. */
    private List<Expr> relaxFiltered(int component) {
        List<Expr> outgoing = new ArrayList<>();
        Expr remainder = node.state(component).plus(node.source(component).times(0.5));
        for (int direction = 0; direction < Planes.FILTERED_DIRECTIONS; direction++) {
            int plane = medium.planes().mean(direction, component);
            Expr mean = Expr.load(Planes.OWN, plane);
            Expr off = node.nonEquilibrium(arrived(direction, component), direction, component);
            program.store(Planes.OWN, plane, blend(mean, off, medium.filterRate()));
            Expr kept = blend(off, mean, medium.filterStrength());
            outgoing.add(node.equilibrium(direction, component, 1)
                    .plus(kept.times(1 - medium.scheme().omega()))
                    .plus(node.source(component).times(0.125)));
            remainder = remainder.minus(outgoing.get(direction));
        }
        outgoing.add(remainder);
        return outgoing;
    }

    /** The velocity rows come last, and loading their populations again is cheaper than spilling them until then. */
    private static Expr arrived(int direction, int component) {
        return component < Planes.GRADIENT ? Expr.reload(direction, component) : Node.population(direction, component);
    }

    /** Moves a share of the way from one value to another. Processors have more multipliers to spare than adders. */
    private static Expr blend(Expr from, Expr to, double share) {
        return from.times(1 - share).plus(to.times(share));
    }
}
