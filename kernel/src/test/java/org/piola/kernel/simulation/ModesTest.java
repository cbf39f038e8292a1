package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Rigid;

final class ModesTest {
    private static final Material SOLID = Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, 0)), 1);

    private static List<Double> frequencies(Model model, int count, OptionalDouble loadedAt, Execution execution) {
        try (Modes modes = Modes.find(Setup.of(model, execution), Scheme.Edges.SMOOTH, count, loadedAt, round -> {})) {
            return modes.frequencies();
        }
    }

    private static List<Double> unloaded(Model model, int count) {
        return frequencies(
                model, count, OptionalDouble.empty(), Execution.automatic().withThreads(1));
    }

    /** Its waves of shear go two ways along two axes, so their frequency comes four times. */
    @Test
    void aPeriodicSquareHasRepeatedFrequenciesAndTheSameBitsOnAnyThreads() {
        Model square = Model.on(Grid.of(1.0 / 32, 32, 32).periodicAlong(0, 1))
                .material(SOLID)
                .build();

        List<Double> found = unloaded(square, 7);

        assertThat(found.subList(0, 2)).containsOnly(0.0);
        assertThat(found.subList(2, 6)).allSatisfy(one -> assertThat(one).isCloseTo(1, withinPercentage(0.5)));
        assertThat(found.get(6)).isCloseTo(Math.sqrt(2), withinPercentage(1));
        assertThat(frequencies(
                        square, 7, OptionalDouble.empty(), Execution.automatic().withThreads(3)))
                .isEqualTo(found);
    }

    /** A bar with a mass as great as its own at the end has x tan x = 1, where x is omega L / c. */
    @Test
    void aRigidMassCounts() {
        Model bar = Model.on(Grid.of(1.0 / 16, 16, 2))
                .material(SOLID)
                .boundary(Boundary.roller().on(Side.BOTTOM, Side.TOP))
                .boundary(Boundary.clamped().on(Side.LEFT))
                .boundary(Boundary.rigid(Rigid.held()
                                .withDisplacement(Field.constant(0, 0), 0)
                                .withMass(1.0 / 8))
                        .on(Side.RIGHT))
                .build();

        List<Double> found = unloaded(bar, 2);

        assertThat(found.get(0)).isCloseTo(0.860334 * Math.sqrt(2) / (2 * Math.PI), withinPercentage(0.1));
        assertThat(found.get(1)).isCloseTo(3.425618 * Math.sqrt(2) / (2 * Math.PI), withinPercentage(0.5));
    }

    @Test
    void aShapeIsShownAtAThousandthOfACell() {
        Model bar = Model.on(Grid.of(1, 24, 2))
                .material(SOLID)
                .boundary(Boundary.roller())
                .probe(Vector.of(12, 1))
                .probe(Vector.of(6, 1))
                .build();

        try (Modes modes = Modes.find(
                Setup.of(bar, Execution.automatic()), Scheme.Edges.SMOOTH, 2, OptionalDouble.empty(), round -> {})) {
            Sample first = modes.shape(1).sample();
            assertThat(Math.abs(first.probe(0).displacement().x())).isCloseTo(1e-3, withinPercentage(1));
            assertThat(Math.abs(first.probe(1).displacement().x())).isCloseTo(1e-3 / Math.sqrt(2), withinPercentage(1));
            assertThat(modes.shape(2).sample().probe(0).displacement().length()).isLessThan(1e-5);
        }
    }
}
