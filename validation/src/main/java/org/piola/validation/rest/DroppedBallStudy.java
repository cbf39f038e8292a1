package org.piola.validation.rest;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.model.Rigid;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A rigid ball that falls onto a bonded layer, slowly enough for the layer to follow it statically. */
final class DroppedBallStudy implements Study {
    private static final double POISSON_RATIO = 0.3;
    private static final double RADIUS = 10;

    /** The half-width that Hertz's contact is to reach, as a share of the layer's depth, which is 1. */
    private static final double REACH = 0.25;

    /** The height of the fall, as a share of the depth that it leads to. */
    private static final double FALL = 1;

    /** In the times that a shear wave takes to cross the layer: about how long the ball takes to stop. */
    private static final double STOPPING_TIME = 10;

    private static final int PIECES = 1000;
    private static final List<String> NOTES = List.of(
            "A ball of radius 10 falls under its weight onto a layer of depth 1, with mu = 1 and a Poisson ratio of 0.3, that is bonded to a rigid base. A quarter of it is solved, with n cells in depth.",
            "The reference is the depth at which the layer has taken up all the work of the weight. Its force is Hertz's, with the correction of Dimitriadis and others (2002) for a bonded layer.");

    @Override
    public String name() {
        return "dropped-ball";
    }

    @Override
    public String title() {
        return "The depth of a rigid ball that is dropped on a layer, against Hertz";
    }

    @Override
    public Findings run(Effort effort) {
        int cells = effort.coarse() ? 14 : 28;
        double depth = REACH * REACH / RADIUS;
        double energy = IntStream.range(0, PIECES)
                .mapToDouble(i -> force((i + 0.5) * depth / PIECES) * depth / PIECES)
                .sum();
        double weight = energy / (depth * (1 + FALL));
        double mass = weight * STOPPING_TIME * STOPPING_TIME / depth / 2;
        double height = 1 + RADIUS + FALL * depth;
        Rigid ball = Rigid.held()
                .withDisplacement(Field.constant(0, 0, 0), 1)
                .withForce(Field.constant(0, -weight / 4, 0))
                .withMass(mass / 4);
        Model quarter = Model.on(Grid.of(1.0 / cells, 3 * cells / 2, cells, 3 * cells / 2))
                .material(Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON_RATIO)), 1))
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM))
                .boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.BACK))
                .obstacle(Obstacle.of(
                                (x, y, z, time) -> Math.sqrt(x * x + (y - height) * (y - height) + z * z) - RADIUS)
                        .movedAs(ball))
                .build();
        double deepest = 0;
        try (Simulation simulation = Simulation.start(quarter, Scheme.defaults(), effort.execution())) {
            for (double fallen = 0;
                    fallen >= deepest;
                    fallen = -simulation
                            .sample()
                            .obstacleMotion(0)
                            .displacement()
                            .y()) {
                deepest = fallen;
                simulation.advance(cells);
            }
        }
        Check check = new Check("depth, n = " + cells, deepest - FALL * depth, depth, "Hertz", new Check.Within(0.02));
        return new Findings(NOTES, List.of(check), List.of(), List.of());
    }

    private static double force(double depth) {
        double nu = POISSON_RATIO;
        double alpha = -(1.2876 - 1.4678 * nu + 1.3442 * nu * nu) / (1 - nu);
        double beta = (0.6387 - 1.0277 * nu + 1.5164 * nu * nu) / (1 - nu);
        double chi = Math.sqrt(RADIUS * depth) / Math.PI;
        double squarePi = Math.PI * Math.PI;
        double layer = 1
                - 2 * alpha * chi
                + 4 * Math.pow(alpha * chi, 2)
                - 8 * (Math.pow(alpha, 3) + 4 * squarePi / 15 * beta) * Math.pow(chi, 3)
                + 16 * alpha * (Math.pow(alpha, 3) + 3 * squarePi / 5 * beta) * Math.pow(chi, 4);
        return 4.0 / 3 * 2 / (1 - nu) * Math.sqrt(RADIUS * depth) * depth * layer;
    }
}
