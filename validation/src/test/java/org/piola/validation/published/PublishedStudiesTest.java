package org.piola.validation.published;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.piola.validation.study.Effort;

@Tag("slow")
class PublishedStudiesTest {
    @Test
    void aFreeFaceWouldLeaveTheWholePulse() {
        Example free = Example.named("absorbing-face").with("boundary.type", "'free'");
        assertThat(AbsorbingFaceStudy.residues(free, Effort.forTests()))
                .hasSize(4)
                .allSatisfy(check -> assertThat(check.value()).isBetween(0.98, 1.02));
    }
}
