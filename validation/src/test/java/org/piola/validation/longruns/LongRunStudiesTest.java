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
    void theEnergiesAddUpToTheWork() {
        Findings findings = new EnergyBalanceStudy().run(Effort.forTests());
        assertThat(findings.checks()).hasSize(10).allMatch(Check::passes);
    }
}
