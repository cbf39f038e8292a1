package org.piola.validation.longruns;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.piola.kernel.simulation.DivergenceException;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.study.Effort;

@Tag("slow")
class LongRunStudiesTest {
    @Test
    void thePapersLatticeWouldNotHoldTheBlock() {
        Scheme paper = Scheme.defaults().withLattice(Scheme.Lattice.PAPER);
        assertThatThrownBy(() -> HeldStrainStudy.hold(HeldBody.all().get(0), paper, Effort.forTests()))
                .isInstanceOf(DivergenceException.class);
    }
}
