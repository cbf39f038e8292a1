package org.piola.kernel.internal.paper;

import static org.piola.kernel.internal.paper.PaperLattice.COMPONENTS;
import static org.piola.kernel.internal.paper.PaperLattice.DIMENSIONS;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.constitutive.Response;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Matrix;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Forcing;

/**
 * The state {@code U = (v, H)} of a node, and what follows from it: fluxes, equilibrium, source and rates. Its
 * components are those of the velocity, and then H by rows.
 */
final class Node {
    final Medium medium;
    final Matrix gradient;
    final Response response;

    private final Forcing forcing;
    private final List<Expr> state;
    private final Matrix stress;

    Node(Medium medium, Forcing forcing, List<Expr> state) {
        this.medium = medium;
        this.forcing = forcing;
        this.state = state;
        gradient = Matrix.of(DIMENSIONS, state, DIMENSIONS);
        response = Response.of(medium.law(), gradient);
        stress = response.piola(1 / medium.units().stress());
    }

    /**
     * Returns a node whose populations have just arrived. The rows of H only ever gain velocities, so flushing those and
     * the start keeps them from becoming subnormal.
     */
    static Node arrived(Medium medium, Forcing forcing) {
        return new Node(
                medium, forcing, Expr.list(COMPONENTS, k -> k < DIMENSIONS ? velocity(medium, forcing, k) : moment(k)));
    }

    /** Returns a component of the population that has arrived, moving in a direction. */
    static Expr population(Direction direction, int component) {
        return Expr.load(StreamIds.arrived(direction), component);
    }

    /** Returns a component of the sum of the populations. */
    private static Expr moment(int component) {
        return Expr.sum(
                DIMENSIONS,
                axis -> population(Direction.of(axis, 1, DIMENSIONS), component)
                        .plus(population(Direction.of(axis, -1, DIMENSIONS), component)));
    }

    /** The force and the damping are centred in time. */
    private static Expr velocity(Medium medium, Forcing forcing, int axis) {
        return medium.flushed(
                        moment(axis).plus(acceleration(medium, forcing, axis).times(0.5)))
                .times(Expr.ONE.dividedBy(medium.damping().times(0.5).plus(1)));
    }

    private static Expr acceleration(Medium medium, Forcing forcing, int axis) {
        Expr given = switch (forcing) {
            case NONE -> Expr.ZERO;
            case UNIFORM -> Expr.uniform(StreamIds.FORCE, axis);
            case PER_NODE -> Expr.load(StreamIds.FORCE, axis);
        };
        return given.times(1 / medium.units().acceleration());
    }

    Expr state(int component) {
        return state.get(component);
    }

    /** Returns G in {@code dU/dt = div G + source}: the stress in the velocity rows, the velocity in those of H. */
    Expr flux(int axis, int component) {
        if (component < DIMENSIONS) {
            return stress.get(component, axis);
        }
        int entry = component - DIMENSIONS;
        return entry % DIMENSIONS == axis ? state(entry / DIMENSIONS) : Expr.ZERO;
    }

    /** Returns the equilibrium population times a weight. A weight of 2 takes the fewest operations. */
    Expr equilibrium(Direction direction, int component, double weight) {
        Expr flux = flux(direction.axis(), component).times(weight / 2);
        return state(component).times(weight / (2 * DIMENSIONS)).minus(flux.times(direction.sign()));
    }

    Expr source(int component) {
        return component < DIMENSIONS
                ? acceleration(medium, forcing, component)
                        .minus(state(component).times(medium.damping()))
                : Expr.ZERO;
    }

    Expr speedSquared() {
        return Expr.sum(DIMENSIONS, axis -> state(axis).squared());
    }

    /** Returns the rates of the {@link Integrals}, in the order of their planes. */
    List<Expr> rates() {
        List<Expr> rates = new ArrayList<>(state.subList(0, DIMENSIONS));
        if (medium.integrals().hasWork()) {
            rates.add(Expr.sum(
                    DIMENSIONS, axis -> acceleration(medium, forcing, axis).times(state(axis))));
        }
        if (medium.integrals().hasDissipation()) {
            rates.add(speedSquared().times(medium.damping()));
        }
        return rates;
    }

    /** Returns a running integral at the present instant. */
    Expr integral(int plane) {
        return Expr.load(StreamIds.OWN, plane).plus(rates().get(plane).times(0.5));
    }

    /** Returns a program that advances the running integrals by a step. */
    Program integrate() {
        Program program = new Program();
        List<Expr> rates = rates();
        for (int plane = 0; plane < rates.size(); plane++) {
            if (!rates.get(plane).is(0)) {
                program.store(
                        StreamIds.OWN, plane, Expr.load(StreamIds.OWN, plane).plus(rates.get(plane)));
            }
        }
        return program;
    }

    /** Makes a program fail where the law does not hold. */
    Program requireAdmissible(Program program) {
        return program.requirePositive(response.jacobian()).requirePositive(response.margin());
    }
}
