package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a 3D case, with real processes where that matters. */
@Tag("slow")
class ThreeDimensionsCommandsTest {
    private static final String MATERIAL = """
            [[material]]
            law = "neo-hookean"
            density = 1
            shear_modulus = 1
            lame_lambda = 1
            """;

    private static final String PART = MATERIAL + """
            [domain]
            size = [0.8, 0.8, 1.6]
            cells = [8, 8, 16]
            [[hole]]
            where = "hypot(x, z - 0.8) < 0.33"
            [[boundary]]
            name = "grip"
            side = "back"
            type = "velocity"
            value = ["0.02 * sin(3 * t) * y", 0, "0.02 * sin(t)"]
            [[boundary]]
            name = "notch"
            where = "hypot(x, z - 0.8) < 0.42"
            type = "pressure"
            value = "0.02 * sin(t)^2"
            [[probe]]
            name = "tip"
            at = [0.8, 0.4, 1.6]
            [time]
            end = 1.5
            step = 0.01
            [output]
            fields_every = 0.1
            checkpoint_every = 0.13
            """;

    @TempDir
    static Path plain;

    @TempDir
    Path folder;

    @BeforeAll
    static void runOnOneThread() throws IOException {
        succeed(plain, PART, "run", "--out", plain.toString(), "--threads", "1");
    }

    private static String succeed(Path in, String text, String command, String... options) throws IOException {
        Path file = Files.writeString(in.resolve("case.toml"), text);
        Outcome outcome = Outcome.of(Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
                .toArray(String[]::new));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.out();
    }

    @Test
    void aKilledRunResumesOnOtherThreadsWithTheSameBytes() throws Exception {
        Files.writeString(folder.resolve("case.toml"), PART);
        Path out = folder.resolve("case-out");
        try (Launched run = new Launched(folder, Launched.piola("run", "case.toml", "--threads", "2"))) {
            while (run.process.isAlive() && !Files.exists(out.resolve("fields/step-000000020.vti"))) {
                Thread.sleep(2);
            }
            run.process.destroyForcibly();
            assertThat(run.outcome().exitCode()).isEqualTo(137);
        }

        Outcome resumed = Outcome.of(
                "run", folder.resolve("case.toml").toString(), "--out", out.toString(), "--resume", "--threads", "3");

        assertThat(resumed.err()).contains("Resuming from t = ", "3 threads");
        Results.assertSame(out, plain);
    }

    @Test
    void ranksWriteTheSameBytes() throws Exception {
        Files.writeString(folder.resolve("case.toml"), PART);

        Outcome outcome = Launched.run(folder, Mpi.OPEN_MPI.piola(2, "run", "case.toml", "--threads", "1"));

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains("on each of 2 ranks");
        Results.assertSame(folder.resolve("case-out"), plain);
        String last = "checkpoint/step-000000150.piola";
        assertThat(folder.resolve("case-out").resolve(last)).hasSameBinaryContentAs(plain.resolve(last));
    }

    /** Pressure waves travel at the root of 3, so they cross a third of a cell in 0.01925. Fitted cells start at 0.9 * 0.75 of that. */
    @Test
    void checkCountsThreeAxesAndGivesTheLimitOfAThird() throws IOException {
        assertThat(succeed(folder, PART, "check", "--threads", "1"))
                .contains("8 x 8 x 16 of size 0.1", "at most 0.0192; Piola would choose 0.013");
    }

    /** A neo-Hookean shear wave is linear at any amplitude: vx = 0.1 sin(2 pi z) cos(2 pi t). */
    @Test
    void convergeRefinesThreeAxesAndFindsOrderTwo() throws IOException {
        String report = succeed(folder, MATERIAL + """
                [domain]
                size = [0.0625, 0.0625, 1]
                origin = [0, 0, 0.125]
                cells = [1, 1, 16]
                periodic = ["x", "y", "z"]
                [initial]
                velocity = ["0.1 * sin(2 * pi * z)", 0, 0]
                [[probe]]
                name = "p"
                at = [0, 0, 0.3125]
                [time]
                end = 0.85
                """, "converge", "--threads", "1");

        assertThat(report).contains("4 x 4 x 64", "  uz ", "  vz ", "  szz ", "  syz ");
        String[] shear = report.lines()
                .filter(line -> line.startsWith("  sxz "))
                .findFirst()
                .orElseThrow()
                .strip()
                .split(" +", -1);
        double exact = 0.1 * Math.cos(2 * Math.PI * 0.3125) * Math.sin(2 * Math.PI * 0.85);
        assertThat(Double.valueOf(shear[4])).as(report).isBetween(1.9, 2.1);
        assertThat(Math.abs(Double.parseDouble(shear[5]) - exact))
                .as(report)
                .isLessThan(Math.abs(Double.parseDouble(shear[3]) - exact) / 10);
    }
}
