package org.piola.validation.contact;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.refinement.Node;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** A bar that hits a wall presses on it with rho c v, until the wave has run to its far end and back. */
final class BarImpactStudy implements Study {
    private static final int CELLS = 200;
    private static final double LENGTH = 2;
    private static final double YOUNG = 200e9;
    private static final double DENSITY = 7800;
    private static final double SPEED = 1;
    private static final double SPACING = LENGTH / CELLS;
    private static final double WAVE_SPEED = Math.sqrt(YOUNG / DENSITY);
    private static final double DURATION = 2 * LENGTH / WAVE_SPEED;
    private static final double STRESS = DENSITY * WAVE_SPEED * SPEED;
    private static final Check.Target STEADY = new Check.Near(0.01);
    private static final String RINGING =
            "The force rings after its sudden rise, because the lattice disperses the shortest waves and damps none.";
    private static final List<String> NOTES = List.of(
            "A free bar, 2 m long and of 200 x 2 cells, hits a wall at 1 m/s. It has E = 200 GPa, a density of 7800 and a Poisson ratio of 0, for which the theory of a rod is exact.",
            "The contact lasts while the force is over half the exact one. The force rings after each of its jumps, so it is read over the middle 80% of that time. Its mean over each tenth is judged.",
            "In 3D the bar has 200 x 2 x 2 cells.");

    private record Impact(List<Check> checks, Figure plot) {}

    @Override
    public String name() {
        return "bar-impact";
    }

    @Override
    public String title() {
        return "A bar that hits a wall, against the theory of a rod";
    }

    @Override
    public Findings run(Effort effort) {
        Impact plane = hit("2D", Grid.of(SPACING, CELLS, 2), STEADY, 0.07, effort);
        Check.Target ringing = new Check.KnownMiss(STEADY, new Check.Near(0.17), RINGING);
        Impact space = hit("3D", Grid.of(SPACING, CELLS, 2, 2), ringing, 0.6, effort);
        return new Findings(
                NOTES,
                Stream.concat(plane.checks.stream(), space.checks.stream()).toList(),
                List.of(),
                List.of(plane.plot, space.plot));
    }

    private static Impact hit(
            String label, Grid grid, Check.Target atOneStep, double recordedOvershoot, Effort effort) {
        double exact = STRESS * StrictMath.pow(2 * SPACING, grid.dimensions() - 1);
        Model model = Model.on(grid)
                .material(Material.of(Laws.neoHookean(Moduli.youngAndPoisson(YOUNG, 0)), DENSITY))
                .initialVelocity(Field.of(grid.dimensions(), (at, time) -> Vectors.along(grid.dimensions(), 0, -SPEED)))
                .obstacle(Obstacle.of((x, y, z, time) -> x + 0.1 * DURATION * SPEED)
                        .reportingForce())
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            List<Sample> samples = UnitBlock.follow(simulation, 1.4 * DURATION, 0, false);
            List<Double> forces = samples.stream()
                    .map(sample -> sample.obstacleForce(0).x() / exact)
                    .toList();
            List<Double> pressing = forces.stream().filter(force -> force > 0.5).toList();
            DoubleSummaryStatistics middle = pressing.subList(pressing.size() / 10, pressing.size() * 9 / 10).stream()
                    .mapToDouble(force -> force)
                    .summaryStatistics();
            double rebound = Node.allOf(simulation).stream()
                    .mapToDouble(node -> node.velocity().x())
                    .average()
                    .orElseThrow();
            Check.Target close = new Check.Within(0.01);
            List<Check> checks = List.of(
                    new Check(label + ": mean force over rho c v", middle.getAverage(), 1, "exact", close),
                    new Check(
                            label + ": worst error of the mean over a tenth", worstTenth(pressing), 0, "exact", STEADY),
                    new Check(
                            label + ": worst error at one step",
                            Math.max(middle.getMax() - 1, 1 - middle.getMin()),
                            0,
                            "exact",
                            atOneStep),
                    new Check(
                            label + ": peak force over rho c v",
                            Collections.max(forces),
                            1,
                            "exact",
                            new Check.KnownMiss(close, new Check.Within(recordedOvershoot), RINGING)),
                    new Check(
                            label + ": duration over 2L/c",
                            pressing.size() * simulation.timeStep() / DURATION,
                            1,
                            "exact",
                            close),
                    new Check(label + ": speed of the rebound in m/s", rebound, SPEED, "exact", close));
            Figure plot = new Figure.Plot(
                    "The force of the wall, " + label,
                    "time over 2L/c",
                    "force over rho c v",
                    false,
                    List.of(
                            new Figure.Series(
                                    "exact",
                                    true,
                                    List.of(0.0, 0.1, 0.1, 1.1, 1.1, 1.4),
                                    List.of(0.0, 0.0, 1.0, 1.0, 0.0, 0.0)),
                            new Figure.Series(
                                    "Piola",
                                    false,
                                    samples.stream()
                                            .map(sample -> sample.time() / DURATION)
                                            .toList(),
                                    forces)));
            return new Impact(checks, plot);
        }
    }

    private static double worstTenth(List<Double> forces) {
        return IntStream.range(1, 9)
                .mapToObj(tenth -> forces.subList(forces.size() * tenth / 10, forces.size() * (tenth + 1) / 10))
                .mapToDouble(part -> Math.abs(
                        part.stream().mapToDouble(force -> force).average().orElseThrow() - 1))
                .max()
                .orElseThrow();
    }
}
