package org.piola.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.geometry.Vector;

class TableTest {
    private static final Table TENT = Table.of(List.of(Vector.of(0, 1), Vector.of(2, 7), Vector.of(3, 5)));

    @ParameterizedTest
    @CsvSource({
        "-Infinity,1,0",
        "-1,1,0",
        "-0.0,1,3",
        "0,1,3",
        "0.5,2.5,3",
        "2,7,-2",
        "2.5,6,-2",
        "3,5,0",
        "Infinity,5,0"
    })
    void isLinearBetweenRowsAndConstantBeyond(double argument, double value, double slope) {
        assertThat(TENT.valueAt(argument)).isEqualTo(value);
        assertThat(TENT.slope().valueAt(argument)).isEqualTo(slope);
        assertThat(TENT.slope().slope().valueAt(argument)).isZero();
    }

    @Test
    void doesNotHideAnArgumentThatIsNotANumber() {
        assertThat(TENT.valueAt(Double.NaN)).isNaN();
    }

    @Test
    void refusesNoRowsAndRowsOutOfOrder() {
        assertThatThrownBy(() -> Table.of(List.of())).hasMessageContaining("no rows");
        assertThatThrownBy(() -> Table.of(List.of(Vector.of(1, 0), Vector.of(0.5, 0))))
                .hasMessage("in row 2, the first column runs backwards, from 1 to 0.5");
    }
}
