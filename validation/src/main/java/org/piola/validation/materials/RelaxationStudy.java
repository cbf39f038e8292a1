package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.simulation.Sample;
import org.piola.validation.materials.Viscoelastic.PronyTerm;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Relaxation, creep and a cycle of strain in simple shear, against their closed forms. */
final class RelaxationStudy implements Study {
    private static final Viscoelastic TWO_TERMS = Viscoelastic.prony(new PronyTerm(0.3, 0.25), new PronyTerm(0.4, 1));
    private static final PronyTerm SLOW_TERM = new PronyTerm(0.6, 2);
    private static final double VISCOSITY = 2;
    private static final double STEP_STRAIN = 0.5;
    private static final double SMALL = 1e-6;
    private static final double FREQUENCY = 2;
    private static final int CELLS = 8;
    private static final double DURATION = 10;
    private static final String STRESS = "stress";
    private static final Check.Target CLOSE = new Check.Near(1e-3);
    private static final List<String> NOTES = List.of(
            "A neo-Hookean layer (mu = 1, density 1) of unit height and n cells is in a uniform simple shear. A body force supplies its acceleration, so that the closed forms hold with inertia. The step is the default.",
            "Relaxation follows a sudden shear of 0.5, with Prony terms of 0.3 in 0.25 and 0.4 in 1. By t = 10 they have taken their share of the first strain energy.",
            "Creep is under a small, sudden traction, with a term of 0.6 in 2, or a viscosity of 2.",
            "The cycle is a small shear that goes as 1 - cos(2 t). The motion is linear in space, so its error is that of the time step alone, which halves with the spacing. With a viscosity it falls to a quarter.",
            "An error is the largest gap from the closed form until t = 10, over the largest exact value.");

    private record Comparison(
            String title, List<Sample> samples, ToDoubleFunction<Sample> found, DoubleUnaryOperator exact) {
        double error() {
            return largest(sample -> found.applyAsDouble(sample) - exactAt(sample)) / largest(this::exactAt);
        }

        Check check() {
            return new Check(title + ": error", error(), 0, "closed form", CLOSE);
        }

        Figure plot() {
            List<Double> times = samples.stream().map(Sample::time).toList();
            return new Figure.Plot(
                    title,
                    "time",
                    "value",
                    false,
                    List.of(
                            new Figure.Series(
                                    "closed form",
                                    true,
                                    times,
                                    samples.stream().map(this::exactAt).toList()),
                            new Figure.Series(
                                    "Piola",
                                    false,
                                    times,
                                    samples.stream().map(found::applyAsDouble).toList())));
        }

        private double exactAt(Sample sample) {
            return exact.applyAsDouble(sample.time());
        }

        private double largest(ToDoubleFunction<Sample> value) {
            return samples.stream().mapToDouble(value).map(Math::abs).max().orElseThrow();
        }
    }

    @Override
    public String name() {
        return "relaxation";
    }

    @Override
    public String title() {
        return "Relaxation, creep and a cycle of shear, with Prony terms and with a viscosity";
    }

    @Override
    public Findings run(Effort effort) {
        Comparison relaxation = relaxation(effort);
        List<Comparison> comparisons = new ArrayList<>(List.of(relaxation, pronyCreep(effort)));

        comparisons.add(creep(
                "Kelvin-Voigt",
                Viscoelastic.kelvinVoigt(VISCOSITY),
                ShearedLayer.approaching(0, SMALL, VISCOSITY),
                effort));
        comparisons.add(cycle("Kelvin-Voigt", Viscoelastic.kelvinVoigt(VISCOSITY), 2 * CELLS, effort));
        List<Check> checks =
                new ArrayList<>(comparisons.stream().map(Comparison::check).toList());
        checks.add(dissipation(relaxation.samples));
        ErrorsByGrid cycles = ErrorsByGrid.run(
                "Prony cycle",
                List.of(STRESS),
                CELLS,
                (effort.coarse() ? 2 : 8) * CELLS,
                effort.progress(),
                cells -> List.of(cycle("Prony", TWO_TERMS, cells, effort).error()));
        checks.addAll(cycles.errorChecks(2 * CELLS, "closed form", CLOSE, 0));
        checks.addAll(cycles.orderChecks(List.of(STRESS), CELLS, 2, new Check.Near(0.1)));
        return new Findings(
                NOTES,
                checks,
                List.of(cycles.table()),
                comparisons.stream().map(Comparison::plot).toList());
    }

    private static Comparison relaxation(Effort effort) {
        ShearedLayer held = ShearedLayer.approaching(STEP_STRAIN, STEP_STRAIN, 1);
        return new Comparison(
                "Prony relaxation, stress",
                held.follow(TWO_TERMS, held.movedTop(), CELLS, DURATION, effort),
                ShearedLayer::stressIn,
                time -> STEP_STRAIN * TWO_TERMS.relaxationModulus(time));
    }

    private static Check dissipation(List<Sample> relaxed) {
        double volume = Strip.along(2, 1, CELLS, 1).cellCount() / (double) (CELLS * CELLS);
        double lostModulus = TWO_TERMS.shear() - TWO_TERMS.relaxationModulus(Double.POSITIVE_INFINITY);
        return new Check(
                "Prony relaxation: energy dissipated per volume",
                relaxed.get(relaxed.size() - 1).energy().orElseThrow().dissipated() / volume,
                lostModulus * STEP_STRAIN * STEP_STRAIN / 2,
                "closed form",
                new Check.Within(0.01));
    }

    private static Comparison pronyCreep(Effort effort) {
        double lasting = 1 - SLOW_TERM.share();
        ShearedLayer exact = ShearedLayer.approaching(SMALL, SMALL / lasting, SLOW_TERM.time() / lasting);
        return creep("Prony", Viscoelastic.prony(SLOW_TERM), exact, effort);
    }

    private static Comparison creep(String label, Viscoelastic solid, ShearedLayer exact, Effort effort) {
        return new Comparison(
                label + " creep, strain",
                exact.follow(solid, Boundary.traction(Field.constant(SMALL, 0)), CELLS, DURATION, effort),
                ShearedLayer::strainIn,
                exact.strain());
    }

    private static Comparison cycle(String label, Viscoelastic solid, int cells, Effort effort) {
        ShearedLayer layer = ShearedLayer.cycling(SMALL, FREQUENCY);
        return new Comparison(
                label + " cycle, stress",
                layer.follow(solid, layer.movedTop(), cells, DURATION, effort),
                ShearedLayer::stressIn,
                time -> SMALL * solid.stressInCycle(FREQUENCY, time));
    }
}
