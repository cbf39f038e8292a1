package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Large strains of either sign, held with no damping. An unstable lattice turns their energy into motion. */
final class HeldStrainStudy implements Study {
    static final String HOLD_NOTE =
            "Each is held from t = 40 to t = 140, at a step that leaves room for the waves to speed up. Nearly all of its energy is static, so the drift of the total is taken over the energy of the motion, which is twice the mean kinetic energy. The goal is 0.1%, as after an impact. A growing disturbance keeps the total, so the mean kinetic energy of the last 20 time units is also compared with that of the first 20. A part of a period at the ends of those spans can move it by 3%.";

    private static final double HOLD = 100;
    private static final double WINDOW = 20;
    private static final List<String> NOTES = List.of(
            "Each body is a neo-Hookean unit square of 24 x 24 cells, with mu = 1 and density 1, on the compact lattice.",
            "The block has nu = 0.45, rollers above and below, and free sides. It starts in its exact uniform state, with a ripple of 0.001 in its velocity.",
            "The others are quarters of a plate with nu = 0.3, whose top is gripped and moved smoothly until t = 40. At the plate's centre is a circle of radius 0.4: a hole, with smooth edges or stairs, or an insert 100 times as stiff.",
            "At about -18% the fitted cells at the flank of the hole turn alternately left and right on the roller, which those of the staircase do not. Their faces would then touch, and contact takes energy, so the plate has no contact with itself.",
            HOLD_NOTE);

    @Override
    public String name() {
        return "held-strain";
    }

    @Override
    public String title() {
        return "A block, a plate with a hole and a stiff insert, held at strains from -35% to 100%";
    }

    @Override
    public Findings run(Effort effort) {
        return new Findings(NOTES, holdEach(HeldBody.all(), effort), List.of(), List.of());
    }

    static List<Check> holdEach(List<HeldBody> bodies, Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (HeldBody body : bodies) {
            effort.progress().accept(body.label());
            checks.addAll(hold(body, Scheme.defaults().withEdges(body.edges()), effort));
        }
        return checks;
    }

    static List<Check> hold(HeldBody body, Scheme scheme, Effort effort) {
        try (Simulation simulation =
                Simulation.start(body.model(), scheme.withTimeStep(body.step()), effort.execution())) {
            simulation.advance(UnitBlock.steps(simulation, HeldBody.LOADED));
            EnergyHistory history = EnergyHistory.of(simulation, HOLD);
            List<Check> checks = new ArrayList<>(List.of(
                    new Check(
                            body.label() + ": drift over the energy of motion",
                            history.driftOverMotion(),
                            0,
                            "conservation",
                            body.drift()),
                    history.lateMotion(body.label(), WINDOW, new Check.Within(0.03))));
            // The ripple adds a few millionths.
            body.exactEnergy()
                    .ifPresent(exact -> checks.add(new Check(
                            body.label() + ": strain energy",
                            simulation.sample().energy().orElseThrow().strain(),
                            exact,
                            "uniform state",
                            new Check.Within(1e-4))));
            return checks;
        }
    }
}
