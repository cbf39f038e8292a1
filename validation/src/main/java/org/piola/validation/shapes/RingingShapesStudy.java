package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.Node;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Curved bodies under a large steady load and no damping must ring on as they began. */
final class RingingShapesStudy implements Study {
    private static final int PERIODS = 50;
    private static final int COMPARED_PERIODS = 5;
    private static final int SAMPLES_IN_PERIOD = 8;
    private static final double LAMBDA = 9;
    private static final int PLATE_CELLS = 32;
    private static final double PLATE_PERIOD = 4;
    private static final double SHELL_PERIOD = 14;
    private static final double RISE_PERIODS = 3;
    private static final Check.Target NEAR_REST = new Check.Near(0.08);
    private static final Check.Target COARSE_WALL = new Check.KnownMiss(
            NEAR_REST,
            new Check.Near(0.09),
            "The wall is only three cells thick, and the tube still rings when it is measured.");
    private static final Placement FREE =
            Placement.shifted(1, Placement.Source.FORMULA).get(0);
    private static final List<String> NOTES = List.of(
            "The bodies are logarithmic neo-Hookean, with lambda = 9 mu. A quarter of a square plate, 32 cells wide with a hole of 0.4 of that, is squeezed or stretched. Whole free tubes and an octant of a sphere, of radii 3 and 5 with n cells across the wall, are under a pressure p.",
            "The load rises over three periods, and is then held for 50 with no damping. The mean kinetic energy of the last five is compared with that of the first five.",
            "Nothing holds a tube, so the forces of its pressure must add up to zero, and it must stay where it is. It rings about the solution of the equation of radial balance.");

    @Override
    public String name() {
        return "ringing-shapes";
    }

    @Override
    public String title() {
        return "A holed plate, tubes and a sphere, held under load for 50 periods with no damping";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>(tube(3, 0.3, COARSE_WALL, effort));
        if (!effort.coarse()) {
            checks.addAll(tube(6, 0.3, NEAR_REST, effort));
            checks.addAll(tube(6, -0.1, NEAR_REST, effort));
            List<Integer> mirrors = List.of(0, 1, 2);
            Model sphere = new PressedShell(3, LAMBDA, 0.4)
                    .pressed(4, Placement.ALIGNED, mirrors, RISE_PERIODS * SHELL_PERIOD)
                    .boundary(Placement.ALIGNED.rollers(PressedShell.spacing(4), mirrors))
                    .build();
            checks.addAll(ring("sphere, n = 4, p = 0.4", sphere, SHELL_PERIOD, effort, end -> List.of()));
            checks.addAll(ring("plate at -20%", plate(-0.2), PLATE_PERIOD, effort, end -> List.of()));
            checks.addAll(ring("plate at +100%", plate(1), PLATE_PERIOD, effort, end -> List.of()));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> tube(int cells, double pressure, Check.Target errorTarget, Effort effort) {
        String label = "tube, n = " + cells + ", p = " + pressure;
        double spacing = PressedShell.spacing(cells);
        PressedShell tube = new PressedShell(2, LAMBDA, pressure);
        Model whole = tube.pressed(cells, FREE, List.of(), RISE_PERIODS * SHELL_PERIOD)
                .build();
        return ring(label, whole, SHELL_PERIOD, effort, end -> {
            double drift =
                    Math.hypot(Means.of(end, row -> row.displacement(0)), Means.of(end, row -> row.displacement(1)));
            double push = end.sample().force(0).length() / Math.abs(pressure * spacing);
            double error = RoundBody.meanError(Node.allOf(end), tube.exact());
            return List.of(
                    new Check(label + ": net force over that on a face", push, 0, "exact", new Check.Near(1e-10)),
                    new Check(label + ": drift in cells", drift / spacing, 0, "exact", new Check.Near(0.02)),
                    new Check(label + ": u error at the end", error, 0, "radial equation", errorTarget));
        });
    }

    private static Model plate(double strain) {
        return Model.on(Grid.of(1.0 / PLATE_CELLS, PLATE_CELLS, PLATE_CELLS))
                .material(Material.of(Laws.logNeoHookean(Moduli.lame(LAMBDA, 1)), 1))
                .hole(Region.where(at -> at.length() < 0.4))
                .boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.BOTTOM))
                .boundary(Boundary.displacement(Rest.raising(Field.constant(0, strain), RISE_PERIODS * PLATE_PERIOD))
                        .onBox(BoxSide.TOP))
                .build();
    }

    /** Checks that the ringing has not grown, and adds some checks of the last state. */
    private static List<Check> ring(
            String label, Model model, double period, Effort effort, Function<Simulation, List<Check>> atEnd) {
        effort.progress().accept(label);
        double[] kinetic = new double[PERIODS * SAMPLES_IN_PERIOD];
        try (Simulation simulation =
                ShrinkingRun.start(model, Scheme.defaults(), (RISE_PERIODS + PERIODS) * period, effort)) {
            for (int i = 0; i < kinetic.length; i++) {
                while (simulation.time() < period * (RISE_PERIODS + (double) i / SAMPLES_IN_PERIOD)) {
                    ShrinkingRun.advanceTowards(simulation, period * (RISE_PERIODS + (double) i / SAMPLES_IN_PERIOD));
                }
                kinetic[i] = simulation.sample().energy().orElseThrow().kinetic();
            }
            int count = COMPARED_PERIODS * SAMPLES_IN_PERIOD;
            Check growth = new Check(
                    label + ": kinetic energy, last five periods",
                    Arrays.stream(kinetic, kinetic.length - count, kinetic.length)
                                    .sum()
                            / count,
                    Arrays.stream(kinetic, 0, count).sum() / count,
                    "early",
                    new Check.AtMost(1.1));
            return Stream.concat(Stream.of(growth), atEnd.apply(simulation).stream())
                    .toList();
        }
    }
}
