package org.piola.validation.manufactured;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.manufactured.ManufacturedCase.Edges;

/** Expected errors are Feng and Chu's. */
class ManufacturedCaseTest {
    // At the paper's lattice speed of 5 the fastest wave crosses 0.542 cells per step.
    private static final Scheme PAPER =
            Scheme.defaults().withLattice(Scheme.Lattice.PAPER).ignoringStepLimit();

    @Test
    void periodicErrorsAreThePapers() {
        RelativeErrors errors = new ManufacturedCase(Edges.PERIODIC, 128, 5, 0.1).run(PAPER);
        assertErrors(errors, 2.28e-4, 5.03e-4, 2);
        assertThat(errors.cauchyStress()).isCloseTo(5.63e-4, withinPercentage(2));
    }

    @Test
    void velocityFaceErrorsAreThePapers() {
        RelativeErrors errors = new ManufacturedCase(Edges.VELOCITY, 128, 5, 0.05).run(PAPER);
        assertErrors(errors, 6.37e-5, 2.74e-4, 5);
        assertThat(errors.cauchyStress()).isCloseTo(3.02e-4, withinPercentage(5));
    }

    @Test
    void anEquilibriumStartCostsAnOrder() {
        Scheme scheme = PAPER.withStart(Scheme.Start.EQUILIBRIUM);
        assertErrors(new ManufacturedCase(Edges.PERIODIC, 128, 5, 0.1).run(scheme), 8.97e-3, 9.72e-3, 2);
    }

    private static void assertErrors(RelativeErrors errors, double displacement, double stress, double percent) {
        assertThat(errors.displacement()).as("u in %s", errors).isCloseTo(displacement, withinPercentage(percent));
        assertThat(errors.piolaStress()).as("P in %s", errors).isCloseTo(stress, withinPercentage(percent));
    }
}
