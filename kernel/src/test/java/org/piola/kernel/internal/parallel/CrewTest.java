package org.piola.kernel.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CrewTest {
    @Test
    void eachWorkerKeepsAThreadOfItsOwn() {
        try (Crew crew = new Crew(5)) {
            List<Thread> first = crew.map(5, () -> worker -> Thread.currentThread());
            assertThat(first).doesNotHaveDuplicates();
            for (int round = 0; round < 200; round++) {
                assertThat(crew.<Thread>map(5, () -> worker -> Thread.currentThread()))
                        .isEqualTo(first);
            }
        }
    }

    @Test
    void aFailureReachesTheCallerAndLeavesTheCrewUsable() {
        try (Crew crew = new Crew(3)) {
            assertThatThrownBy(() -> crew.run(worker -> {
                        if (worker > 0) {
                            throw new IllegalStateException("worker " + worker);
                        }
                    }))
                    .hasMessage("worker 1");
            assertThat(crew.<Integer>map(4, () -> index -> index * index)).containsExactly(0, 1, 4, 9);
        }
    }
}
