package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piola.formats.input.InputException;

/** What a case is told when it needs smooth edges and cannot have them. */
class SmoothEdgesTest {
    @Test
    void thePapersLatticeRefusesSmoothEdgesAndASlantedRoller(@TempDir Path scratch) throws Exception {
        Runs runs = new Runs(scratch);
        String onPaper = Files.readString(Path.of("../examples/slanted-roller.toml"))
                .replace("until = \"rest\"", "")
                .replace("damping = \"auto\"", "lattice = 'paper'");

        assertThatThrownBy(() -> runs.run(onPaper.replace("[domain]", "[domain]\nedges = 'smooth'")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(":6: 'edges' cannot be smooth");
        assertThatThrownBy(() -> runs.run(onPaper))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":22: ", "slanted", "compact");
        assertThat(runs.out).doesNotExist();
    }
}
