package org.piola.validation.manufactured;

import java.util.function.Function;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;

/**
 * A run of the manufactured solution.
 *
 * @param cells the cells along each side of the unit square
 * @param latticeSpeed the spacing over the time step
 * @param end the time at which the errors are taken, which must be a whole number of steps
 */
record ManufacturedCase(Edges edges, int cells, double latticeSpeed, double end) {
    enum Edges {
        PERIODIC,
        /** The exact velocity on all four sides. */
        VELOCITY,
        /** The exact velocity on the left and bottom, and the exact traction on the right and top. */
        MIXED
    }

    /** Runs the case with these settings and its own time step. */
    RelativeErrors run(Scheme scheme) {
        return run(scheme, Execution.automatic(), RelativeErrors::of);
    }

    /** Runs the case likewise, and returns what a reader makes of its final state. */
    <T> T run(Scheme scheme, Execution execution, Function<Simulation, T> reader) {
        double steps = end * latticeSpeed * cells;
        if (Math.abs(steps - Math.rint(steps)) > 1e-9 * steps) {
            throw new IllegalArgumentException(this + " takes " + steps + " steps, which is not a whole number");
        }
        try (Simulation simulation =
                Simulation.start(model(), scheme.withTimeStep(1 / (latticeSpeed * cells)), execution)) {
            simulation.advance(Math.round(steps));
            return reader.apply(simulation);
        }
    }

    private Model model() {
        Grid grid = Grid.of(1.0 / cells, cells, cells);
        Model.Builder model = Model.on(edges == Edges.PERIODIC ? grid.periodicIn(Axis.X, Axis.Y) : grid)
                .material(Material.of(Laws.logNeoHookean(Moduli.lame(ExactState.LAMBDA, ExactState.MU)), 1))
                .initialDisplacement(ExactFields.displacement())
                .initialVelocity(ExactFields.velocity())
                .load(Load.acceleration(ExactFields.bodyForce()));
        Boundary velocity = Boundary.velocity(ExactFields.velocity());
        return switch (edges) {
            case PERIODIC -> model.build();
            case VELOCITY -> model.boundary(velocity).build();
            case MIXED ->
                model.boundary(velocity.on(Side.LEFT, Side.BOTTOM))
                        .boundary(
                                Boundary.traction(ExactFields.traction(Axis.X)).on(Side.RIGHT))
                        .boundary(
                                Boundary.traction(ExactFields.traction(Axis.Y)).on(Side.TOP))
                        .build();
        };
    }
}
