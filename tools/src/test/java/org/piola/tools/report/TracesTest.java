package org.piola.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.piola.harness.output.Columns;
import org.piola.harness.output.EnergyRow;

class TracesTest {
    @Test
    void aSpikeOfOneRowSurvivesInItsPlaceAmongManyRows() {
        Curves<EnergyRow> curves = new Traces(new Columns(List.of(), List.of(), List.of(), 2, true, true)).energy;
        for (double row = 0; row < 100_000; row++) {
            double kinetic = row == 77_777 ? 9 : row == 77_778 ? -4 : 0;
            curves.add(row, new EnergyRow(row, kinetic, 0, 0, 0, 0));
        }
        assertThat(curves.times())
                .hasSizeBetween(1024, 2048)
                .isSorted()
                .startsWith(0)
                .endsWith(99_999);
        assertThat(curves.values(0)).containsSequence(0, 9, -4, 0);
        int spike = Arrays.stream(curves.values(0)).boxed().toList().indexOf(9.0);
        assertThat(curves.times()[spike]).isCloseTo(77_777, within(128.0));
    }

    @Test
    void theBalanceCountsTheLattice() {
        Curves<EnergyRow> curves = new Traces(new Columns(List.of(), List.of(), List.of(), 2, true, true)).energy;
        curves.add(0, new EnergyRow(0, 1, 2, 4, 8, 16));
        List<String> names = curves.lines.stream().map(Curves.Line::name).toList();
        assertThat(curves.values(names.indexOf("lattice"))).containsExactly(16);
        assertThat(curves.values(names.indexOf("balance"))).containsExactly(1 + 2 - 4 + 8 + 16);
    }
}
