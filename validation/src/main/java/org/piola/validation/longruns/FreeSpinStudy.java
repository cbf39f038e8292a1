package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A free block that spins: nothing acts on it, so its momenta and its energy should stay as they start. */
final class FreeSpinStudy implements Study {
    private static final double SPIN = 0.5;
    private static final double RIM_SPEED = SPIN / 2;
    private static final double ROUNDING = 1e-11;
    private static final int COARSEST = 12;
    private static final int TURNS = 50;
    private static final int LOOKS_PER_TURN = 4;
    private static final List<String> DRIFTING = List.of("angular momentum", "energy", "total energy");
    private static final List<String> QUANTITIES =
            List.of("angular momentum", "energy", "total energy", "linear momentum", "virial");
    private static final List<String> NOTES = List.of(
            UnitBlock.NOTE,
            "It starts unstressed, spinning at 0.5 radians per unit time. A velocity of 0.05 y^2 along x is added, with y"
                    + " from the centre, so that symmetry alone cannot keep the linear momentum.",
            "Each error is the largest drift from the start, looked at about four times a turn. Linear momentum is"
                    + " relative to the mass times the speed at the middle of a side, and the others to their first values.",
            "The energy is kinetic plus strain, and the total adds the lattice's own. The lattice's energy is of second order, so the goal for the other two is 0.05% at n = 12, and a quarter of that at each doubling.",
            "By the virial theorem the mean of P : F over the body and over time is twice that of the kinetic energy. P is found from the lattice's F by the textbook law, so this checks how far the spin stretches the block. The 200 looks may err by 1%, and the grid by 2 / n^2.");

    @Override
    public String name() {
        return "free-spin";
    }

    @Override
    public String title() {
        return "A free block spinning for 50 turns: drift of its momenta and energy";
    }

    @Override
    public Findings run(Effort effort) {
        ErrorsByGrid drift = ErrorsByGrid.run(
                TURNS + " turns",
                QUANTITIES,
                COARSEST,
                (effort.coarse() ? 2 : 4) * COARSEST,
                effort.progress(),
                cells -> drifts(cells, effort));
        List<Check> checks = new ArrayList<>();
        for (ErrorsByGrid.Level level : drift.levels()) {
            checks.add(new Check(
                    "drift of linear momentum, n = " + level.cells(),
                    drift.error(level.cells(), "linear momentum"),
                    0,
                    "conservation",
                    new Check.Near(ROUNDING)));
            double fineness = (double) level.cells() / COARSEST;
            checks.add(new Check(
                    "size of the drift of energy, n = " + level.cells(),
                    drift.error(level.cells(), "energy"),
                    0,
                    "conservation",
                    new Check.Near(5e-4 / (fineness * fineness))));
            checks.add(new Check(
                    "error of the mean of P : F, n = " + level.cells(),
                    drift.error(level.cells(), "virial"),
                    0,
                    "virial theorem",
                    new Check.Near(0.01 + 2.0 / (level.cells() * level.cells()))));
        }
        DRIFTING.forEach(quantity -> checks.addAll(Halving.checks(drift, quantity, "drift of " + quantity)));
        return new Findings(
                NOTES,
                checks,
                List.of(drift.table()),
                List.of(Halving.plot("Drift in " + TURNS + " turns", drift, DRIFTING)));
    }

    private static List<Double> drifts(int cells, Effort effort) {
        Model model = UnitBlock.of(cells)
                .initialVelocity(Field.of((at, time) -> {
                    double y = at.y() - 0.5;
                    return Vector.of(-SPIN * y + 0.05 * y * y, SPIN * (at.x() - 0.5));
                }))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            double turn = 2 * Math.PI;
            Motion start = Motion.of(simulation);
            double angle = 0;
            double angular = 0;
            double energy = 0;
            double total = 0;
            double linear = 0;
            double virial = 0;
            double kinetic = 0;
            while (angle < TURNS * turn) {
                if (simulation.time() > 2 * TURNS * turn / SPIN) {
                    throw new IllegalStateException("the block lost most of its spin at n = " + cells);
                }
                simulation.advance(UnitBlock.steps(simulation, turn / SPIN / LOOKS_PER_TURN));
                Motion now = Motion.of(simulation);
                virial += UnitBlock.LAW.meanVirial(simulation);
                kinetic += simulation.sample().energy().orElseThrow().kinetic();
                angle += Math.IEEEremainder(now.angle() - angle, turn);
                angular = Math.max(angular, Math.abs(now.angularMomentum() / start.angularMomentum() - 1));
                energy = Math.max(energy, Math.abs(now.energy() / start.energy() - 1));
                total = Math.max(total, Math.abs(now.totalEnergy() / start.totalEnergy() - 1));
                linear = Math.max(
                        linear,
                        StrictMath.hypot(
                                now.momentum().x() - start.momentum().x(),
                                now.momentum().y() - start.momentum().y()));
            }
            return List.of(angular, energy, total, linear / RIM_SPEED, Math.abs(virial / (2 * kinetic) - 1));
        }
    }
}
