package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LocaleTest {
    private static final String CASE = """
            [table.pulse]
            file = "pulse.csv"
            [domain]
            size = [2, 1]
            cells = [16, 8]
            [[material]]
            law = "SAINT VENANT KIRCHHOFF"
            density = 1234.5
            shear_modulus = 2e3
            poisson_ratio = 0.2
            [[boundary]]
            name = "grip"
            side = "RIGHT"
            type = "VELOCITY"
            value = ["0.01 * pulse(t)", 0]
            [time]
            end = 1.5
            [output]
            fields_every = 0.5
            checkpoint_every = 1
            """;

    @Test
    void germanAndTurkishMachinesWriteTheSameBytes(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("my case.toml"), CASE);
        Files.writeString(folder.resolve("pulse.csv"), "0,0\n0.5,1.5\n");
        for (String language : List.of("en", "de", "tr")) {
            Outcome outcome = Launched.run(
                    folder, Launched.piola("-Duser.language=" + language, "run", "my case.toml", "--out", language));
            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            Results.assertSame(folder.resolve(language), folder.resolve("en"));
            for (String name : List.of("summary.json", "report.html")) {
                assertThat(withoutTimings(folder.resolve(language).resolve(name)))
                        .isEqualTo(withoutTimings(folder.resolve("en").resolve(name)));
            }
        }
    }

    private static String withoutTimings(Path file) throws IOException {
        return Files.readString(file).replaceAll("(wall_seconds|mlups|>Speed<).*", "");
    }
}
