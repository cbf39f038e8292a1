package org.piola.validation.contact;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.ContactPressure;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.refinement.Node;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** A bar that hits an equal one at rest stops, and the other goes on at its speed. */
final class TwoBarsStudy implements Study {
    private static final int CELLS = 200;
    private static final double SPEED = 0.002;

    /** In cells. The speed of waves is 1. */
    private static final double GAP = 0.2;

    private static final List<String> NOTES = List.of(
            "Each bar has 200 x 2 cells, or 200 x 2 x 2, and a Poisson ratio of 0. They start a fifth of a cell apart, and one moves at 0.002 of the speed of waves.",
            "The speeds are means over the nodes, once the bars have parted. The stress is that of all the faces in contact, averaged over the middle half of the time for which the bars touch.");

    @Override
    public String name() {
        return "two-bars";
    }

    @Override
    public String title() {
        return "Two equal bars that swap their speeds, against the theory of a rod";
    }

    @Override
    public Findings run(Effort effort) {
        return new Findings(
                NOTES,
                Stream.of(2, 3)
                        .flatMap(dimensions -> hit(dimensions, effort).stream())
                        .toList(),
                List.of(),
                List.of());
    }

    private static List<Check> hit(int dimensions, Effort effort) {
        Grid grid = Grid.of(1, Arrays.copyOf(new int[] {2 * CELLS + 1, 2, 2}, dimensions))
                .withOrigin(Vectors.along(dimensions, 0, -CELLS - 0.5));
        Model model = Model.on(grid)
                .material(
                        Material.of(Laws.neoHookean(Moduli.youngAndPoisson(1, 0)), 1),
                        Region.where(at -> Math.abs(at.x()) > 0.5))
                .initialDisplacement(Field.of(
                        dimensions, (at, time) -> Vectors.along(dimensions, 0, at.x() < 0 ? 1 - GAP : 0)))
                .initialVelocity(Field.of(
                        dimensions, (at, time) -> Vectors.along(dimensions, 0, at.x() < 0 ? SPEED : 0)))
                .build();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            DoubleSummaryStatistics stress = new DoubleSummaryStatistics();
            simulation.advance(UnitBlock.steps(simulation, GAP / SPEED + CELLS / 2.0));
            while (simulation.time() < GAP / SPEED + 1.5 * CELLS) {
                simulation.advance(7);
                stress.accept(simulation.contactPressures().stream()
                                .mapToDouble(ContactPressure::pressure)
                                .sum()
                        / (1 << dimensions));
            }
            simulation.advance(UnitBlock.steps(simulation, CELLS));
            Map<Boolean, Double> speeds = Node.allOf(simulation).stream()
                    .collect(Collectors.partitioningBy(
                            node -> node.position().x() > 0,
                            Collectors.averagingDouble(node -> node.velocity().x() / SPEED)));
            String label = dimensions + "D: ";
            return List.of(
                    new Check(
                            label + "share of the speed that is left",
                            speeds.getOrDefault(false, Double.NaN),
                            0,
                            "exact",
                            new Check.Near(0.01)),
                    new Check(
                            label + "share that is passed on",
                            speeds.getOrDefault(true, Double.NaN),
                            1,
                            "exact",
                            new Check.Within(0.01)),
                    new Check(
                            label + "stress of the contact",
                            stress.getAverage(),
                            SPEED / 2,
                            "exact",
                            new Check.Within(0.02)));
        }
    }
}
