package org.piola.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.SpaceFunction;

class TravelTest {
    private static final Grid BOX = Grid.of(0.5, 20, 16, 20);

    private static double[] shiftAtOne(SpaceFunction surface) {
        return new Travel(surface, BOX)
                .at(List.of(0.5, 1.0))
                .orElseThrow()
                .get(1)
                .toArray();
    }

    @Test
    void aBallBesideTheBoxsMiddleTravelsAsFarAsItsCentre() {
        assertThat(shiftAtOne((x, y, z, t) -> x * x + Math.pow(y - 13 + 1.2 * t, 2) + z * z - 25))
                .containsExactly(new double[] {0, -1.2, 0}, within(1e-6));
    }

    @Test
    void aPlateTravelsAlongItsNormal() {
        assertThat(shiftAtOne((x, y, z, t) -> 3 * x + 4 * y - 10 * t))
                .containsExactly(new double[] {1.2, 1.6, 0}, within(1e-3));
    }

    @Test
    void anObstacleThatGrowsHasNoTravel() {
        assertThat(new Travel((x, y, z, t) -> Math.hypot(x - 5, y - 4) - t, BOX).at(List.of(1.0)))
                .isEmpty();
    }
}
