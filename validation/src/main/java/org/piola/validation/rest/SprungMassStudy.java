package org.piola.validation.rest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Rigid;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A rigid mass on a rubber spring, whose own mass counts too. */
final class SprungMassStudy implements Study {
    private static final double LONGITUDINAL = 12;
    private static final double MASS = 4;
    private static final double SPEED = 1e-4;
    private static final int PERIODS = 5;
    private static final int BISECTIONS = 60;
    private static final List<String> NOTES = List.of(
            "A unit square of rubber, with lambda + 2 mu = 12 and a density of 1, lies between rollers and carries a rigid plate of mass 4. It starts with the velocity of its first mode, whose wave number k has k tan k = 1/4.",
            "For the momentum the square is free, and only the plate starts to move, at a slant.");

    @Override
    public String name() {
        return "sprung-mass";
    }

    @Override
    public String title() {
        return "The period and the momentum of a rigid mass on a rubber spring";
    }

    @Override
    public Findings run(Effort effort) {
        int cells = effort.coarse() ? 8 : 32;
        double number = waveNumber();
        double period = 2 * Math.PI / (number * Math.sqrt(LONGITUDINAL));
        Model sprung = block(cells)
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM))
                .boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.RIGHT))
                .initialVelocity(Field.of(
                        (at, time) -> Vector.of(0, SPEED * StrictMath.sin(number * at.y()) / StrictMath.sin(number))))
                .build();
        List<Double> rises = new ArrayList<>();
        double furthest = 0;
        try (Simulation simulation = Simulation.start(sprung, Scheme.defaults(), effort.execution())) {
            for (double last = 0; simulation.time() < (PERIODS + 0.5) * period; ) {
                simulation.advance(1);
                double height = simulation.sample().motion(0).displacement().y();
                if (last < 0 && height >= 0) {
                    rises.add(simulation.time() - simulation.timeStep() * height / (height - last));
                }
                furthest = Math.max(furthest, height);
                last = height;
            }
        }
        Check.Target goal = new Check.Within(0.02 / cells / cells + 1e-4);
        return new Findings(
                NOTES,
                List.of(
                        new Check(
                                "period, n = " + cells,
                                rises.get(rises.size() - 1) / rises.size(),
                                period,
                                "closed form",
                                goal),
                        new Check(
                                "amplitude, n = " + cells,
                                furthest,
                                SPEED * period / (2 * Math.PI),
                                "closed form",
                                new Check.Within(0.001)),
                        new Check(
                                "share of the momentum kept",
                                keptMomentum(cells, effort),
                                1,
                                "conservation",
                                new Check.Within(1e-9))),
                List.of(),
                List.of());
    }

    private static Model.Builder block(int cells) {
        return Model.on(Grid.of(1.0 / cells, cells, cells))
                .material(Material.of(Laws.neoHookean(Moduli.lame(LONGITUDINAL - 2, 1)), 1))
                .boundary(Boundary.rigid(Rigid.free().withMass(MASS)).onBox(BoxSide.TOP));
    }

    /** The centre of mass of the plate and the block must move steadily. */
    private static double keptMomentum(int cells, Effort effort) {
        Model free = block(cells)
                .initialVelocity(Field.of((at, time) -> at.y() > 0.999 ? Vector.of(0.1, -0.05) : Vector.of(0, 0)))
                .build();
        try (Simulation simulation = Simulation.start(free, Scheme.defaults(), effort.execution())) {
            simulation.advance(100L * cells);
            double block = simulation
                    .mapRows(row -> Arrays.stream(row.displacement(0)).sum())
                    .stream()
                    .mapToDouble(sum -> sum / cells / cells)
                    .sum();
            // The faces under the plate start with it, and have a quarter of their cells' mass.
            double momentum = 0.1 * (MASS + 0.25 / cells);
            return (MASS * simulation.sample().motion(0).displacement().x() + block) / (momentum * simulation.time());
        }
    }

    private static double waveNumber() {
        double low = 0;
        double high = 1.5;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (middle * StrictMath.tan(middle) < 1 / MASS) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
