package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A long bonded bush of true rubber, against the closed form. */
final class LongBushStudy implements Study {
    private static final LongBush BUSH = new LongBush();
    private static final Convergence ORDER = new Convergence("bush", BUSH, "closed form", Convergence.SECOND_ORDER);
    private static final List<Level> LEVELS =
            List.of(new Level(8, 0.0065, 0.021), new Level(16, 0.0018, 0.0038), new Level(32, 0.0003, 0.0008));
    private static final int COUNTED = 16;
    private static final int MOST_STEPS = 4800;
    static final String CAUSE =
            "The links are as stiff as the bulk modulus, and resist the rubber's flow. The goal is that of links for K = 20 mu.";
    private static final List<String> NOTES = List.of(
            "The bush has radii of 1 and 2, with mu = 1 and K = 1000, in plane strain. Its core is pushed sideways by a little. Half of it is settled, with n cells through the rubber.",
            Convergence.ERROR_NOTE,
            Convergence.SHIFT_NOTE,
            Convergence.STL_NOTE);

    /** A grid, with the goal for the error of the stiffness, and a bound recorded from Piola's. */
    private record Level(int cells, double goal, double recorded) {}

    @Override
    public String name() {
        return "long-bush";
    }

    @Override
    public String title() {
        return "The radial stiffness of a long bonded bush";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (Level level : effort.coarse() ? LEVELS.subList(0, 1) : LEVELS) {
            Model half = BUSH.model(level.cells, Placement.ALIGNED);
            checks.addAll(Rest.read(half, effort.execution(), settled -> checks(level, settled)));
        }
        if (!effort.coarse()) {
            checks.addAll(ORDER.shifted(6, new Check.Near(0.0085), effort));
            checks.addAll(ORDER.fromStl(6, new Check.Near(0.0085), effort));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> checks(Level level, Simulation settled) {
        Check stiffness = new Check(
                "stiffness, n = " + level.cells,
                2 * LongBush.stiffness(settled),
                LongBush.exactStiffness(),
                "closed form",
                new Check.KnownMiss(new Check.Within(level.goal), new Check.Within(level.recorded), CAUSE));
        Check steps = new Check(
                "steps to rest, n = " + level.cells, (double) settled.step(), MOST_STEPS, "goal", new Check.AtMost(1));
        return level.cells == COUNTED ? List.of(stiffness, steps) : List.of(stiffness);
    }
}
