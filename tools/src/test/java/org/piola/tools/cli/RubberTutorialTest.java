package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial of {@code docs/rubber.md}, with the files that it shows. */
@Tag("slow")
class RubberTutorialTest {
    private static final Path ROOT = Path.of("..");
    private static final Path PAGE = ROOT.resolve("docs/rubber.md");

    @TempDir
    private Path folder;

    private String saved(String name, String language, int index) throws IOException {
        List<Manual.Block> blocks = Manual.blocks(ROOT, language).stream()
                .filter(block -> block.page().equals(PAGE))
                .toList();
        return Files.writeString(folder.resolve(name), blocks.get(index).text()).toString();
    }

    /** Lindley's formula for an O-ring is a fit to tests, and is good to about 15%. */
    @Test
    void twoTablesLeadToTheForceOnASeal() throws IOException {
        Outcome fit = Outcome.of(
                "fit",
                "--law",
                "mr",
                "--uniaxial",
                saved("pull.csv", "csv", 0),
                "--biaxial",
                saved("bulge.csv", "csv", 1));
        String seal = saved("seal.toml", "toml", 0);
        assertThat(fit.out().lines().skip(1)).hasSize(4).isSubsetOf(Files.readAllLines(Path.of(seal)));

        Outcome sweep = Outcome.of(
                "sweep",
                seal,
                "--set",
                "squeeze=0.1,0.2,0.3",
                "--out",
                folder.resolve("out").toString());

        assertThat(sweep.exitCode()).as(sweep.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("out/sweep.csv")).subList(1, 4))
                .allSatisfy(line -> {
                    String[] cells = line.split(",", -1);
                    double squeeze = Double.parseDouble(cells[1]);
                    double force = -Double.parseDouble(cells[cells.length - 1]);
                    double lindley = Math.PI
                            * 23
                            * 3
                            * 6
                            * (0.498 + 0.121)
                            * (1.25 * Math.pow(squeeze, 1.5) + 50 * Math.pow(squeeze, 6));
                    assertThat(force).isCloseTo(lindley, withinPercentage(15));
                    assertThat(PAGE)
                            .content(StandardCharsets.UTF_8)
                            .contains("| " + cells[1] + " | " + Math.round(force) + " N |");
                });
    }
}
