package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.piola.tools.release.KeptCase;
import org.piola.tools.release.RecordedRun;
import org.piola.tools.release.Release;
import org.piola.tools.release.Tolerance;

/** The case files and result folders of a release must keep opening and running. */
class ReleasedFilesTest {
    @TempDir
    Path scratch;

    private static Stream<KeptCase> cases() {
        return Release.all().stream().flatMap(release -> release.cases().stream());
    }

    static Stream<KeptCase> casesWithCheckpoints() {
        return cases().filter(KeptCase::hasCheckpoint);
    }

    static Stream<KeptCase> otherCases() {
        return cases().filter(kept -> !kept.hasCheckpoint());
    }

    @ParameterizedTest
    @MethodSource("otherCases")
    void aCaseRunsAsRecorded(KeptCase kept) throws IOException {
        run(kept.file(), "--overwrite");
        kept.recorded().assertMatchedBy(out(), kept.tolerance());
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("casesWithCheckpoints")
    void aCaseWithACheckpointAlsoRunsFromTheStart(KeptCase kept) throws IOException {
        aCaseRunsAsRecorded(kept);
    }

    @ParameterizedTest
    @MethodSource("casesWithCheckpoints")
    void aRunGoesOnFromItsCheckpoint(KeptCase kept) throws IOException {
        copyStopped(kept);
        String said = run(kept.file(), "--resume");
        assertThat(said).contains("(step " + checkpointStep(kept) + ")").doesNotContain("corrupt");
        for (String table : RecordedRun.TABLES) {
            // The checkpoint comes before the last row, which is therefore written again.
            List<String> earlier = Files.readAllLines(kept.stopped().resolve(table));
            List<String> rows = Files.readAllLines(out().resolve(table));
            for (int row = 0; row < earlier.size() - 1; row++) {
                assertThat(rows.get(row) + ",").startsWith(earlier.get(row) + ",");
            }
        }
        kept.continued().assertMatchedBy(out(), kept.tolerance());
    }

    @ParameterizedTest
    @CsvSource({"unfiltered, ''", "light-filter, compact", "low-omega, paper", "held-pressure, compact"})
    void aRunOfTheFirstReleaseSaysHowItWasMigrated(String name, String migratedTo) throws IOException {
        KeptCase kept = KeptCase.of("0.1.0", name);
        copyStopped(kept);
        String said = run(kept.file(), "--resume");
        for (String text : List.of(said, Files.readString(out().resolve("summary.json")))) {
            assertThat(text.contains("migrated to the " + migratedTo)).as(text).isEqualTo(!migratedTo.isEmpty());
        }
        assertThat(said.contains("began with stairs")).as(said).isEqualTo(migratedTo.equals("compact"));
        assertThat(out().resolve("summary.json")).content().contains("\"edges\": \"stairs\"");
        List<String> earlier = Files.readAllLines(kept.stopped().resolve("energy.csv"));
        earlier.replaceAll(row -> row + (row.startsWith("t,") ? ",lattice" : ",0.0"));
        assertThat(Files.readAllLines(out().resolve("energy.csv")))
                .startsWith(earlier.subList(0, earlier.size() - 1).toArray(String[]::new));
    }

    @ParameterizedTest
    @MethodSource("org.piola.tools.release.Release#all")
    void aRunWithNoCheckpointIsKnownToBeFinished(Release release) throws IOException {
        KeptCase kept = new KeptCase(release, "no-checkpoint");
        copyStopped(kept);
        run(edited(kept, "end = 2", "end = 1"), "--resume");
        for (String file : List.of("probes.csv", "energy.csv", "summary.json")) {
            assertThat(out().resolve(file))
                    .hasSameBinaryContentAs(kept.stopped().resolve(file));
        }
    }

    @ParameterizedTest
    @MethodSource("org.piola.tools.release.Release#all")
    void aRunWithNoCheckpointIsRepeatedToALaterEnd(Release release) throws IOException {
        KeptCase kept = new KeptCase(release, "no-checkpoint");
        copyStopped(kept);
        run(kept.file(), "--resume");
        kept.recorded().assertMatchedBy(out(), kept.tolerance());
    }

    /** A finer grid stands in for another scheme. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"relaxing; [24, 12]; [32, 16]", "settling; [16, 16]; [20, 20]"})
    void theToleranceForAnotherSchemeAdmitsAnotherGridButNotAnotherSolid(String name, String cells, String finer)
            throws IOException {
        KeptCase kept = KeptCase.of("0.2.0", name);
        RecordedRun recorded = kept.continued();
        run(edited(kept, cells, finer), "--overwrite");
        recorded.assertMatchedBy(out(), Tolerance.ANOTHER_SCHEME);
        assertThatThrownBy(() -> recorded.assertMatchedBy(out(), Tolerance.SAME_BITS))
                .isInstanceOf(AssertionError.class);

        run(edited(kept, "shear_modulus = 3", "shear_modulus = 3.4"), "--overwrite");
        assertThatThrownBy(() -> recorded.assertMatchedBy(out(), Tolerance.ANOTHER_SCHEME))
                .isInstanceOf(AssertionError.class);
    }

    private Path edited(KeptCase kept, String text, String replacement) throws IOException {
        String original = Files.readString(kept.file());
        assertThat(original).contains(text);
        return Files.writeString(scratch.resolve("case.toml"), original.replace(text, replacement));
    }

    private static long checkpointStep(KeptCase kept) {
        List<String> names = kept.release().namesIn("stopped/" + kept.name() + "/checkpoint", ".piola");
        return Long.parseLong(names.get(names.size() - 1).substring("step-".length()));
    }

    private Path out() {
        return scratch.resolve("out");
    }

    /** Returns all that the command says. */
    private String run(Path file, String option) {
        Outcome outcome = Outcome.of("run", file.toString(), "--out", out().toString(), option);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome.out() + outcome.err();
    }

    private void copyStopped(KeptCase kept) throws IOException {
        Path stopped = kept.stopped();
        try (Stream<Path> files = Files.walk(stopped)) {
            for (Path file : files.toList()) {
                Files.copy(file, out().resolve(stopped.relativize(file)));
            }
        }
    }
}
