package org.piola.validation.recorded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Runs the programs that references are recorded from, on one thread. */
final class Programs {
    private static final int MOST_MINUTES = 10;

    private Programs() {}

    /** Solves a deck with CalculiX, and returns the lines that it printed to the {@code .dat} file. */
    static List<String> calculix(String deck, Path folder) throws IOException, InterruptedException {
        require("ccx");
        Files.writeString(folder.resolve("deck.inp"), deck);
        assertThat(run(folder, "ccx", "deck")).noneMatch(line -> line.contains("*ERROR"));
        return Files.readAllLines(folder.resolve("deck.dat"));
    }

    /** Returns one of the numbers on the last line that CalculiX printed. */
    static double lastLine(List<String> printed, int index) {
        return Double.parseDouble(printed.get(printed.size() - 1).trim().split(" +", -1)[index]);
    }

    /** Returns the cards that give the set BODY a linear material of unit density, and a unit thickness if it is plane. */
    static String elastic(double bulk, double shear) {
        return String.format(
                Locale.ROOT,
                """
                *MATERIAL, NAME=LINEAR
                *ELASTIC
                %.12f, %.12f
                *DENSITY
                1.
                *SOLID SECTION, ELSET=BODY, MATERIAL=LINEAR
                1.
                """,
                9 * bulk * shear / (3 * bulk + shear),
                (3 * bulk - 2 * shear) / (6 * bulk + 2 * shear));
    }

    /** Skips the test without this program, or fails it where every tool must be there. */
    static void require(String program) {
        boolean isThere = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        if (System.getenv("PIOLA_REQUIRE_TOOLS") != null) {
            assertThat(isThere).as("%s is installed", program).isTrue();
        }
        assumeTrue(isThere, program + " is not installed");
    }

    /** Returns the lines that a command printed. It must succeed. */
    static List<String> run(Path folder, String... command) throws IOException, InterruptedException {
        Path log = folder.resolve("printed.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("OMP_NUM_THREADS", "1");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        List<String> printed = Files.readAllLines(log);
        assertThat(process.exitValue())
                .as("the exit code of %s, which printed%n%s", command[0], String.join("\n", printed))
                .isZero();
        return printed;
    }
}
