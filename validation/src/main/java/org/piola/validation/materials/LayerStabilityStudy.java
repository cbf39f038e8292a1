package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** Absorbing layers round a crystal, in which a perfectly matched layer can grow without bound. */
final class LayerStabilityStudy implements Study {
    private static final int CELLS = 12;
    private static final int DEPTH = 4;
    private static final int LOOKS = 1000;
    private static final List<String> NOTES = List.of(
            "A square of 12 x 12 cells of Becache's medium I has a layer 4 cells deep inside each side, or inside three with a free top. It starts with a different velocity at each node, which excites waves of every length.",
            "The total energy is read 1000 times. Each figure is the largest of its readings, over the energy at the start.",
            "What is left rings in the links at the scale of a cell. It neither decays nor grows, so the last tenth of the run is compared with the second, with room for rounding.",
            "A pulse of traction also acts on top of a column of the turned crystal, and ends before an echo returns. The layer at the bottom must dissipate the energy that the pulse would send into a half-space.");

    @Override
    public String name() {
        return "layer-stability";
    }

    @Override
    public String title() {
        return "Absorbing layers round a crystal, for a million steps";
    }

    @Override
    public Findings run(Effort effort) {
        Side[] buried = {Side.LEFT, Side.RIGHT, Side.BOTTOM};
        List<Check> checks = new ArrayList<>(checks("turned by 25 degrees, free top", 25, buried, effort));
        checks.addAll(checks("along the grid", 0, Side.values(), effort));
        checks.add(absorbedPulse(effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> checks(String label, double degrees, Side[] sides, Effort effort) {
        effort.progress().accept(label);
        long steps = effort.coarse() ? 20_000 : 1_000_000;
        Model model = Model.on(Grid.of(1, CELLS, CELLS))
                .material(TurnedCrystal.inPlane(Crystal.BECACHE, degrees).material())
                .boundary(Boundary.absorbing().withDepth(DEPTH).on(sides))
                .initialVelocity(Field.of((at, time) -> Vector.of(
                        StrictMath.sin(7 * at.x() * at.x() + 3 * at.x() * at.y()),
                        StrictMath.sin(5 * at.y() * at.y() + 11 * at.x() * at.y()))))
                .build();
        // The body is too small to share among threads.
        try (Simulation simulation =
                Simulation.start(model, Scheme.defaults(), effort.execution().withThreads(1))) {
            double first = total(simulation.sample());
            double duration = (double) steps * simulation.timeStep();
            List<Double> energies = UnitBlock.follow(simulation, duration, duration / LOOKS, true).stream()
                    .filter(sample -> sample.step() > 0)
                    .map(sample -> total(sample) / first)
                    .toList();
            return List.of(
                    new Check(
                            label + ": energy in " + steps + " steps",
                            Collections.max(energies),
                            1,
                            "start",
                            new Check.AtMost(1)),
                    new Check(
                            label + ": energy in the last tenth",
                            Collections.max(energies.subList(LOOKS * 9 / 10, energies.size())),
                            Collections.max(energies.subList(LOOKS / 10, LOOKS / 5)),
                            "early",
                            new Check.AtMost(1.00001)));
        }
    }

    private static Check absorbedPulse(Effort effort) {
        TurnedCrystal crystal = TurnedCrystal.inPlane(Crystal.BECACHE, 25);
        Crystal.Waves waves = crystal.waves(Vector.of(0, 1));
        int height = 100;
        double length = height / waves.fast().speed();
        Vector peak = Vector.of(1e3, 1e3);
        Field traction = Field.of((at, time) -> Vectors.of(
                2, axis -> time < length ? peak.get(axis) * UnitBlock.ramp(1 - Math.abs(2 * time / length - 1)) : 0));
        Model model = Model.on(Strip.along(2, 1, height, height))
                .material(crystal.material())
                .boundary(Boundary.traction(traction).on(Side.TOP))
                .boundary(Boundary.absorbing().withDepth(DEPTH).on(Side.BOTTOM))
                .build();
        // Each wave takes the square of its part of the traction over its impedance, and the mean of sin^4 is 3/8.
        double exact = 3
                * length
                / 8
                * waves.both().stream()
                        .mapToDouble(wave -> StrictMath.pow(Vectors.dot(peak, wave.polarization()), 2)
                                / (Crystal.BECACHE.density() * wave.speed()))
                        .sum();
        try (Simulation simulation =
                Simulation.start(model, Scheme.defaults(), effort.execution().withThreads(1))) {
            simulation.advance(UnitBlock.steps(simulation, 100 * length));
            return new Check(
                    "pulse: energy dissipated in J/m",
                    simulation.sample().energy().orElseThrow().dissipated(),
                    exact,
                    "closed form",
                    new Check.Within(0.01));
        }
    }

    private static double total(Sample sample) {
        Sample.Energy energy = sample.energy().orElseThrow();
        return energy.kinetic() + energy.strain() + energy.lattice();
    }
}
