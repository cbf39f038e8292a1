package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportSizeTest {
    /** Noise does not compress, and every part of the page is given more than its cap. */
    @Test
    void theWorstCaseStaysUnderTenMegabytes(@TempDir Path scratch) throws Exception {
        String noise = "'if(sin(1e7 * x * y + %d * x) > 0, 1e-5, -1e-5)'";
        String crowd = IntStream.range(0, 150)
                .mapToObj(i -> "[[probe]]\nname = '" + "<".repeat(300) + i + "'\nat = [0.5, " + i / 200.0 + "]\n"
                        + "[[boundary]]\nname = '" + "&".repeat(300) + i + "'\nside = 'top'\ntype = 'free'\n"
                        + "where = 'x > " + i / 200.0 + "'\n")
                .collect(Collectors.joining());
        Runs runs = new Runs(scratch);
        runs.run("[domain]\nsize = [1, 1]\ncells = [200, 200]\n[initial]\nvelocity = [" + noise.formatted(1) + ", "
                + noise.formatted(777)
                + "]\n[time]\nend = 1.3\n[output]\nprobes_every = 1e-9\n"
                + Runs.MATERIAL + crowd);
        assertThat(Files.size(runs.out.resolve("report.html"))).isBetween(7_000_000L, 10_000_000L);
    }
}
