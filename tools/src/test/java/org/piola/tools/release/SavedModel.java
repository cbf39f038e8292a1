package org.piola.tools.release;

import java.util.List;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;

/** The simulations whose states releases have saved. A saved stream fits only its own, so these must not change. */
enum SavedModel {
    NONE,
    LIGHT,
    STRONG,
    SINGLE,
    RELAXING_3D,
    SLIDING;

    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(6, 3)), 3);

    Simulation start() {
        Scheme scheme = Scheme.defaults().withDamping(0.1).withTimeStep(0.0125);
        return switch (this) {
            case NONE -> Simulation.start(pulledBar(), scheme.withFilter(Filter.NONE));
            case LIGHT -> Simulation.start(pulledBar(), scheme.withFilter(Filter.LIGHT));
            case STRONG -> Simulation.start(pulledBar(), scheme.withFilter(Filter.STRONG));
            case SINGLE -> Simulation.start(pulledBar(), scheme.withPrecision(Scheme.Precision.SINGLE));
            case RELAXING_3D -> Simulation.start(creepingBar(), scheme);
            case SLIDING -> Simulation.start(blockOnBelt(), scheme);
        };
    }

    private static Model pulledBar() {
        return Model.on(Grid.of(0.08, 12, 6))
                .material(RUBBER)
                .boundary(Boundary.clamped().on(Side.LEFT))
                .boundary(Boundary.traction(Field.of((at, time) -> Vector.of(0.1 * time * time, 0)))
                        .on(Side.RIGHT))
                .load(Load.acceleration(Field.constant(0.01, 0)))
                .probe(Vector.of(0.9, 0.3))
                .build();
    }

    private static Model creepingBar() {
        return Model.on(Grid.of(0.1, 8, 4, 4))
                .material(RUBBER.withRelaxation(0.6, 0.3))
                .boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.BOTTOM, BoxSide.BACK))
                .boundary(Boundary.traction(Field.of(3, (at, time) -> Vector.of(0.1 * time * time, 0, 0)))
                        .onBox(BoxSide.RIGHT))
                .probe(Vector.of(0.7, 0.2, 0.2))
                .build();
    }

    private static Model blockOnBelt() {
        return Model.on(Grid.of(0.08, 12, 6))
                .material(RUBBER)
                .load(Load.acceleration(Field.of((at, time) -> Vector.of(0, -0.5 * time))))
                .obstacle(Obstacle.of((x, y, z, time) -> y)
                        .withFriction(0.1)
                        .withVelocity(List.of((x, y, z, time) -> 0.5, (x, y, z, time) -> 0)))
                .probe(Vector.of(0.5, 0.3))
                .build();
    }
}
