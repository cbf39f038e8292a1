package org.piola.tools.converge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeriesTest {
    private static Series of(double... values) {
        return new Series(
                Arrays.stream(values).mapToObj(value -> new double[] {value}).toList(), ExpectedOrder.SECOND, 1e-12);
    }

    private static Series twoInstants(double... values) {
        return new Series(
                List.of(Arrays.copyOf(values, 2), Arrays.copyOfRange(values, 2, 4), Arrays.copyOfRange(values, 4, 6)),
                ExpectedOrder.SECOND,
                1e-12);
    }

    @Test
    void aPureSquareLawGivesItsLimit() {
        assertThat(of(23, 11, 8).extrapolated()).hasValue(7);
        assertThat(of(23, 11, 8).endError()).hasValue(1.25);
    }

    @Test
    void aLowerOrderThatIsExpectedGivesItsLimitAndAnyOtherARoughError() {
        Series cornered = new Series(
                List.of(new double[] {16}, new double[] {10}, new double[] {8}),
                new ExpectedOrder(1, 2, "a corner"),
                1e-12);
        assertThat(cornered.extrapolated().orElseThrow()).isCloseTo(7, within(1e-12));
        assertThat(of(4, 2, 1).roughError()).hasValue(3);
        assertThat(of(1, 2, 4).roughError()).isEmpty();
    }

    @Test
    void eachWayOfMissingTheRangeIsNamed() {
        assertThat(of(1, 2, 4).verdict()).isEqualTo(Verdict.GROWING);
        assertThat(of(16, -4, 1).verdict()).isEqualTo(Verdict.OSCILLATING);
        assertThat(of(4, 2, 1).verdict()).isEqualTo(Verdict.WRONG_ORDER);
        assertThat(of(30, 16, 4, 1).verdict()).isEqualTo(Verdict.UNSTEADY);
        assertThat(twoInstants(16, 1, 4, 1, 3, -2).verdict()).isEqualTo(Verdict.CHANGING_SHAPE);
    }

    @Test
    void neitherALuckyNorAnUnluckyEndTimeDecides() {
        Series lucky = twoInstants(400, 16, 200, 4, 100, 1);
        assertThat(lucky.endOrder()).hasValue(2);
        assertThat(lucky.extrapolated()).isEmpty();
        assertThat(lucky.historyError()).isEmpty();
        Series unlucky = twoInstants(1600, 1, 400, -1, 100, 1);
        assertThat(unlucky.verdict()).isEqualTo(Verdict.HISTORY_ONLY);
        assertThat(unlucky.extrapolated()).isEmpty();
        assertThat(unlucky.historyError().orElseThrow()).isBetween(100.0, 130.0);
    }
}
