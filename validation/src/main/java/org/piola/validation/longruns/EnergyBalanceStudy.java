package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Sample.Energy;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Kinetic, strain and dissipated energy against the work done, with every source and sink acting at once. */
final class EnergyBalanceStudy implements Study {
    private static final int COARSEST = 16;
    private static final int RESOLVED = 32;
    private static final double SMALL_LOAD = 0.01;
    private static final double LARGE_PUSH = 0.1;
    private static final double LARGE_PULL = -0.1;
    private static final double PULSE = 3;
    private static final double DURATION = 6;
    private static final String GAP = "gap";
    private static final List<String> NOTES = List.of(
            UnitBlock.NOTE,
            "Until t = 3 a sin^4 pulse moves the left side, pulls on the top and accelerates the body. The right side"
                    + " absorbs, the bottom is free, the damping is 0.3, and the run ends at t = 6.",
            "The peak velocity, traction and acceleration are all 0.01 (small load), -0.1 (large pull) or 0.1 (large push)."
                    + " A run that the watch stops has no gap, and is a miss.",
            "The gap is the largest difference between kinetic + strain + lattice + dissipated energy and the work, over the peak of"
                    + " kinetic + strain energy.",
            "The effect of a part is the change in the peak of the work (for a source) or of the dissipated energy (for a sink)"
                    + " when it is left out, over the same peak, at n = 16. It shows that each part matters to the balance.",
            "Between rollers, with no damping and a tiny pulse, the moving side sends a plane wave into the absorbing one. Its work, and then the dissipated energy, are rho c times the integral of its velocity squared.");

    private enum Part {
        TRACTION,
        BODY_FORCE,
        MOVING_SIDE,
        DAMPING,
        ABSORBING_SIDE;

        double account(Energy energy) {
            return this == DAMPING || this == ABSORBING_SIDE ? energy.dissipated() : energy.work();
        }
    }

    @Override
    public String name() {
        return "energy-balance";
    }

    @Override
    public String title() {
        return "Energy against work, with a traction, a body force, a moving side, damping and an absorbing side";
    }

    @Override
    public Findings run(Effort effort) {
        Set<Part> all = EnumSet.allOf(Part.class);
        ErrorsByGrid small = gaps("small load", SMALL_LOAD, effort);
        ErrorsByGrid pull = gaps("large pull", LARGE_PULL, effort);
        ErrorsByGrid push = gaps("large push", LARGE_PUSH, effort);
        List<Check> checks = new ArrayList<>(balanceChecks(small));
        List<Sample> coarsest = history(COARSEST, SMALL_LOAD, all, effort);
        all.forEach(part -> checks.add(effect(part, coarsest, effort)));
        checks.addAll(balanceChecks(pull));
        checks.addAll(balanceChecks(push));
        checks.addAll(planeWave(effort));
        List<Sample> pictured = history(RESOLVED, SMALL_LOAD, all, effort);
        Figure energies = new Figure.Plot(
                "Energies under the small load, n = 32",
                "time",
                "energy",
                false,
                List.of(
                        curve("work", true, pictured, Energy::work),
                        curve(
                                "kinetic + strain + lattice + dissipated",
                                false,
                                pictured,
                                EnergyBalanceStudy::accounted),
                        curve("kinetic", false, pictured, Energy::kinetic),
                        curve("strain", false, pictured, Energy::strain),
                        curve("dissipated", false, pictured, Energy::dissipated)));
        return new Findings(
                NOTES,
                checks,
                List.of(small.table(), pull.table(), push.table()),
                List.of(energies, Halving.plot("Gap under the small load", small, List.of(GAP))));
    }

    private static ErrorsByGrid gaps(String name, double load, Effort effort) {
        return ErrorsByGrid.run(
                name,
                List.of(GAP),
                COARSEST,
                effort.coarse() ? RESOLVED : 2 * RESOLVED,
                effort.progress(),
                cells -> List.of(gap(cells, load, effort)));
    }

    private static double gap(int cells, double load, Effort effort) {
        try {
            List<Sample> history = history(cells, load, EnumSet.allOf(Part.class), effort);
            return largest(history, energy -> Math.abs(accounted(energy) - energy.work())) / peak(history);
        } catch (DivergenceException stopped) {
            // Not a number is a miss, and leaves the other runs to be reported.
            return Double.NaN;
        }
    }

    private static List<Check> balanceChecks(ErrorsByGrid gaps) {
        Stream<Check> sizes = gaps.levels().stream()
                .map(ErrorsByGrid.Level::cells)
                .filter(cells -> cells >= RESOLVED)
                .map(cells -> new Check(
                        gaps.name() + ": gap over peak energy, n = " + cells,
                        gaps.error(cells, GAP),
                        0,
                        "conservation",
                        new Check.Near(0.01)));
        return Stream.concat(sizes, Halving.checks(gaps, GAP, gaps.name() + ": fall of the gap").stream())
                .toList();
    }

    private static Check effect(Part part, List<Sample> whole, Effort effort) {
        List<Sample> without = history(COARSEST, SMALL_LOAD, EnumSet.complementOf(EnumSet.of(part)), effort);
        double change = Math.abs(largest(whole, part::account) - largest(without, part::account));
        return new Check(
                "small load: effect of the "
                        + part.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                change / peak(whole),
                0.01,
                "allowed gap",
                new Check.AtLeast(2));
    }

    private static List<Sample> history(int cells, double load, Set<Part> parts, Effort effort) {
        Model.Builder model = UnitBlock.of(cells);
        Boundary left = parts.contains(Part.MOVING_SIDE)
                ? Boundary.velocity(Field.of((at, time) -> Vector.of(load * pulse(time), 0)))
                : Boundary.clamped();
        model.boundary(left.on(Side.LEFT));
        if (parts.contains(Part.TRACTION)) {
            Field pull = Field.of((at, time) -> Vector.of(0, load * pulse(time) * bump(at.x())));
            model.boundary(Boundary.traction(pull).on(Side.TOP));
        }
        if (parts.contains(Part.BODY_FORCE)) {
            model.load(Load.acceleration(Field.of((at, time) -> Vector.of(0, load * pulse(time) * at.x()))));
        }
        if (parts.contains(Part.ABSORBING_SIDE)) {
            model.boundary(Boundary.absorbing().on(Side.RIGHT));
        }
        Scheme scheme = Scheme.defaults().withDamping(parts.contains(Part.DAMPING) ? 0.3 : 0);
        try (Simulation simulation = Simulation.start(model.build(), scheme, effort.execution())) {
            return UnitBlock.follow(simulation, DURATION, 0.05, true);
        }
    }

    private static List<Check> planeWave(Effort effort) {
        double speed = 1e-6;
        Model model = UnitBlock.of(RESOLVED)
                .boundary(Boundary.velocity(Field.of((at, time) -> Vector.of(speed * pulse(time), 0)))
                        .on(Side.LEFT))
                .boundary(Boundary.roller().on(Side.BOTTOM, Side.TOP))
                .boundary(Boundary.absorbing().on(Side.RIGHT))
                .build();
        // The mean of sin^8 is 35/128.
        double exact = Math.sqrt(UnitBlock.LAW.lambda() + 2 * UnitBlock.LAW.mu()) * speed * speed * PULSE * 35 / 128;
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            simulation.advance(UnitBlock.steps(simulation, DURATION));
            Energy last = simulation.sample().energy().orElseThrow();
            Check.Target close = new Check.Within(0.001);
            return List.of(
                    new Check("plane wave: work", last.work(), exact, "closed form", close),
                    new Check("plane wave: dissipated energy", last.dissipated(), exact, "closed form", close));
        }
    }

    private static double pulse(double time) {
        return time < PULSE ? bump(time / PULSE) : 0;
    }

    private static double bump(double fraction) {
        double sine = StrictMath.sin(Math.PI * fraction);
        return sine * sine * sine * sine;
    }

    private static double accounted(Energy energy) {
        return energy.kinetic() + energy.strain() + energy.lattice() + energy.dissipated();
    }

    private static double peak(List<Sample> history) {
        return largest(history, energy -> energy.kinetic() + energy.strain());
    }

    private static double largest(List<Sample> history, ToDoubleFunction<Energy> value) {
        return values(history, value).stream().max(Double::compare).orElseThrow();
    }

    private static List<Double> values(List<Sample> history, ToDoubleFunction<Energy> value) {
        return history.stream()
                .map(sample -> value.applyAsDouble(sample.energy().orElseThrow()))
                .toList();
    }

    private static Figure.Series curve(
            String name, boolean reference, List<Sample> history, ToDoubleFunction<Energy> value) {
        return new Figure.Series(
                name, reference, history.stream().map(Sample::time).toList(), values(history, value));
    }
}
