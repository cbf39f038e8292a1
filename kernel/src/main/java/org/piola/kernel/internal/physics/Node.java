package org.piola.kernel.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.internal.code.Program;

/** The state {@code U = (v, H)} of a node, and what follows from it: fluxes, equilibrium, source and rates. */
final class Node {
    private final Medium medium;
    private final Forcing forcing;
    private final List<Expr> state;
    private final Response response;
    private final Matrix stress;

    Node(Medium medium, Forcing forcing, List<Expr> state) {
        this.medium = medium;
        this.forcing = forcing;
        this.state = state;
        response = new Response(medium.law(), Matrix.of(state, Planes.GRADIENT));
        stress = response.piola(1 / medium.units().stress());
    }

    /** Returns the node whose populations have just arrived. The force and damping are centred in time. */
    static Node fromPopulations(Medium medium, Forcing forcing) {
        List<Expr> state = new ArrayList<>();
        for (int k = 0; k < Planes.COMPONENTS; k++) {
            Expr sum = population(Direction.EAST, k)
                    .plus(population(Direction.WEST, k))
                    .plus(population(Direction.NORTH, k).plus(population(Direction.SOUTH, k)));
            state.add(
                    k < Planes.GRADIENT
                            ? sum.plus(acceleration(medium, forcing, k).times(0.5))
                                    .times(1 / (1 + medium.damping() / 2))
                            : sum);
        }
        return new Node(medium, forcing, state);
    }

    static Expr population(int direction, int component) {
        return Expr.load(direction, component);
    }

    Expr state(int component) {
        return state.get(component);
    }

    Response response() {
        return response;
    }

    /** Returns G in {@code dU/dt = div G + source}: the stress in the velocity rows, the velocity in those of H. */
    Expr flux(int axis, int component) {
        if (component < Planes.GRADIENT) {
            return stress.entries().get(2 * component + axis);
        }
        int entry = component - Planes.GRADIENT;
        return entry % 2 == axis ? state(entry / 2) : Expr.ZERO;
    }

    /** Returns the equilibrium population times a weight. A weight of 2 takes the fewest operations. */
    Expr equilibrium(int direction, int component, double weight) {
        Expr flux = flux(Direction.axis(direction), component).times(weight / 2);
        return state(component).times(weight / 4).minus(flux.times(Direction.sign(direction)));
    }

    Expr source(int component) {
        return component < Planes.GRADIENT
                ? acceleration(medium, forcing, component)
                        .minus(state(component).times(medium.damping()))
                : Expr.ZERO;
    }

    /** Returns what a population has beyond equilibrium. It sums to zero over the directions. */
    Expr nonEquilibrium(Expr population, int direction, int component) {
        return population.plus(source(component).times(0.125)).minus(equilibrium(direction, component, 1));
    }

    Expr speedSquared() {
        return state(0).squared().plus(state(1).squared());
    }

    Expr loadPower() {
        return acceleration(medium, forcing, 0)
                .times(state(0))
                .plus(acceleration(medium, forcing, 1).times(state(1)));
    }

    /**
     * Returns the rates of the running integrals, in the order of their planes. Each plane is kept half a step behind,
     * so that adding the rate once per step is the trapezoidal rule.
     */
    List<Expr> rates() {
        List<Expr> rates = new ArrayList<>(state.subList(0, 2));
        if (medium.planes().work()) {
            rates.add(loadPower());
        }
        if (medium.planes().dissipation()) {
            rates.add(speedSquared().times(medium.damping()));
        }
        return rates;
    }

    /** Returns a running integral at the present instant. */
    Expr integral(int plane) {
        return Expr.load(Planes.OWN, plane).plus(rates().get(plane).times(0.5));
    }

    /** Makes a program fail where the law does not hold. */
    Program requireAdmissible(Program program) {
        return program.requirePositive(response.jacobian()).requirePositive(response.margin());
    }

    private static Expr acceleration(Medium medium, Forcing forcing, int axis) {
        return forcing.acceleration(axis).times(1 / medium.units().acceleration());
    }
}
