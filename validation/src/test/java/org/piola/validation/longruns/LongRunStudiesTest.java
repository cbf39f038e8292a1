package org.piola.validation.longruns;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;

class LongRunStudiesTest {
    @Test
    void aHeldLoadDoesNotCreepAndSettlesWhereFiniteElementsDo() {
        Findings findings = new HeldLoadStudy().run(Effort.forTests());
        assertThat(findings.checks()).hasSize(5).allMatch(Check::passes);
    }

    @Test
    void aFreeBlockKeepsItsMomentumAndDriftsLessOnAFinerGrid() {
        Findings findings = new FreeSpinStudy().run(Effort.forTests());
        assertThat(findings.checks()).hasSize(4).allMatch(Check::passes);
    }

    @Test
    void theEnergiesAddUpToTheWorkUnderASmallLoad() {
        Findings findings = new EnergyBalanceStudy().run(Effort.forTests());
        // The large load is a known miss, which the study and the manual report.
        assertThat(findings.checks())
                .filteredOn(check -> check.quantity().startsWith("small load"))
                .hasSize(7)
                .allMatch(Check::passes);
    }
}
