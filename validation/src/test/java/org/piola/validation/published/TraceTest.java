package org.piola.validation.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void measuresACosineAndLeavesOutATroughThatIsNotReached() {
        Trace trace = new Trace(IntStream.rangeClosed(0, 1900)
                .mapToObj(i -> new Trace.Point(i / 1000.0, Math.cos(2 * Math.PI * 1.25 * i / 1000) - 1))
                .toList());
        assertThat(trace.frequency()).isBetween(1.2499, 1.2501);
        assertThat(trace.troughs().points()).extracting(Trace.Point::time).containsExactly(0.4, 1.2);
    }
}
