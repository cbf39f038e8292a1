package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Sharp edges and thin walls must keep their volume, and allow three quarters of a plain cell's step. */
final class AwkwardShapesStudy implements Study {
    private static final int CELLS = 24;
    private static final double SIDE = 12;

    /** Piola shortens a step that comes within 4% of its limit. */
    private static final double SHARE_OF_STEP = 0.95 * 0.75;

    private static final int STEPS = 300;
    private static final int SAMPLES_IN_CELL = 5;
    private static final double STRAIN = 1e-6;
    private static final Moduli MODULI = Moduli.lame(9, 1);
    private static final Check.Target VOLUME = new Check.Within(0.01);
    private static final Check.Target THIN = new Check.KnownMiss(
            VOLUME,
            new Check.Within(0.075),
            "Where a wall is one cell thick, a corner must serve both of its surfaces.");
    private static final List<String> NOTES = List.of(
            "A cube of 12 cells, turned about a skew axis, and gyroids with walls of about 3 and 1.5 cells lie in a box of 24. The true volume of a gyroid is counted at 125 points in each cell.",
            "Each starts in the uniform strain that a small pressure on its whole surface gives, and takes 300 undamped steps, 5% short of 0.75 of a plain cell's limit. It must keep that strain, which an unstable step would swamp. The stress of a single fitted cell is rough, so the scatter may be 8%.");

    @Override
    public String name() {
        return "awkward-shapes";
    }

    @Override
    public String title() {
        return "The volume and the stable step of a turned cube and of thin gyroids";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks =
                new ArrayList<>(checks("cube", AwkwardShapesStudy::isInCube, SIDE * SIDE * SIDE, VOLUME, effort));
        if (!effort.coarse()) {
            checks.addAll(checks("gyroid, wall 3", gyroid(0.55), volume(gyroid(0.55)), VOLUME, effort));
            checks.addAll(checks("gyroid, wall 1.5", gyroid(0.28), volume(gyroid(0.28)), THIN, effort));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> checks(
            String label, Predicate<Vector> shape, double volume, Check.Target target, Effort effort) {
        Model model = Model.on(Grid.of(1, CELLS, CELLS, CELLS))
                .material(Material.of(Laws.logNeoHookean(MODULI), 1), Region.where(shape))
                .boundary(Boundary.pressure(Field.constant(3 * MODULI.bulk() * STRAIN)))
                .initialDisplacement(
                        Field.of(3, (at, time) -> Vector.of(-STRAIN * at.x(), -STRAIN * at.y(), -STRAIN * at.z())))
                .build();
        Setup setup = Setup.of(model, effort.execution());
        Scheme scheme = Scheme.defaults().withTimeStep(SHARE_OF_STEP * setup.largestTimeStep());
        try (Simulation simulation = setup.start(scheme)) {
            simulation.advance(STEPS);
            Function<Row, DoubleStream> errors =
                    row -> Arrays.stream(row.jacobian()).map(jacobian -> (1 - jacobian) / (3 * STRAIN) - 1);
            double mean = Means.of(simulation, row -> errors.apply(row).toArray());
            double squared = Means.of(
                    simulation,
                    row -> errors.apply(row).map(error -> error * error).toArray());
            return List.of(
                    new Check(label + ": volume in cells", Means.volumeInCells(simulation), volume, "geometry", target),
                    new Check(label + ": mean error of the strain", mean, 0, "exact", new Check.Near(0.01)),
                    new Check(label + ": scatter of the strain", Math.sqrt(squared), 0, "exact", new Check.Near(0.08)),
                    new Check(
                            label + ": changes of step",
                            simulation.stepChanges().size(),
                            0,
                            "stability",
                            new Check.Near(0)));
        }
    }

    /** The cube is turned by 0.3 radians about x, then 0.5 about y and 0.2 about z. */
    private static boolean isInCube(Vector at) {
        double[] offset = {at.x() - CELLS / 2.0, at.y() - CELLS / 2.0, at.z() - CELLS / 2.0};
        double[] angles = {0.3, 0.5, 0.2};
        for (int axis = 2; axis >= 0; axis--) {
            double cosine = StrictMath.cos(angles[axis]);
            double sine = StrictMath.sin(angles[axis]);
            double first = offset[(axis + 1) % 3];
            double second = offset[(axis + 2) % 3];
            offset[(axis + 1) % 3] = cosine * first + sine * second;
            offset[(axis + 2) % 3] = cosine * second - sine * first;
        }
        return Arrays.stream(offset).allMatch(distance -> Math.abs(distance) < SIDE / 2);
    }

    private static Predicate<Vector> gyroid(double level) {
        double rate = 2 * Math.PI / CELLS;
        return at -> {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                sum += StrictMath.sin(rate * at.get(axis)) * StrictMath.cos(rate * at.get((axis + 1) % 3));
            }
            return Math.abs(sum) < level;
        };
    }

    private static double volume(Predicate<Vector> shape) {
        int side = SAMPLES_IN_CELL * CELLS;
        IntToDoubleFunction place = index -> (index % side + 0.5) / SAMPLES_IN_CELL;
        return IntStream.range(0, side * side * side)
                        .mapToObj(i -> Vector.of(
                                place.applyAsDouble(i),
                                place.applyAsDouble(i / side),
                                place.applyAsDouble(i / side / side)))
                        .filter(shape)
                        .count()
                / StrictMath.pow(SAMPLES_IN_CELL, 3);
    }
}
