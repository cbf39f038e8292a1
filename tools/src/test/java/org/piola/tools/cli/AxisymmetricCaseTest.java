package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisymmetricCaseTest {
    /** A tube or a rod of radius 1, with a Young's modulus of 1, is squeezed by 0.1%. */
    private static final String CASE = """
            domain = { size = [1, 1], cells = [8, 8], plane = "axisymmetric" }
            time = { end = 1, stages = 1 }
            output = { fields_every = 1 }
            material = [{ law = "neo-hookean", youngs_modulus = 1, poisson_ratio = 0.3, density = 1, where = "x > BORE" }]
            [[boundary]]
            side = "bottom"
            type = "roller"
            [[boundary]]
            name = "top"
            side = "top"
            type = "displacement"
            value = ["free", "-0.001 * t"]
            """;

    private static final String ROLLER = "[[boundary]]\nname = 'axis'\nside = 'left'\ntype = 'roller'\n";

    @TempDir
    private Path folder;

    /** In both, some roller on the axis has no faces. */
    @ParameterizedTest
    @CsvSource({"0.5, false", "0, true"})
    void aBoxThatStartsOnTheAxisIsCheckedAndRun(double bore, boolean hasRoller) throws IOException {
        String file = Files.writeString(
                        folder.resolve("case.toml"),
                        CASE.replace("BORE", Double.toString(bore)) + (hasRoller ? ROLLER : ""))
                .toString();

        Outcome check =
                Outcome.of("check", file, "--out", folder.resolve("setup.svg").toString());
        Outcome run = Outcome.of("run", file, "--out", folder.resolve("out").toString());

        assertThat(check.exitCode()).as(check.err()).isZero();
        assertThat(run.exitCode()).as(run.err()).isZero();
        List<String> rows = Files.readAllLines(folder.resolve("out/probes.csv"));
        assertThat(rows.get(0)).startsWith("t,top.fx,top.fy").doesNotContain("mz");
        assertThat(Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[2]))
                .isCloseTo(-0.001 * Math.PI * (1 - bore * bore), withinPercentage(0.3));
    }
}
