package org.piola.validation.manufactured;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

class ManufacturedStudiesTest {
    static Stream<Study> studies() {
        return ManufacturedStudies.all().stream();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void theCoarseVersionMeetsEveryCheck(Study study) {
        Findings findings = study.run(Effort.forTests());
        assertThat(findings.checks()).isNotEmpty();
        assertThat(findings.misses()).as(study.name()).isEmpty();
    }
}
