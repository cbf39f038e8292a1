package org.piola.validation.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.piola.validation.recorded.Recording;
import org.piola.validation.recorded.Refinement;

class RubberBarStudyTest {
    private static final List<Refinement> ELEMENTS =
            Recording.named("rubber-bar").refinements();
    private static final Trace REFERENCE = RubberBarStudy.limit(ELEMENTS);

    @Test
    void theReferenceHasConvergedToAQuarterOfTheLeastTolerance() {
        Trace coarser =
                RubberBarStudy.limit(ELEMENTS.stream().map(Refinement::coarser).toList());
        assertThat(coarser.distanceFrom(REFERENCE)).isLessThan(2.5e-5);
    }

    @Test
    void theSpeedComparisonMeasuresItsErrorsFromTheSameSwing() {
        List<String> lines = Example.resource("cantilever-tip.txt").lines().toList();
        Trace used = new Trace(IntStream.range(0, lines.size())
                .mapToObj(i -> new Trace.Point(REFERENCE.points().get(i).time(), Double.parseDouble(lines.get(i))))
                .toList());
        assertThat(used.distanceFrom(REFERENCE)).isLessThan(1e-4);
    }
}
