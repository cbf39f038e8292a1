package org.piola.kernel.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The costs here are made up, so nothing is timed. */
class TileTrialTest {
    private final TileTrial trial = new TileTrial(2048, width -> Math.max(128, width / 2));

    @Test
    void findsTheQuickestWidthInAFewBlocks() {
        run(6, width -> width == 512 ? 50 : width == 1024 ? 70 : 100);
        assertThat(trial.chosen()).isEqualTo(512);
    }

    @Test
    void seldomLeavesTheWidestIfThatIsNearlyAsQuick() {
        assertThat(run(10 * TileTrial.PAUSE, width -> width == 2048 ? 100 : 95)).isLessThanOrEqualTo(10);
        assertThat(trial.chosen()).isEqualTo(2048);
    }

    @Test
    void undoesAChoiceThatChanceMade() {
        run(2, width -> width);
        assertThat(trial.chosen()).isEqualTo(1024);
        run(2 * TileTrial.PAUSE, width -> 1.0 / width);
        assertThat(trial.chosen()).isEqualTo(2048);
    }

    /** Returns the blocks that did not have the widest tiles. */
    private int run(int blocks, IntToDoubleFunction cost) {
        int narrow = 0;
        for (int block = 0; block < blocks; block++) {
            narrow += trial.width() < 2048 ? 1 : 0;
            trial.note(cost.applyAsDouble(trial.width()));
        }
        return narrow;
    }
}
