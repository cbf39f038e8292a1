package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;
import org.piola.harness.run.RunOptions.Earlier;
import org.piola.kernel.simulation.Execution;

/** A folder of each format, recorded halfway through its case. They must never be written again. */
class KeptCheckpointsTest {
    private static final Path KEPT = Path.of("src/test/resources/org/piola/harness/run");
    private static final String MIGRATED = "migrated to the compact lattice at t = 0.5";
    private static final String CONVERTED = "The checkpoint is of release 0.2.0";

    private Runs whole;
    private Runs runs;

    @BeforeEach
    void start(@TempDir Path one, @TempDir Path other) {
        whole = new Runs(one);
        runs = new Runs(other);
    }

    @ParameterizedTest
    @ValueSource(strings = {"version-2-paper", "version-3"})
    void aRunOnAnUnchangedLatticeGoesOnAsIfNeverStopped(String name) throws Exception {
        String text = copy(name, runs);
        resume(runs, text);
        whole.run(text);
        assertThat(runs.log.toString()).contains("(step 50)").doesNotContain("migrated", CONVERTED);
        // The run keeps the columns that it began with.
        assertThat(runs.header())
                .isEqualTo(whole.header().stream()
                        .filter(column -> !column.endsWith(".mz"))
                        .toList());
        for (String column : runs.header()) {
            assertThat(runs.column(column)).containsExactly(whole.column(column), within(1e-12));
        }
        for (String column : List.of("work", "dissipated", "lattice")) {
            assertThat(runs.energy(column)).containsExactly(whole.energy(column), within(1e-12));
        }
    }

    /** The margin is that which the tests of released files give to another scheme. */
    @ParameterizedTest
    @ValueSource(strings = {"version-2-compact", "version-2-3d"})
    void version2OfTheCompactLatticeIsConverted(String name) throws Exception {
        String text = copy(name, runs);
        resume(runs, text);
        whole.run(text);
        assertThat(runs.log.toString()).contains("(step 50)", CONVERTED);
        assertClose(runs.column("middle.ux"), whole.column("middle.ux"), 0.05);
        assertClose(runs.energy("work"), whole.energy("work"), 0.05);
        assertClose(runs.energy("dissipated"), whole.energy("dissipated"), 0.05);
    }

    /** On these 8 x 6 cells, whole runs with the filter and on the compact lattice differ by about 2% in ux and 0.5% in work. */
    @Test
    void version1WithTheFilterIsMigrated() throws Exception {
        String text = copy("version-1", runs);
        resume(runs, text);
        whole.run(text);
        assertThat(runs.log.toString()).contains("(step 50)", MIGRATED);
        assertClose(runs.column("middle.ux"), whole.column("middle.ux"), 0.02);
        assertClose(runs.energy("work"), whole.energy("work"), 0.005);
        assertThat(runs.energy("lattice")).startsWith(0, 0, 0, 0, 0);
        assertThat(runs.energy("lattice")[10]).isPositive();

        resume(runs, text.replace("end = 1", "end = 1.5"));
        assertThat(runs.log.toString()).contains("(step 100)");
        assertThat(runs.summary().get("warnings").toString()).contains(MIGRATED);
    }

    /** The table then has its new column, later rows and half a row, while the only checkpoint is still the old one. */
    @Test
    void aMigrationThatIsKilledIsMadeAgain() throws Exception {
        String text = copy("version-1", whole);
        resume(whole, text);
        copy("version-1", runs);
        String widened = Files.readString(whole.out.resolve("energy.csv"));
        Files.writeString(runs.out.resolve("energy.csv"), widened.substring(0, widened.length() - 30));
        Files.writeString(runs.out.resolve("energy.csv.piola-partial"), "t,kin");
        resume(runs, text);
        assertThat(runs.out.resolve("energy.csv")).content().isEqualTo(widened);
        assertThat(runs.csv()).isEqualTo(whole.csv());
    }

    @Test
    void version1StandsInForADamagedSuccessor() throws Exception {
        String text = copy("version-1", runs);
        resume(runs, text);
        String energy = Files.readString(runs.out.resolve("energy.csv"));
        Files.writeString(runs.out.resolve("checkpoint/step-000000100.piola"), "PIOLA");
        resume(runs, text);
        assertThat(runs.log.toString()).contains("truncated or corrupt");
        assertThat(runs.out.resolve("energy.csv")).content().isEqualTo(energy);
    }

    @Test
    void version1RefusesAnotherLatticeAndAnEditedTable() throws Exception {
        String text = copy("version-1", runs);
        assertThatThrownBy(() -> resume(runs, text.replace("[scheme]", "[scheme]\nlattice = 'paper'")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'lattice' in [scheme] has changed from compact to paper");
        Path energy = runs.out.resolve("energy.csv");
        Files.writeString(energy, Files.readString(energy).replace("\n0.1,", "\n0.2,"));
        assertThatThrownBy(() -> resume(runs, text)).hasMessageContaining("energy.csv: this table has lost or changed");
    }

    /** Returns the folder's case. */
    private static String copy(String name, Runs to) throws IOException {
        Files.createDirectories(to.out.resolve("checkpoint"));
        for (String file : List.of("probes.csv", "energy.csv", "checkpoint/step-000000050.piola")) {
            Files.copy(KEPT.resolve(name).resolve(file), to.out.resolve(file));
        }
        return Files.readString(KEPT.resolve(name).resolve("case.toml"));
    }

    private static void resume(Runs in, String text) throws Exception {
        in.run(text, Execution.automatic(), Earlier.RESUME, StopSignal.NEVER);
    }

    private static void assertClose(double[] actual, double[] expected, double share) {
        double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(actual).containsExactly(expected, within(share * largest));
    }
}
