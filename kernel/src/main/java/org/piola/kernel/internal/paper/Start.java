package org.piola.kernel.internal.paper;

import static org.piola.kernel.internal.paper.PaperLattice.COMPONENTS;
import static org.piola.kernel.internal.paper.PaperLattice.DIMENSIONS;

import java.util.List;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.expr.Variation;
import org.piola.kernel.internal.initial.InitialPlanes;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Forcing;

/** A node at time zero, from the initial fields and their derivatives. */
final class Start {
    private static final InitialPlanes PLANES = new InitialPlanes(DIMENSIONS);

    private final Medium medium;
    private final Node node;

    /** The change of the state in a step, by the equations of motion. */
    private final List<Expr> rates;

    Start(Medium medium, Forcing forcing) {
        this.medium = medium;
        node = new Node(
                medium,
                forcing,
                inLatticeUnits(PLANES.state(0), 1).stream()
                        .map(Expr::asVariable)
                        .toList());
        List<Variation> slopes = List.of(along(slope(0)), along(slope(1)));
        rates = Expr.list(
                COMPONENTS,
                k -> Expr.sum(DIMENSIONS, axis -> slopes.get(axis).of(node.flux(axis, k)))
                        .plus(node.source(k)));
    }

    /** To second order, each population begins half a step back along its own path. Otherwise it is at equilibrium. */
    Program describe(boolean secondOrder) {
        Program program = new Program();
        List<Expr> integrands = node.rates();
        for (int plane = 0; plane < integrands.size(); plane++) {
            Expr start = plane < DIMENSIONS
                    ? Expr.load(StreamIds.EXACT, PLANES.displacement(plane))
                            .times(1 / medium.units().length())
                    : Expr.ZERO;
            program.store(
                    StreamIds.OWN, plane, start.minus(integrands.get(plane).times(0.5)));
        }
        for (Direction direction : PaperLattice.DIRECTIONS) {
            Variation flight = secondOrder ? along(changeInFlight(direction)) : new Variation();
            for (int k = 0; k < COMPONENTS; k++) {
                Expr equilibrium = node.equilibrium(direction, k, 1);
                Expr population = equilibrium.minus(flight.of(equilibrium).times(0.5));
                program.store(StreamIds.arrived(direction), k, medium.flushedInDoubles(population));
            }
        }
        return program;
    }

    /** Returns how the state changes over one step along a population's path. */
    private List<Expr> changeInFlight(Direction direction) {
        return Expr.list(
                COMPONENTS,
                k -> rates.get(k).plus(slope(direction.axis()).get(k).times(direction.sign())));
    }

    private Variation along(List<Expr> change) {
        Variation variation = new Variation();
        for (int k = 0; k < change.size(); k++) {
            variation.seed(node.state(k), change.get(k));
        }
        return variation;
    }

    private List<Expr> slope(int axis) {
        return inLatticeUnits(PLANES.slope(axis, 0), medium.units().length());
    }

    private List<Expr> inLatticeUnits(int firstPlane, double scale) {
        return Expr.list(
                COMPONENTS,
                k -> Expr.load(StreamIds.EXACT, firstPlane + k)
                        .times(k < DIMENSIONS ? scale / medium.units().velocity() : scale));
    }
}
