package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample.Energy;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.Halving;
import org.piola.validation.longruns.NeoHookean;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.materials.Viscoelastic.PronyTerm;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** A viscoelastic body must account for all the energy that it takes, and take none from a rigid turn. */
final class DissipationStudy implements Study {
    private static final Solid PRONY =
            new Solid("Prony", Viscoelastic.prony(new PronyTerm(0.3, 0.25), new PronyTerm(0.2, 1)));
    private static final Solid VISCOUS = new Solid("Kelvin-Voigt", Viscoelastic.kelvinVoigt(0.05));
    private static final double SPIN = 0.5;
    private static final double TEN_TURNS = 10 * 2 * Math.PI / SPIN;
    private static final int CELLS = 8;
    private static final double PULSE = 3;
    private static final String GAP = "gap";
    private static final List<String> NOTES = List.of(
            "The body is a neo-Hookean unit square (mu = 1, nu = 0.3, density 1) at the default step. It has Prony terms of 0.3 in 0.25 and 0.2 in 1, or a viscosity of 0.05.",
            "Free, with n = 8, it starts unstressed and spinning at 0.5 radians per unit time. It swells and rings, which dissipates energy in the first ten turns. The next ten are a rigid motion. Losses are over the kinetic energy.",
            "In the steady spin a viscosity carries no stress. By the virial theorem the mean of P : F, with P found from F by the textbook law, is then twice the kinetic energy. Its error is of second order, and may be 2 / n^2.",
            "Clamped on its left, it is sheared on its right by a sin^4 pulse of traction with a peak of 0.05, which lasts until t = 3. The gap is the largest difference until t = 9 between kinetic + strain + lattice + dissipated energy and the work, over the peak of the work.");

    private record Solid(String label, Viscoelastic constants) {
        Model.Builder square(int cells) {
            return Model.on(Grid.of(1.0 / cells, cells, cells)).material(constants.material());
        }
    }

    @Override
    public String name() {
        return "dissipation";
    }

    @Override
    public String title() {
        return "What a viscoelastic body dissipates: nothing in a spin, and the rest of the work under a load";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        List<Table> tables = new ArrayList<>();
        for (Solid solid : List.of(PRONY, VISCOUS)) {
            checks.addAll(spin(solid, effort));
            int finest = (effort.coarse() ? 2 : 4) * CELLS;
            ErrorsByGrid gaps = ErrorsByGrid.run(solid.label, List.of(GAP), CELLS, finest, effort.progress(), cells -> {
                List<Energy> history = pulse(solid, cells, effort);
                double work = largest(history, Energy::work);
                if (cells == finest) {
                    double share = largest(history, Energy::dissipated) / work;
                    checks.add(new Check(
                            solid.label + ": share of the work dissipated",
                            share,
                            0.01,
                            "allowed gap",
                            new Check.AtLeast(10)));
                }
                return List.of(largest(history, energy -> Math.abs(held(energy) + energy.dissipated() - energy.work()))
                        / work);
            });
            checks.add(new Check(
                    solid.label + ": gap, n = " + finest,
                    gaps.error(finest, GAP),
                    0,
                    "conservation",
                    new Check.Near(0.01)));
            checks.addAll(Halving.checks(gaps, GAP, solid.label + ": fall of the gap"));
            tables.add(gaps.table());
        }
        return new Findings(NOTES, checks, tables, List.of());
    }

    private static List<Check> spin(Solid solid, Effort effort) {
        Model model = solid.square(CELLS)
                .initialVelocity(Field.of((at, time) -> Vector.of(-SPIN * (at.y() - 0.5), SPIN * (at.x() - 0.5))))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            Energy settled = afterTenTurns(simulation);
            Energy last = afterTenTurns(simulation);
            double kinetic = settled.kinetic();
            double nothing = 1e-6;
            List<Check> checks = new ArrayList<>(List.of(
                    new Check(
                            solid.label + ": dissipated while the spin settles",
                            settled.dissipated() / kinetic,
                            nothing,
                            "allowed loss",
                            new Check.AtLeast(100)),
                    new Check(
                            solid.label + ": dissipated in a steady spin",
                            (last.dissipated() - settled.dissipated()) / kinetic,
                            0,
                            "rigid motion",
                            new Check.Near(nothing)),
                    new Check(
                            solid.label + ": energy lost in a steady spin",
                            (held(settled) - held(last)) / kinetic,
                            0,
                            "rigid motion",
                            new Check.Near(nothing))));
            if (solid.constants.terms().isEmpty()) {
                double virial = NeoHookean.of(solid.constants.shear(), Viscoelastic.POISSON_RATIO)
                        .meanVirial(simulation);
                checks.add(new Check(
                        solid.label + ": P : F over twice the kinetic energy",
                        virial / (2 * last.kinetic()),
                        1,
                        "virial theorem",
                        new Check.Within(2.0 / (CELLS * CELLS))));
            }
            return checks;
        }
    }

    private static Energy afterTenTurns(Simulation simulation) {
        simulation.advance(UnitBlock.steps(simulation, TEN_TURNS));
        return simulation.sample().energy().orElseThrow();
    }

    private static List<Energy> pulse(Solid solid, int cells, Effort effort) {
        Field traction = Field.of((at, time) ->
                Vector.of(0, time < PULSE ? 0.05 * StrictMath.pow(StrictMath.sin(Math.PI * time / PULSE), 4) : 0));
        Model model = solid.square(cells)
                .boundary(Boundary.clamped().on(Side.LEFT))
                .boundary(Boundary.traction(traction).on(Side.RIGHT))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            return UnitBlock.follow(simulation, 3 * PULSE, 0.1, true).stream()
                    .map(sample -> sample.energy().orElseThrow())
                    .toList();
        }
    }

    private static double held(Energy energy) {
        return energy.kinetic() + energy.strain() + energy.lattice();
    }

    private static double largest(List<Energy> history, ToDoubleFunction<Energy> value) {
        return history.stream().mapToDouble(value).max().orElseThrow();
    }
}
