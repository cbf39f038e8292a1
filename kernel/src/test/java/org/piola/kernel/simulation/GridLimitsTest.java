package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.internal.runtime.Wishes;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;

class GridLimitsTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, 0.3)), 1);

    @Test
    void theLongestGridsOfTheFirstReleaseAreStillAllowed() {
        assertThatCode(() -> check(Grid.of(1, 40_000_000, 1), 1)).doesNotThrowAnyException();
        assertThatCode(() -> check(Grid.of(1, 1, 100_000_000), 1)).doesNotThrowAnyException();
    }

    @Test
    void aRowThatNoArrayHoldsIsRefused() {
        assertThatThrownBy(() -> check(Grid.of(1, 40_000_001, 1), 1))
                .hasMessageContaining("more than 40 million cells along x");
    }

    @Test
    void aLayerThatNoMessageHoldsIsRefusedOnlyOnRanks() {
        Grid grid = Grid.of(1, 3000, 3000, 3000);

        assertThatCode(() -> check(grid, 1)).doesNotThrowAnyException();
        assertThatThrownBy(() -> check(grid, 2)).hasMessageContaining("too large to send");
    }

    private static void check(Grid grid, int ranks) {
        OptionalInt any = OptionalInt.empty();
        Model model = Model.on(grid).material(RUBBER).build();
        Lattices.needs(model, Scheme.defaults(), new Wishes(any, any, any, any, ranks, 1))
                .limits()
                .run();
    }
}
