package org.piola.validation.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.ContactPressure;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** One block is pressed on another, whose faces are out of line with its own, and is then dragged along it. */
final class StackedBlocksStudy implements Study {
    private static final double LAME = 2;
    private static final int WIDTH = 6;
    private static final int HEIGHT = 4;
    private static final double STRAIN = 0.001;
    private static final double FRICTION = 0.5;
    private static final double DRAG = 0.5;
    private static final int TOP = 0;

    /** The time that pressing takes, and then dragging. */
    private static final double PHASE = 1000;

    private static final Check.Target GOAL = new Check.Within(0.02);

    private static final List<String> NOTES = List.of(
            "Two endless layers (mu = 1, lambda = 2) are each 4 cells thick, and repeat after 6. The upper one is shifted sideways by 0.37 of a cell, and in 3D by 0.21 the other way. It is pressed on the lower one, to a strain of 0.001.",
            "The pressure of every face in contact and the stress of every node are compared with the exact uniform one, and the worst is shown.",
            "With a friction of 0.5 and ten times the strain, the upper layer is then dragged for half a cell, in stages or until rest. The same is done with a rigid floor in place of the lower layer.");

    private record Stack(int dimensions, boolean isOnFloor, double strain, double friction) {
        Model model() {
            int[] cells = Arrays.copyOf(new int[] {WIDTH, 2 * HEIGHT + 1, WIDTH}, dimensions);
            Grid grid = Grid.of(1, cells).periodicAlong(dimensions == 2 ? new int[] {0} : new int[] {0, 2});
            // The upper layer starts just on the lower one.
            Vector start = Vector.of(Arrays.copyOf(new double[] {0.37, -1, 0.21}, dimensions));
            double squeeze = strain * HEIGHT * (isOnFloor ? 1 : 2);
            Model.Builder model = Model.on(grid)
                    .material(
                            Material.of(Laws.neoHookean(Moduli.lame(LAME, 1)), 1),
                            Region.where(at -> at.y() > HEIGHT + 1 || (!isOnFloor && at.y() < HEIGHT)))
                    .initialDisplacement(Field.of(
                            dimensions, (at, time) -> Vectors.sum(at.y() > HEIGHT + 0.5 ? 1 : 0, start, 0, start)))
                    .boundary(Boundary.displacement(Field.of(
                                    dimensions,
                                    (at, time) -> Vectors.of(
                                            dimensions,
                                            axis -> start.get(axis)
                                                    + (axis == 0
                                                            ? DRAG * rise(time - PHASE)
                                                            : axis == 1 ? -squeeze * rise(time) : 0))))
                            .onBox(BoxSide.TOP)
                            .reportingForce())
                    .selfFriction(friction);
            return (isOnFloor
                            ? model.obstacle(
                                    Obstacle.of((x, y, z, time) -> y - HEIGHT).withFriction(friction))
                            : model.boundary(Boundary.clamped().onBox(BoxSide.BOTTOM)))
                    .build();
        }

        /** A block that was stopped dead would slide on a little, and be left with less friction. */
        private static double rise(double time) {
            return (1 - StrictMath.cos(Math.PI * Math.max(0, Math.min(1, time / PHASE)))) / 2;
        }

        <T> T inStages(Effort effort, Function<Simulation, T> reading, double... times) {
            try (Simulation simulation =
                    Simulation.start(model(), Scheme.defaults().inStages(times), effort.execution())) {
                simulation.advance(times.length);
                return reading.apply(simulation);
            }
        }
    }

    @Override
    public String name() {
        return "stacked-blocks";
    }

    @Override
    public String title() {
        return "A uniform pressure and Coulomb's friction between two blocks whose faces are out of line";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (int dimensions = 2; dimensions <= 3; dimensions++) {
            String label = dimensions + "D";
            checks.addAll(new Stack(dimensions, false, STRAIN, 0)
                    .inStages(effort, simulation -> uniform(label, simulation), PHASE));
            for (int floor = 0; floor < 2 && (dimensions == 2 || !effort.coarse()); floor++) {
                Stack stack = new Stack(dimensions, floor == 1, 10 * STRAIN, FRICTION);
                String name = label + ": friction over normal force, on a " + (floor == 1 ? "floor" : "block");
                checks.add(new Check(
                        name + ", in stages",
                        stack.inStages(effort, StackedBlocksStudy::ratio, PHASE, 2 * PHASE),
                        FRICTION,
                        "Coulomb",
                        GOAL));
                checks.add(new Check(
                        name + ", until rest",
                        Rest.read(stack.model(), effort.execution(), StackedBlocksStudy::ratio),
                        FRICTION,
                        "Coulomb",
                        GOAL));
            }
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static double ratio(Simulation simulation) {
        Vector force = simulation.sample().force(TOP);
        return -force.x() / force.y();
    }

    private static List<Check> uniform(String label, Simulation simulation) {
        double exact = (LAME + 2) * STRAIN;
        Comparator<Double> byError = Comparator.comparingDouble(value -> Math.abs(value - exact));
        List<Double> pressures = simulation.contactPressures().stream()
                .map(ContactPressure::pressure)
                .toList();
        List<Double> stresses = simulation
                .mapRows(row -> IntStream.range(0, WIDTH)
                        .filter(x -> row.materials()[x] >= 0)
                        .mapToObj(x -> -row.cauchyStress(1, 1)[x])
                        .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        return List.of(
                new Check(label + ": pressure of a face", Collections.max(pressures, byError), exact, "exact", GOAL),
                new Check(label + ": stress of a node", Collections.max(stresses, byError), exact, "exact", GOAL));
    }
}
