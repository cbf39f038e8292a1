package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ORingExampleTest {
    /** Recorded from a static solution with the same law, on 1728 nine-node finite elements in a quarter of the section. */
    private static final double FORCE = 3124;

    /** With no friction, the speed of the lid does not change the state at rest. */
    @Test
    void onHalfItsCellsItSettlesAtTheForceOfFiniteElements(@TempDir Path folder) throws IOException {
        String text = Files.readString(Path.of("../examples/o-ring.toml"))
                .replace("[48, 48]", "[24, 24]")
                .replace("closing = 0.003", "closing = 0.0005");
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        Outcome outcome = Outcome.of("run", file.toString(), "--out", folder.toString(), "--threads", "1");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err()).doesNotContain("Warning");

        List<String> rows = Files.readAllLines(folder.resolve("probes.csv"));
        int lid = List.of(rows.get(0).split(",", -1)).indexOf("lid.fy");
        assertThat(Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[lid]))
                .isCloseTo(-FORCE, withinPercentage(2));
        assertThat(Files.readString(folder.resolve("report.html"))).contains("At rest at t = ");
    }
}
