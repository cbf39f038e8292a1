package org.piola.kernel.simulation;

import java.util.Arrays;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;

/** A moving body of unit cells with no symmetry, so that any misplaced value changes the results. */
record Scenario(int columns, int rows, IsotropicLaw law, Ends alongX, Ends alongY, Loading loading, Scheme scheme) {
    static final Moduli MODULI = Moduli.lame(0.9, 1.1);

    static final Scheme PUBLISHED = Scheme.defaults().withLattice(Scheme.Lattice.PAPER);

    enum Face {
        FREE,
        CLAMPED,
        DISPLACEMENT,
        VELOCITY,
        TRACTION,
        ROLLER,
        ABSORBING,
        UNIFORM_PRESSURE,
        VARYING_PRESSURE
    }

    enum Loading {
        NONE,
        GRAVITY,
        UNIFORM_IN_SPACE,
        STEADY,
        GENERAL
    }

    /** The two sides across one axis. The faces do not matter if it is periodic. */
    record Ends(boolean periodic, Face low, Face high) {
        static final Ends PERIODIC = new Ends(true, Face.FREE, Face.FREE);
        static final Ends PULLED = new Ends(false, Face.VELOCITY, Face.TRACTION);
        static final Ends PRESSED = new Ends(false, Face.UNIFORM_PRESSURE, Face.VARYING_PRESSURE);
    }

    /** Returns a small body with every kind of work in it. */
    static Scenario loaded(IsotropicLaw law, Scheme scheme) {
        return new Scenario(27, 6, law, Ends.PULLED, Ends.PULLED, Loading.GENERAL, scheme);
    }

    Simulation start(Execution execution) {
        return Simulation.start(model(), scheme, execution);
    }

    Model model() {
        Axis[] periodic =
                Arrays.stream(Axis.values()).filter(axis -> ends(axis).periodic).toArray(Axis[]::new);
        Model.Builder model = Model.on(Grid.of(1, columns, rows).periodicIn(periodic))
                .material(Material.of(law, 1.3))
                .initialDisplacement(ripple(0.01, 0))
                .initialVelocity(ripple(0.02, 0))
                .probe(Vector.of(0.37 * columns, 0.52 * rows))
                .probe(Vector.of(columns, rows))
                .probe(Vector.of(0.5, 0));
        for (Side side : Side.values()) {
            Ends ends = ends(side.axis());
            if (!ends.periodic) {
                model.boundary(boundary(side == Side.LEFT || side == Side.BOTTOM ? ends.low : ends.high)
                        .on(side)
                        .reportingForce());
            }
        }
        switch (loading) {
            case NONE -> {}
            case GRAVITY -> model.load(Load.acceleration(Field.constant(1e-4, -2e-4)));
            case UNIFORM_IN_SPACE -> model.load(Load.acceleration(new Ripple(1e-3, 0, 0, 0.4, true)));
            case STEADY -> model.load(Load.acceleration(ripple(1e-3, 0)));
            case GENERAL -> model.load(Load.acceleration(ripple(1e-3, 0.4)));
        }
        return model.build();
    }

    private Ends ends(Axis axis) {
        return axis == Axis.X ? alongX : alongY;
    }

    private Boundary boundary(Face face) {
        return switch (face) {
            case FREE -> Boundary.free();
            case CLAMPED -> Boundary.clamped();
            case DISPLACEMENT -> Boundary.displacement(new Ripple(0.02, 0.3, 0.2, 0.5, true));
            case VELOCITY -> Boundary.velocity(ripple(0.01, 0.3));
            case TRACTION -> Boundary.traction(ripple(0.015, 0.7));
            case ROLLER -> Boundary.roller();
            case ABSORBING -> Boundary.absorbing();
            case UNIFORM_PRESSURE -> Boundary.pressure(Fields.scalar(new Ripple(0.03, 0, 0, 0.3, false)));
            case VARYING_PRESSURE -> Boundary.pressure(Fields.scalar(ripple(0.015, 0.6)));
        };
    }

    private Field ripple(double amplitude, double frequency) {
        return new Ripple(amplitude, 2 * Math.PI / columns, 2 * Math.PI / rows, frequency, false);
    }
}
