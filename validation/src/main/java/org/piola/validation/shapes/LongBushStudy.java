package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A long bonded bush, against the closed form. */
final class LongBushStudy implements Study {
    private static final LongBush BUSH = new LongBush();
    private static final Convergence ORDER = new Convergence("bush", BUSH, "closed form", Convergence.SECOND_ORDER);
    private static final List<Level> LEVELS =
            List.of(new Level(8, 0.0065, 0.007), new Level(16, 0.0018, 0.0021), new Level(32, 0.0003, 0.0005));
    private static final int COUNTED = 16;
    private static final int MOST_STEPS = 1600;
    private static final String CAUSE =
            "The goals are what a prototype gave, and Piola is within 0.015 points of each. The cause of that gap is not known.";
    private static final String CAUSE_OF_STEPS = "The goal is for a tolerance of 1e-4, and Piola goes on to 1e-5.";
    private static final List<String> NOTES = List.of(
            "The bush has radii of 1 and 2, with mu = 1, in plane strain. Its stiffness is that of an incompressible rubber, its steps are counted at K = 2000, and its displacements are for K = 1000. Its core is pushed sideways by a little. There are n cells through the rubber. The displacements are from half of it.",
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
            Model whole = LongBush.whole(level.cells, LongBush.RUBBER.incompressible());
            checks.add(new Check(
                    "stiffness, n = " + level.cells,
                    Rest.stage(whole, effort.execution(), LongBush::stiffness),
                    LongBush.incompressibleStiffness(),
                    "closed form",
                    new Check.KnownMiss(new Check.Within(level.goal), new Check.Within(level.recorded), CAUSE)));
        }
        if (!effort.coarse()) {
            checks.add(steps(effort));
            checks.addAll(ORDER.shifted(6, new Check.Near(0.0085), effort));
            checks.addAll(ORDER.fromStl(6, new Check.Near(0.0085), effort));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check steps(Effort effort) {
        Material rubber = Material.of(Laws.mooneyRivlin(Moduli.bulkAndShear(2000, 1), 0), 1);
        Setup whole = Setup.of(LongBush.whole(COUNTED, rubber), effort.execution());
        long steps = Rest.read(whole, Scheme.defaults().forStatics().withShrinkingStep(1e6), Simulation::step);
        return new Check(
                "steps to rest, n = " + COUNTED,
                (double) steps,
                MOST_STEPS,
                "goal",
                new Check.KnownMiss(new Check.AtMost(1), new Check.AtMost(1.35), CAUSE_OF_STEPS));
    }
}
