package org.piola.kernel.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExactSumTest {
    @Property(tries = 100, seed = "7")
    void equalsDecimalArithmeticHoweverTheTermsAreShared(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int centre = random.nextInt(-800, 800);
        ExactSum whole = new ExactSum();
        ExactSum[] halves = {new ExactSum(), new ExactSum()};
        BigDecimal exact = BigDecimal.ZERO;
        for (int i = 0; i < 50; i++) {
            double term = Math.scalb(random.nextDouble(-1, 1), centre + random.nextInt(-70, 70));
            whole.add(term);
            halves[random.nextInt(2)].add(term);
            exact = exact.add(new BigDecimal(term));
        }
        halves[1].add(halves[0]);
        assertThat(halves[1].value()).isEqualTo(whole.value());
        assertThat(Math.abs(whole.value() - exact.doubleValue())).isLessThanOrEqualTo(Math.ulp(exact.doubleValue()));
    }

    @Test
    void keepsWhatPlainAdditionLoses() {
        ExactSum sum = new ExactSum();
        sum.add(1e300);
        sum.add(-1e-300);
        sum.add(-1e300);
        assertThat(sum.value()).isEqualTo(-1e-300);
        sum.add(Double.POSITIVE_INFINITY);
        assertThat(sum.value()).isNaN();
    }
}
