package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A violent start, which fills the lattice with waves as short as its cells. They should not grow. */
final class ImpactStudy implements Study {
    private static final int CELLS = 16;
    private static final double SPEED = 0.3;
    private static final double DURATION = 400;
    private static final double LONG_DURATION = 3200;
    private static final double WINDOW = 40;

    /** By this time the shock has left the clamp. */
    private static final double SHOCK_FORMED = 0.25;

    private static final List<String> NOTES = List.of(
            "A neo-Hookean block of 2 x 1 (mu = 1, nu = 0.2, density 1) has 32 x 16 cells of the compact lattice. It moves at 0.3 of the shear speed towards its left side, which is clamped, and rings until t = 400 with no damping.",
            "The total energy is kinetic, strain and the lattice's own. The mean kinetic energy of the last 40 time units is compared with that of the first 40.",
            "The total leaves out dt^2 / 8 of mass times squared acceleration, which makes it exact at small strain. Adding dt^2 / 24 of that instead counts short waves in full on average, and cuts both drifts about fourfold.",
            "With the step of a case file, which starts at 0.9 of its limit and shrinks as the block stiffens, it rings until t = 3200. The mean total of the last 40 time units is compared with that of the first 40. Kinetic plus strain energy must also stay below its start from t = 40 on.",
            "Between rollers the block sends back a plane shock. The mean force of the clamp from t = 0.25 to 1 is compared with that of the Rankine-Hugoniot conditions.");

    @Override
    public String name() {
        return "clamp-impact";
    }

    @Override
    public String title() {
        return "A block that hits a clamp at 0.3 of the shear speed, and rings for 3,200 time units";
    }

    @Override
    public Findings run(Effort effort) {
        Model model = block().build();
        double step = Setup.of(model, effort.execution()).defaultTimeStep();
        EnergyHistory halved = ring(model, step / 2, effort);
        List<Check> checks = new ArrayList<>(List.of(
                new Check(
                        "half the default step: drift of the total energy",
                        halved.drift(),
                        0,
                        "conservation",
                        EnergyHistory.knownToDrift(0.0045, EnergyHistory.SHORT_WAVES)),
                halved.lateMotion("half the default step", WINDOW, new Check.AtMost(1.1))));
        checks.add(new Check(
                "default step: drift of the total energy",
                ring(model, step, effort).drift(),
                0,
                "conservation",
                EnergyHistory.knownToDrift(0.02, EnergyHistory.SHORT_WAVES)));
        checks.addAll(growth(model, effort.coarse() ? DURATION : LONG_DURATION, effort));
        checks.add(shock(effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Model.Builder block() {
        return Model.on(Grid.of(1.0 / CELLS, 2 * CELLS, CELLS))
                .material(UnitBlock.MATERIAL)
                .initialVelocity(Field.constant(-SPEED, 0))
                .boundary(Boundary.clamped().on(Side.LEFT).reportingForce());
    }

    private static List<Check> growth(Model model, double duration, Effort effort) {
        List<Sample> samples = new ArrayList<>();
        try (Simulation simulation =
                Simulation.start(model, Scheme.defaults().withShrinkingStep(duration), effort.execution())) {
            while (simulation.time() < duration - simulation.timeStep() / 2) {
                samples.addAll(UnitBlock.follow(simulation, duration - simulation.time(), 0.25, true));
            }
        }
        String label = "shrinking step, until t = " + Math.round(duration);
        return List.of(
                new Check(
                        label + ": late total energy",
                        between(samples, duration - WINDOW, duration).meanTotal(),
                        between(samples, 0, WINDOW).meanTotal(),
                        "early",
                        new Check.AtMost(1.001)),
                new Check(
                        label + ": highest kinetic + strain energy over the first",
                        between(samples, WINDOW, duration).highestMechanical()
                                / between(samples, 0, 0).highestMechanical(),
                        1,
                        "conservation",
                        new Check.AtMost(1)));
    }

    private static EnergyHistory between(List<Sample> samples, double from, double to) {
        return EnergyHistory.of(samples.stream()
                .filter(sample -> sample.time() >= from && sample.time() <= to)
                .toList());
    }

    private static Check shock(Effort effort) {
        // Behind the shock the stretch s has the pressure m (1 / s - s), and that times 1 - s is the square of the
        // speed.
        double modulus = UnitBlock.LAW.mu() + UnitBlock.LAW.lambda() / 2;
        double stretch = 1;
        for (int round = 0; round < 30; round++) {
            stretch = 1 - SPEED * Math.sqrt(stretch / (modulus * (1 + stretch)));
        }
        Model model =
                block().boundary(Boundary.roller().on(Side.BOTTOM, Side.TOP)).build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            double force = UnitBlock.follow(simulation, 1, 0, false).stream()
                    .filter(sample -> sample.time() >= SHOCK_FORMED)
                    .mapToDouble(sample -> sample.force(0).x())
                    .average()
                    .orElseThrow();
            return new Check(
                    "between rollers: force of the shock",
                    force,
                    modulus * (1 / stretch - stretch),
                    "Rankine-Hugoniot",
                    new Check.Within(0.01));
        }
    }

    private static EnergyHistory ring(Model model, double step, Effort effort) {
        try (Simulation simulation =
                Simulation.start(model, Scheme.defaults().withTimeStep(step), effort.execution())) {
            return EnergyHistory.of(simulation, DURATION);
        }
    }
}
