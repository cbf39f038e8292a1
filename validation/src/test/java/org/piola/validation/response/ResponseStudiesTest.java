package org.piola.validation.response;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

class ResponseStudiesTest {
    @Test
    void affinePatchesCarryTheExactStress() {
        assertMeets(new AffinePatchStudy(), 15);
    }

    @Test
    void smallWavesTravelAtTheAcousticSpeeds() {
        assertMeets(new WaveSpeedStudy(), 25);
    }

    @Test
    void theShearWaveIsOfSecondOrder() {
        assertMeets(new ShearWaveStudy(), 17);
    }

    private static void assertMeets(Study study, int checks) {
        Findings findings = study.run(Effort.forTests());
        assertThat(findings.checks()).hasSize(checks);
        assertThat(findings.misses()).isEmpty();
    }
}
