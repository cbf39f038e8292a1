package org.piola.validation.longruns;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Figure;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A column that is set spinning over a clamp. No answer is published, so its energy and its refinement are judged. */
final class TwistingColumnStudy implements Study {
    private static final int HEIGHT = 6;
    private static final double SPIN = 105;
    private static final double YOUNG = 17e6;
    private static final double POISSON_RATIO = 0.45;
    private static final Material RUBBER =
            Material.of(Laws.neoHookean(Moduli.youngAndPoisson(YOUNG, POISSON_RATIO)), 1100);

    /** The step times the cells across. It divides the interval on every grid, so that all share their instants. */
    private static final double STEP = 1 / 1200.0;

    private static final double INTERVAL = 0.0025;
    private static final double END = 0.1;

    private static final int COARSEST = 6;
    private static final String CHANGE = "change of the path";
    private static final String MECHANICAL = "kinetic plus strain energy";
    private static final List<String> NOTES = List.of(
            "A neo-Hookean column of 1 x 1 x 6 m (E = 17 MPa, nu = 0.45, density 1100) is clamped at its base. It starts to spin about its axis at 105 sin(pi z / 12) rad/s. n is the number of cells across. It is the column of examples/twisting-column.toml, for which no answer is published.",
            "It runs until t = 0.1 s. The total energy includes the lattice's own. The change of the path is the relative L2 difference of the displacement of a top corner from that on the grid half as fine.",
            "At the end the column is wound up. Its strain energy is then found from its deformation by the textbook law, and must be what is missing from the first total.");

    @Override
    public String name() {
        return "twisting-column";
    }

    @Override
    public String title() {
        return "A twisting column in 3D: its energy, and its convergence";
    }

    @Override
    public Findings run(Effort effort) {
        Map<Integer, List<Sample>> runs = new TreeMap<>();
        IntFunction<List<Sample>> at = cells -> runs.computeIfAbsent(cells, count -> twist(count, effort));
        ErrorsByGrid errors = ErrorsByGrid.run(
                "column",
                List.of(CHANGE, MECHANICAL),
                COARSEST,
                effort.coarse() ? COARSEST : 2 * COARSEST,
                effort.progress(),
                cells -> List.of(
                        change(at.apply(cells / 2), at.apply(cells)),
                        EnergyHistory.of(at.apply(cells)).mechanicalDrift()));
        List<Check> checks = new ArrayList<>(Halving.checks(errors, CHANGE, CHANGE));
        checks.addAll(Halving.checks(errors, MECHANICAL, "drift of " + MECHANICAL));
        runs.forEach((cells, samples) -> checks.add(new Check(
                "drift of the total energy, n = " + cells,
                EnergyHistory.of(samples).drift(),
                0,
                "conservation",
                new Check.Near(0.01))));
        checks.add(storedEnergy(effort));
        return new Findings(NOTES, checks, List.of(errors.table()), List.of(plot(runs)));
    }

    private static Check storedEnergy(Effort effort) {
        try (Simulation simulation = start(COARSEST, effort)) {
            Sample.Energy first = simulation.sample().energy().orElseThrow();
            simulation.advance(UnitBlock.steps(simulation, END));
            Sample.Energy now = simulation.sample().energy().orElseThrow();
            double stored = HEIGHT
                    * NeoHookean.of(YOUNG / (2 * (1 + POISSON_RATIO)), POISSON_RATIO)
                            .meanEnergy(simulation);
            return new Check(
                    "share of the energy accounted for by the textbook law, n = " + COARSEST,
                    (stored + now.kinetic() + now.lattice()) / (first.kinetic() + first.lattice()),
                    1,
                    "conservation",
                    new Check.Within(0.01));
        }
    }

    private static List<Sample> twist(int cells, Effort effort) {
        try (Simulation simulation = start(cells, effort)) {
            return UnitBlock.follow(simulation, END, INTERVAL, true);
        }
    }

    private static Simulation start(int cells, Effort effort) {
        Model model = Model.on(
                        Grid.of(1.0 / cells, cells, cells, HEIGHT * cells).withOrigin(Vector.of(-0.5, -0.5, 0)))
                .material(RUBBER)
                .boundary(Boundary.clamped().onBox(BoxSide.BACK))
                .initialVelocity(Field.of(3, (at, time) -> {
                    double rate = SPIN * StrictMath.sin(Math.PI * at.z() / (2 * HEIGHT));
                    return Vector.of(-rate * at.y(), rate * at.x(), 0);
                }))
                .probe(Vector.of(0.5, 0.5, HEIGHT))
                .build();
        return Simulation.start(model, Scheme.defaults().withTimeStep(STEP / cells), effort.execution());
    }

    private static double change(List<Sample> coarse, List<Sample> fine) {
        RelativeNorm norm = new RelativeNorm();
        for (int i = 0; i < fine.size(); i++) {
            for (int axis = 0; axis < 3; axis++) {
                norm.compare(
                        corner(coarse.get(i)).get(axis), corner(fine.get(i)).get(axis));
            }
        }
        return norm.ratio();
    }

    private static Vector corner(Sample sample) {
        return sample.probe(0).displacement();
    }

    private static Figure plot(Map<Integer, List<Sample>> runs) {
        return new Figure.Plot(
                "A top corner of the column",
                "t in s",
                "uz in m",
                false,
                runs.entrySet().stream()
                        .map(run -> new Figure.Series(
                                "n = " + run.getKey(),
                                false,
                                run.getValue().stream().map(Sample::time).toList(),
                                run.getValue().stream()
                                        .map(sample -> corner(sample).z())
                                        .toList()))
                        .toList());
    }
}
