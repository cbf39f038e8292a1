package org.piola.harness.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.simulation.StepChange;

class ScheduleTest {
    private static long[] due(double stepsPerInterval, int steps) {
        return LongStream.range(0, steps)
                .filter(new Schedule(stepsPerInterval, new Course(Timeline.dividing(steps, 1)))::isDue)
                .toArray();
    }

    @Test
    void outputsFallOnTheNearestStepsAndDoNotDrift() {
        assertThat(due(3.4, 18)).containsExactly(0, 3, 7, 10, 14, 17);
        assertThat(due(1.5, 7)).containsExactly(0, 2, 3, 5, 6);
        assertThat(due(0.3 / 0.1, 10)).containsExactly(0, 3, 6, 9);
    }

    /** The steps end at 1, 2, 3, 3.5, 4, 4.5, 5, 5.25 and so on. */
    @Test
    void eachOutputFallsOnOneStepWhereThePaceChanges() {
        Course course = new Course(Timeline.dividing(7, 1));
        Vector place = Vector.of(0, 0);
        course.follow(List.of(new StepChange(3, 3, 0.5, 1, place), new StepChange(7, 5, 0.25, 1, place)));
        assertThat(course.steps()).isEqualTo(15);
        assertThat(LongStream.rangeClosed(0, 15)
                        .filter(course.every(1.1)::isDue)
                        .mapToDouble(course::timeAt))
                .containsExactly(0.0, 1.0, 2.0, 3.5, 4.5, 5.5, 6.5);
        assertThat(LongStream.rangeClosed(0, 15)
                        .filter(course.every(0.7)::isDue)
                        .mapToDouble(course::timeAt))
                .containsExactly(0.0, 1.0, 2.0, 3.0, 3.5, 4.0, 5.0, 5.5, 6.25, 7.0);
    }

    @Test
    void extremeIntervalsGiveEveryStepOrOnlyTheFirst() {
        assertThat(due(1e-300, 3)).containsExactly(0, 1, 2);
        assertThat(due(Double.POSITIVE_INFINITY, 3)).containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource({"0.07, 0.01, 7", "0.3, 0.1, 3", "1, 0.3, 4", "1, 5, 1", "2, 5e-6, 400000", "1, 0.0999999, 11"})
    void theStepIsShortenedJustEnoughToDivideTheEnd(double end, double step, long steps) {
        Timeline timeline = Timeline.dividing(end, step);
        assertThat(timeline.steps()).isEqualTo(steps);
        assertThat(timeline.timeAt(steps)).isEqualTo(end);
    }
}
