package org.piola.validation.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefinementTest {
    @Test
    void removesErrorsOfKnownOrders() {
        Refinement result = of(h -> 7 + 3 * Math.pow(h, 1.3) - 5 * h * h);
        assertThat(result.extrapolated(2).extrapolated(1.3).finest()).isCloseTo(7, within(1e-12));
    }

    @Test
    void findsAnOrderThatIsNotKnown() {
        assertThat(of(h -> 7 - 3 * Math.pow(h, 0.6)).limit()).isCloseTo(7, within(1e-12));
    }

    private static Refinement of(DoubleUnaryOperator bySpacing) {
        return new Refinement(
                Stream.of(1.0, 0.5, 0.25).map(bySpacing::applyAsDouble).toList());
    }
}
