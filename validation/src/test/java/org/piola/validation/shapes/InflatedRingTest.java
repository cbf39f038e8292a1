package org.piola.validation.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class InflatedRingTest {
    @Test
    void aSmallPressureGivesLamesSolution() {
        // u = p a^2 / (b^2 - a^2) * (r / (lambda + mu) + b^2 / (mu r)) / 2
        double exact = 1e-5 * 9 / 16 * (4 / 2.5 + 25.0 / 4) / 2;
        assertThat(List.of(InflatedRing.logNeoHookean(1.5), InflatedRing.mooneyRivlin(1.5 + 2.0 / 3, 0.1)))
                .allSatisfy(law -> assertThat(
                                new InflatedRing(3, 5, law, 1e-5).displacement().applyAsDouble(4))
                        .isCloseTo(exact, withinPercentage(0.01)));
    }
}
