package org.piola.validation.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Study;

class PublishedStudiesTest {
    private static List<Check> coarse(Study study) {
        return study.run(Effort.forTests()).checks();
    }

    @Test
    void theBarSagsAsPublished() {
        assertThat(coarse(new SaggingBarStudy())).hasSize(4).allMatch(Check::passes);
    }

    @Test
    void theBarSwingsAsPublished() {
        assertThat(coarse(new SwingingBarStudy())).hasSize(4).allMatch(Check::passes);
    }

    @Test
    void theRayleighWaveArrivesOnTimeAndAtItsHeight() {
        assertThat(coarse(new LambStudy())).hasSize(4).allMatch(Check::passes);
    }

    @Test
    void pulsesSplitAtAnInterfaceToSecondOrder() {
        assertThat(coarse(new BondedLayersStudy())).hasSize(8).allMatch(Check::passes);
    }

    @Test
    void anAbsorbingFaceLeavesNoEcho() {
        assertThat(coarse(new AbsorbingFaceStudy())).hasSize(4).allMatch(Check::passes);
    }

    @Test
    void aFreeFaceWouldLeaveTheWholePulse() {
        Example free = Example.named("absorbing-face").with("type", "'free'");
        assertThat(AbsorbingFaceStudy.residues(free, Effort.forTests()))
                .hasSize(4)
                .allSatisfy(check -> assertThat(check.value()).isBetween(0.98, 1.02));
    }

    @Test
    void theRingConvergesToTheExactSolution() {
        assertThat(coarse(new RingStudy())).hasSize(4).allMatch(Check::passes);
    }
}
