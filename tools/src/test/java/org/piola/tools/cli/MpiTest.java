package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Real ranks under both libraries, on this machine. */
@Tag("mpi")
class MpiTest {
    private static final String COMMON = """
            [[probe]]
            name = "low"
            at = [0.3, 0.02]
            [[probe]]
            name = "middle"
            at = [1.5, 0.5]
            [output]
            probes_every = 0.03
            fields_every = 0.5
            checkpoint_every = 0.7
            [time]
            end = 2
            step = 0.008
            [[material]]
            law = "neo-hookean"
            density = 1
            shear_modulus = 1
            poisson_ratio = 0.2
            [domain]
            size = [2, 1]
            cells = [64, 32]
            """;
    private static final String PERIODIC = COMMON + """
            periodic = ["x", "y"]
            [initial]
            velocity = ["0.05 * sin(2 * pi * y)", "0.05 * cos(pi * x + 2 * pi * y)"]
            [scheme]
            lattice = "paper"
            """;
    private static final String SHAPED = COMMON + """
            [[material]]
            law = "yeoh"
            density = 2
            shear_modulus = 2
            poisson_ratio = 0.2
            c2 = 0.1
            c3 = 0.1
            where = "y > 0.5 and x > 1.2"
            [[hole]]
            where = "hypot(x - 0.5, y - 0.5) < 0.2 or hypot(x - 1, y - 0.33) < 0.15"
            [[boundary]]
            name = "grip"
            side = "left"
            type = "velocity"
            value = ["0.02 * sin(3 * t)", 0]
            [[boundary]]
            name = "bore"
            where = "hypot(x - 0.5, y - 0.5) < 0.25"
            type = "pressure"
            value = "0.02 * sin(2 * t)^2"
            [[load]]
            type = "acceleration"
            value = [0, "-0.01 * x"]
            """;
    private static final String ENDLESS = COMMON.replace("end = 2", "end = 1e5").replaceAll(".*_every.*", "");

    @TempDir
    static Path plain;

    @TempDir
    Path folder;

    @BeforeAll
    static void runInOneProcess() throws IOException {
        runPlainly(plain, PERIODIC, "periodic");
        runPlainly(plain, SHAPED, "shaped");
    }

    @ParameterizedTest
    @CsvSource({"OPEN_MPI, 1", "OPEN_MPI, 2", "OPEN_MPI, 3", "MPICH, 1", "MPICH, 2", "MPICH, 3"})
    void ranksWriteTheBytesOfAPlainRunAndSpeakOnce(Mpi mpi, int ranks) throws Exception {
        for (String text : List.of(PERIODIC, SHAPED)) {
            Outcome outcome = run(mpi, ranks, text, "--overwrite");

            assertThat(outcome.exitCode()).as(outcome.err()).isZero();
            assertThat(outcome.out()).hasLineCount(1);
            assertThat(outcome.err()).containsOnlyOnce("steps of").containsOnlyOnce("100%");
            assertThat(out().resolve("summary.json")).content().contains("\"ranks\": " + ranks);
            Results.assertSame(out(), plain.resolve(text.equals(SHAPED) ? "shaped" : "periodic"));
        }
    }

    @Test
    void everyRankTakesTheOverrides() throws Exception {
        Outcome outcome =
                run(Mpi.MPICH, 2, SHAPED.replace("density = 2", "density = 5"), "--set", "material.2.density=2");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(out().resolve("probes.csv")).hasSameBinaryContentAs(plain.resolve("shaped/probes.csv"));
    }

    @Test
    void aCheckpointResumesOnAnyNumberOfRanks() throws Exception {
        // 63 steps, so the store is at an odd step.
        runPlainly(folder, SHAPED.replace("end = 2", "end = 0.504"), "case-out");
        assertThat(run(Mpi.MPICH, 3, SHAPED.replace("end = 2", "end = 1.08"), "--resume")
                        .err())
                .contains("(step 63)");
        assertThat(run(Mpi.OPEN_MPI, 2, SHAPED.replace("end = 2", "end = 1.6"), "--resume", "--threads", "2")
                        .err())
                .contains("(step 135)");
        assertThat(runPlainly(folder, SHAPED, "case-out", "--resume").err()).contains("(step 200)");
        Results.assertSame(out(), plain.resolve("shaped"));
    }

    @Test
    void ranksFindDamageInTheirOwnPartsOfACheckpoint() throws Exception {
        runPlainly(folder, SHAPED.replace("end = 2", "end = 1.6"), "case-out");
        Path last;
        try (Stream<Path> files = Files.list(out().resolve("checkpoint"))) {
            last = files.max(Comparator.naturalOrder()).orElseThrow();
        }
        byte[] bytes = Files.readAllBytes(last);
        bytes[bytes.length - 100] ^= 1;
        Files.write(last, bytes);
        assertThat(run(Mpi.MPICH, 2, SHAPED, "--resume").err()).contains("truncated or corrupt", "(step 175)");
        Results.assertSame(out(), plain.resolve("shaped"));
    }

    /** An extension changes the steps that are still to come, so the run is stopped by the loss of its last checkpoint. */
    @Test
    void aStepThatShrinksDoesSoAlikeOnAnyRanks() throws Exception {
        String text =
                COMMON.replace("step = 0.008", "").replace("neo-hookean", "svk").replace("[64, 32]", "[32, 16]") + """
                [[boundary]]
                side = "left"
                type = "clamped"
                [[boundary]]
                side = "right"
                type = "velocity"
                value = ["0.3 * t", 0]
                """;
        String log = runPlainly(folder, text, "plain").err();
        assertThat(log)
                .containsPattern("From t = 0\\.\\d+ the step is")
                .containsPattern("From t = 1\\.[5-9]\\d* the step is");

        assertThat(run(Mpi.MPICH, 3, text).exitCode()).isZero();
        Results.assertSame(out(), folder.resolve("plain"));

        try (Stream<Path> checkpoints = Files.list(out().resolve("checkpoint"))) {
            Files.delete(checkpoints.max(Comparator.naturalOrder()).orElseThrow());
        }
        Files.delete(out().resolve("summary.json"));
        assertThat(run(Mpi.OPEN_MPI, 2, text, "--resume").err()).contains("Resuming from t = 1.", "steps, now of");
        Results.assertSame(out(), folder.resolve("plain"));
    }

    /** The second rank's disk has a checkpoint of the same name and length, which another case has left there. */
    @Test
    void ranksWithNoDiskInCommonWriteAndResumeThroughTheLeader() throws Exception {
        String early = SHAPED.replace("end = 2", "end = 0.504");
        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        runPlainly(elsewhere, early.replace("0.02 * sin(3 * t)", "0.01 * sin(3 * t)"), "case-out");

        assertThat(runOnTwoDisks(early, elsewhere).exitCode()).isZero();
        assertThat(runOnTwoDisks(SHAPED, elsewhere).err()).contains("(step 63)");

        Results.assertSame(out(), plain.resolve("shaped"));
    }

    @Test
    void threeRanksFinishUnderAHeapLimitThatRefusesOne() throws Exception {
        String large = SHAPED.replace("[64, 32]", "[1500, 750]").replace("end = 2\nstep = 0.008", "end = 0.002");
        Outcome alone = run(Mpi.MPICH, 1, large, "-Xmx128m");
        assertThat(alone.exitCode()).isEqualTo(2);
        assertThat(alone.err()).contains("of memory");

        Outcome shared = run(Mpi.MPICH, 3, large, "-Xmx128m");

        assertThat(shared.exitCode()).as(shared.err()).isZero();
        assertThat(shared.out()).contains("fields/", "checkpoint/");
    }

    @ParameterizedTest
    @EnumSource(Mpi.class)
    void badInputAndDivergenceGiveOneMessage(Mpi mpi) throws Exception {
        Outcome refused = run(mpi, 3, SHAPED.replace("density = 2", "densty = 2"));
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).containsOnlyOnce("Did you mean");
        assertThat(out()).doesNotExist();

        String failing = SHAPED.replace("-0.01 * x", "if(y > 0.9, sqrt(0.1 - t), 0)");
        Outcome diverged = run(mpi, 3, failing);
        String alone = Outcome.of(
                        "run",
                        folder.resolve("case.toml").toString(),
                        "--out",
                        folder.resolve("plain").toString())
                .err();
        assertThat(diverged.exitCode()).isEqualTo(3);
        assertThat(diverged.err())
                .containsOnlyOnce(alone.substring(alone.indexOf("diverged at"), alone.indexOf("Most likely")));
    }

    @ParameterizedTest
    @CsvSource({"OPEN_MPI, 0", "OPEN_MPI, 2", "MPICH, 0", "MPICH, 1"})
    void aDeadRankEndsThemAll(Mpi mpi, int victim) throws Exception {
        try (Launched job = start(mpi, ENDLESS)) {
            List<ProcessHandle> ranks = ranksOf(job);
            ranks.get(victim).destroyForcibly();
            assertThat(job.outcome().exitCode()).isNotZero();
            ranks.forEach(rank -> assertThat(rank.onExit()).succeedsWithin(Duration.ofMinutes(1)));
        }
    }

    @Test
    void sigtermToAnyRankWritesACheckpoint() throws Exception {
        try (Launched job = start(Mpi.OPEN_MPI, ENDLESS)) {
            job.awaitWords("  0%");
            ranksOf(job).get(2).destroy();
            assertThat(job.outcome().exitCode()).isEqualTo(1);
            assertThat(job.outcome().err()).containsOnlyOnce("Interrupted at").contains("checkpoint/");
        }
    }

    @ParameterizedTest
    @CsvSource({"OPEN_MPI, libmpich.so.12, sees 1", "MPICH, libmpi.so.40, sees 1", "MPICH, libabsent.so, cannot use"})
    void aLibraryThatDoesNotMatchIsRefused(Mpi mpi, String library, String words) throws Exception {
        Stream.of(Mpi.values()).forEach(Mpi::launcher);
        Files.writeString(folder.resolve("case.toml"), SHAPED);
        List<String> settings = List.of(
                "env",
                "PIOLA_MPI_LIBRARY=" + library,
                "UCX_TLS=self,sm",
                "OMPI_MCA_btl=self",
                "OMPI_MCA_oob_tcp_if_include=lo");
        Outcome outcome = Launched.run(folder, Launched.under(settings, mpi.piola(2, "run", "case.toml")));
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(2);
        assertThat(outcome.err()).containsOnlyOnce(words).contains("PIOLA_MPI_LIBRARY");
        assertThat(out()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"other.toml, on rank 1 belongs to a case that differs", "absent.toml, On rank 1: absent.toml"})
    void aRankThatSeesAnotherCaseEndsThemAll(String other, String words) throws Exception {
        Files.writeString(folder.resolve("case.toml"), SHAPED);
        Files.writeString(folder.resolve("other.toml"), SHAPED.replace("density = 2", "density = 2.5"));
        List<String> second = Launched.under(List.of(":", "-n", "1"), Launched.piola("run", other));
        Outcome outcome = Launched.run(folder, Launched.under(Mpi.OPEN_MPI.piola(1, "run", "case.toml"), second));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(words);
    }

    /** The layers are stacked along x, so every rank has a part of each row of a field file, and the ball makes the bands unequal. */
    @Test
    void slabsInSpaceWriteAndResumeWithTheBytesOfAPlainRun() throws Exception {
        String text = """
                domain = { size = [4, 1, 1], cells = [72, 18, 18] }
                time = { end = 0.2, step = 0.005 }
                output = { fields_every = 0.1, checkpoint_every = 0.1 }
                initial = { velocity = ["0.02 * y", "0.02 * x", 0] }
                [[material]]
                where = "hypot(y - 0.5, z - 0.5) < 0.2 or hypot(x - 3.5, hypot(y - 0.5, z - 0.5)) < 0.48"
                law = "neo-hookean"
                density = 1
                shear_modulus = 1
                poisson_ratio = 0.2
                """;
        runPlainly(folder, text, "plain");
        assertThat(run(Mpi.OPEN_MPI, 4, text.replace("end = 0.2", "end = 0.1")).exitCode())
                .isZero();
        assertThat(run(Mpi.MPICH, 3, text, "--resume").err()).contains("(step 20)");
        Results.assertSame(out(), folder.resolve("plain"));
    }

    @Test
    void theBenchmarkRunsAcrossRanks() throws Exception {
        Outcome outcome = Launched.run(
                folder, Mpi.MPICH.piola(2, "bench", "--size", "64", "--steps", "50", "--warm-up", "0", "--json"));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).hasLineCount(1).contains("\"ranks\":2", "\"mlups\"");
    }

    @Test
    void aCheckAcrossRanksSeesTheWholeBodyAndGivesTheMemoryOfEach() throws Exception {
        String file = Files.writeString(folder.resolve("case.toml"), SHAPED).toString();
        Path picture = folder.resolve("plain.svg");
        Outcome alone = Outcome.of("check", file, "--out", picture.toString());

        Outcome shared = Launched.run(folder, Mpi.MPICH.piola(3, "check", file, "--out", "shared.svg"));

        assertThat(shared.exitCode()).as(shared.err()).isZero();
        assertThat(shared.out())
                .startsWith(alone.out().substring(0, alone.out().indexOf("memory")))
                .containsOnlyOnce("on each of 3 ranks");
        assertThat(folder.resolve("shared.svg")).hasSameBinaryContentAs(picture);
    }

    @ParameterizedTest
    @CsvSource({"converge case.toml, Expected order", "validate --list, periodic-mms", "check --help, Usage:"})
    void theOtherCommandsSpeakOnce(String command, String words) throws Exception {
        Files.writeString(
                folder.resolve("case.toml"),
                COMMON.replace("[64, 32]", "[8, 4]").replace("end = 2", "end = 0.1"));
        Outcome outcome = Launched.run(folder, Mpi.OPEN_MPI.piola(2, command.split(" ", -1)));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).containsOnlyOnce(words);
    }

    private Path out() {
        return folder.resolve("case-out");
    }

    private Outcome run(Mpi mpi, int ranks, String text, String... options) throws Exception {
        Files.writeString(folder.resolve("case.toml"), text);
        return Launched.run(
                folder,
                mpi.piola(
                        ranks,
                        Stream.concat(Stream.of("run", "case.toml"), Stream.of(options))
                                .toArray(String[]::new)));
    }

    /** One path leads each rank to its own working folder, as it would to each machine's own disk. */
    private Outcome runOnTwoDisks(String text, Path other) throws Exception {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        String[] words = {"run", file.toString(), "--resume", "--out", "/proc/self/cwd/case-out"};
        List<String> second = Launched.under(List.of(":", "-n", "1", "-wdir", other.toString()), Launched.piola(words));
        return Launched.run(folder, Launched.under(Mpi.OPEN_MPI.piola(1, words), second));
    }

    private static Outcome runPlainly(Path folder, String text, String out, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), text);
        Stream<String> command =
                Stream.of("run", file.toString(), "--out", folder.resolve(out).toString());
        Outcome outcome = Outcome.of(Stream.concat(command, Stream.of(options)).toArray(String[]::new));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return outcome;
    }

    private Launched start(Mpi mpi, String text) throws Exception {
        Files.writeString(folder.resolve("case.toml"), text);
        Launched job = new Launched(folder, mpi.piola(3, "run", "case.toml"));
        job.awaitWords("steps of");
        return job;
    }

    /** A launcher starts them in order. */
    private static List<ProcessHandle> ranksOf(Launched job) {
        return job.process
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith("/java"))
                .sorted(Comparator.comparingLong(ProcessHandle::pid))
                .toList();
    }
}
