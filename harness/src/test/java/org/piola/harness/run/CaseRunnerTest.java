package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.InputException;
import org.piola.harness.casefile.CaseReader;
import org.piola.kernel.simulation.Execution;

class CaseRunnerTest {
    private static final String BLOCK = """
            [domain]
            size = [2, 1]
            cells = [20, 10]
            [[boundary]]
            side = "left"
            type = "clamped"
            [[load]]
            type = "acceleration"
            value = [0, "0.001 * sin(x * y + t)"]
            [time]
            end = 1.01
            [[probe]]
            name = "tip"
            at = [2, 0.5]
            """ + Runs.MATERIAL;

    private Runs runs;

    @BeforeEach
    void start(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    @Test
    void theSummaryDescribesTheRun() throws Exception {
        runs.run(BLOCK, Execution.automatic().withThreads(3), false);
        JsonObject summary = runs.summary();
        assertThat(summary.get("format_version").getAsInt()).isEqualTo(1);
        assertThat(summary.get("status").getAsString()).isEqualTo("completed");
        assertThat(summary.get("kernel").getAsString()).isEqualTo("vector");
        assertThat(summary.get("lattice").getAsString()).isEqualTo("compact");
        assertThat(summary.get("filter").getAsString()).isEqualTo("light");
        assertThat(summary.get("threads").getAsInt()).isEqualTo(3);
        assertThat(summary.get("cells").getAsInt()).isEqualTo(200);
        // A wave of speed 2 crosses 90% of half a cell in 0.0225.
        assertThat(summary.get("steps").getAsInt()).isEqualTo(45);
        assertThat(summary.get("time_step").getAsDouble()).isEqualTo(1.01 / 45);
        assertThat(summary.getAsJsonObject("wave_speed_ratio").get("min").getAsDouble())
                .isCloseTo(2 * (1.01 / 45) / 0.1, within(1e-12));
        assertThat(summary.getAsJsonObject("jacobian").get("min").getAsDouble()).isStrictlyBetween(0.99, 1.0);
        assertThat(Files.readString(Path.of("../docs/outputs.md")))
                .contains(summary.keySet().stream().map(key -> "`" + key + "`").toList());
        assertThat(runs.log.toString()).contains("20 x 10 cells, 45 steps", "3 threads", "100%");
    }

    @Test
    void rowsFollowTheScheduleAndIncludeBothEnds() throws Exception {
        runs.run(BLOCK.replace("end = 1.01", "end = 1.01\nstep = 0.01") + "[output]\nprobes_every = 0.25");
        assertThat(runs.column("t")).containsExactly(new double[] {0, 0.25, 0.5, 0.75, 1, 1.01}, within(1e-15));
        runs.run(BLOCK.replace("end = 1.01", "end = 1\nstep = 0.01"));
        assertThat(runs.column("t")).hasSize(11).endsWith(1.0);
        runs.run(BLOCK.replace("end = 1.01", "end = 1\nstep = 5e-5").replace("[20, 10]", "[4, 2]"));
        assertThat(runs.column("t")).hasSize(1001);
    }

    @Test
    void theEnergiesHaveRowsOfTheirOwnAndChangeNoProbe() throws Exception {
        String text = BLOCK.replace("end = 1.01", "end = 1.01\nstep = 0.01") + "[output]\nprobes_every = 0.25\n";
        runs.run(text);
        assertThat(runs.energy("t")).isEqualTo(runs.column("t"));
        String probes = runs.csv();
        double halfway = runs.energy("strain")[2];
        runs.run(text + "energy_every = 0.4");
        assertThat(runs.energy("t")).containsExactly(0, 0.4, 0.8, 1.01);
        assertThat(runs.csv()).isEqualTo(probes);
        runs.run(text + "energy_every = 0.1");
        assertThat(runs.energy("strain")[5]).isEqualTo(halfway);
        assertThat(runs.csv()).isEqualTo(probes);
    }

    @Test
    void theBytesDependOnNeitherThreadsNorLanesNorLocale() throws Exception {
        String text = BLOCK + "[scheme]\nfilter = 'LIGHT'";
        runs.run(text, Execution.automatic().withThreads(1).withLanes(1), false);
        String scalar = runs.csv();
        assertThat(runs.summary().get("kernel").getAsString()).isEqualTo("scalar");
        assertThat(runs.summary().get("vector_share").getAsDouble()).isZero();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            runs.run(text, Execution.automatic().withThreads(3).withLanes(2), true);
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(runs.summary().get("vector_share").getAsDouble()).isGreaterThan(0.9);
        assertThat(runs.csv()).isEqualTo(scalar);
    }

    @ParameterizedTest
    @CsvSource({"omega = 1.9, creep", "filter = 'none', ''", "lattice = 'paper', ''"})
    void theSchemeReachesTheKernel(String setting, String warning) throws Exception {
        runs.run(BLOCK);
        String usual = runs.csv();
        runs.run(BLOCK + "[scheme]\n" + setting);
        assertThat(runs.csv()).isNotEqualTo(usual);
        assertThat(runs.log.toString().contains("Warning")).isEqualTo(!warning.isEmpty());
        assertThat(runs.summary().get("warnings").toString()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            filter = "light"; lattice = "compact"; compact; light
            filter = "strong"; lattice = "compact"; compact; strong
            filter = "none"; lattice = "paper"; paper; none
            omega = 1.9; lattice = "paper"|omega = 1.9; paper; none
            omega = 1.9|filter = "light"; lattice = "paper"|omega = 1.9; paper; light
            """)
    void theReleasedWordsMeanALattice(String released, String plain, String lattice, String filter) throws Exception {
        runs.run(BLOCK + "[scheme]\n" + plain.replace('|', '\n'));
        String expected = runs.csv();
        runs.run(BLOCK + "[scheme]\n" + released.replace('|', '\n'));
        assertThat(runs.csv()).isEqualTo(expected);
        assertThat(runs.summary().get("lattice").getAsString()).isEqualTo(lattice);
        assertThat(runs.summary().get("filter").getAsString()).isEqualTo(filter);
        assertThat(runs.log.toString().contains("the filter is no longer applied"))
                .isEqualTo(lattice.equals("paper") && !filter.equals("none"));
    }

    @Test
    void namesStayText() throws Exception {
        runs.run("title = '<b>\"a\"</b>'\n" + BLOCK.replace("\"tip\"", "'a,\"b\"'")
                + "[[probe]]\nname = '=1+1'\nat = [0, 0]");
        assertThat(runs.header()).hasSize(15).startsWith("t", "a,\"b\".ux").endsWith("'=1+1.sxy");
        assertThat(runs.summary().get("title").getAsString()).isEqualTo("<b>\"a\"</b>");
    }

    /** In the table, '|' stands for a line break. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            end = 1.01; end = 1|step = 0.03; 12; at most 0.02
            end = 1.01; end = 1e30; 11; out of range
            [2, 0.5]; [2.5, 0.5]; 14; the probe 'tip'
            [20, 10]; [20, 10]|periodic = ["x"]; 5; periodic
            [20, 10]; [2000000, 1000000]; 3; of memory
            "clamped"; "displacement"|value = [0.1, 0]; 4; jumps by 0.1
            "clamped"; "traction"|value = ["1 / x", 0]; 4; not finite at (0, 0.05)
            sin(x * y + t); sqrt(x - 1); 7; not finite at (0.05, 0.05)
            [time]; [initial]|displacement = ["-2 * x", 0]|[time]; 11; the initial displacement
            [time]; [initial]|velocity = ["log(y - 0.5)", 0]|[time]; 11; the initial velocity
            """)
    void anImpossibleModelIsRefusedAtItsLineWithNothingWritten(String sound, String faulty, int line, String words) {
        assertThatThrownBy(() -> runs.run(BLOCK.replace(sound, faulty.replace('|', '\n'))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(runs.caseFile + ":" + line + ": ")
                .hasMessageContaining(words);
        assertThat(runs.out.getParent()).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.001 * exp(-(10 * t - 3)^2)", "0.001 * cos(pi * (x - 0.5)), 0", "0.001 * y, 0.001 * y"})
    void aDisplacementThatMatchesTheStartUpToATailOrRoundingIsNoJump(String initial, String prescribed)
            throws Exception {
        runs.run(BLOCK.replace("\"clamped\"", "'displacement'\nvalue = ['" + prescribed + "', 0]")
                + "[initial]\ndisplacement = ['" + initial + "', 0]");
        assertThat(runs.column("t")).endsWith(1.01);
    }

    @Test
    void theGridOfferedInPlaceOfOneTooLargeFitsAndIsNearlyTheLargest() throws Exception {
        long limit = 50_000_000;
        Matcher offer = Pattern.compile("limit is 50 MB. Use at most \\d+ x (\\d+) cells")
                .matcher(memoryVerdict(100_000, limit));
        assertThat(offer.find()).isTrue();
        int rows = Integer.parseInt(offer.group(1));
        assertThat(memoryVerdict(rows, limit)).isEqualTo("fits");
        assertThat(memoryVerdict(rows + 2, limit)).contains("of memory");
    }

    private String memoryVerdict(int rows, long limit) throws Exception {
        Files.writeString(runs.caseFile, BLOCK.replace("20, 10", 2 * rows + ", " + rows));
        try {
            MemoryCheck.require(CaseReader.read(runs.caseFile), Execution.automatic(), limit);
            return "fits";
        } catch (InputException e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource({"sqrt(0.5 - t) / 1000, not_finite", "1e4 * x * (t > 0.5), inverted|step_limit"})
    void aDivergenceKeepsTheSoundRowsAndSaysWhatHappened(String load, String kinds) throws Exception {
        assertThatThrownBy(() -> runs.run(BLOCK.replace("0.001 * sin(x * y + t)", load)))
                .isInstanceOf(DivergedException.class)
                .hasMessageContaining("diverged at t = ");
        assertThat(runs.csv()).doesNotContain("NaN", "Infinity");
        assertThat(runs.column("t")).hasSizeGreaterThanOrEqualTo(3);
        JsonObject summary = runs.summary();
        assertThat(summary.get("status").getAsString()).isEqualTo("diverged");
        assertThat(summary.get("time").getAsDouble()).isBetween(0.5, 1.01);
        assertThat(summary.getAsJsonObject("failure").get("kind").getAsString()).matches(kinds);
    }

    @Test
    void resultsAreReplacedOnlyOnRequestByASoundCaseAndOtherFilesStay() throws Exception {
        Path notes = Files.writeString(Files.createDirectories(runs.out).resolve("notes.txt"), "mine");
        runs.run(BLOCK, Execution.automatic(), false);
        String first = runs.csv();
        String shorter = BLOCK.replace("1.01", "0.5");
        assertThatThrownBy(() -> runs.run(shorter, Execution.automatic(), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--overwrite");
        assertThatThrownBy(() -> runs.run(BLOCK.replace("1.01", "1\nstep = 1"))).isInstanceOf(InputException.class);
        assertThat(runs.csv()).isEqualTo(first);
        runs.run(shorter);
        assertThat(runs.column("t")).endsWith(0.5);
        assertThat(notes).hasContent("mine");
    }

    @Test
    void aFileInTheWayOfTheFolderIsBadInput() throws Exception {
        Files.writeString(runs.out.getParent(), "mine");
        assertThatThrownBy(() -> runs.run(BLOCK))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot create this folder");
    }

    @Test
    void theDefaultFolderIsNamedAfterTheCase() {
        assertThat(new RunOptions(
                                Path.of("cases/beam.v2.toml"),
                                List.of(),
                                null,
                                Execution.automatic(),
                                RunOptions.Earlier.REFUSE)
                        .folder())
                .isEqualTo(Path.of("beam.v2-out"));
    }

    @Test
    void progressGivesTheShareDoneAndTheTimeLeft() throws Exception {
        Files.writeString(runs.caseFile, BLOCK.replace("1.01", "100\nstep = 0.001"));
        Execution execution = Execution.automatic().withThreads(1).withLanes(1);
        AtomicLong nanos = new AtomicLong();
        RunPlan plan = RunPlan.of(CaseReader.read(runs.caseFile), execution);
        Progress progress = new Progress(
                plan, plan.newCourse(), execution, 0, new Log(new PrintWriter(runs.log), false), nanos::get);
        progress.reached(10);
        nanos.set(2_000_000_000L);
        progress.reached(25_000);
        progress.reached(25_001);
        assertThat(runs.log.toString().lines().skip(2))
                .singleElement()
                .asString()
                .isEqualToNormalizingWhitespace("25% t = 25 2.5 million node updates/s 6.0 s left");
    }
}
