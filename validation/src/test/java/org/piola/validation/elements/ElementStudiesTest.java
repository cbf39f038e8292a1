package org.piola.validation.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Simulation;

@Tag("slow")
class ElementStudiesTest {
    @Test
    void aPoissonRatioThatIsOffByAHundredthWouldMiss() {
        SquareCase right = SquareCase.tension().get(0);
        Block wrong = SquareCase.pulled(right.block().law(), 0.21, 0.175);
        NodalDisplacement reference = new FiniteElements(right.block(), 40, 0, Execution.automatic()).advanceTo(2.2);
        try (Simulation simulation = SchemeChoice.PAPER.start(wrong, 40, 5, 1.96, Execution.automatic())) {
            simulation.advance(440);
            assertThat(Snapshot.of(simulation).errors(reference).e2())
                    .isGreaterThan(5 * right.paper().e2());
        }
    }

    @Test
    void theErrorMeasuresFollowTheirDefinitions() {
        Errors errors = Errors.of(List.of(
                new Errors.Pair(Vector.of(9, 0), Vector.of(6, 0)), new Errors.Pair(Vector.of(0, 4), Vector.of(0, 8))));
        assertThat(errors).isEqualTo(new Errors(0.5, 0.25, 0.4));
    }

    @Test
    void theTaperKeepsTheResultant() {
        double mean = IntStream.range(0, 40)
                        .mapToDouble(i -> Cantilever.taper((i + 0.5) / 40))
                        .sum()
                / 40;
        assertThat(mean).isCloseTo(1, within(1e-12));
    }
}
