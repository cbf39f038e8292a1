package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.InputException;
import org.piola.harness.run.RunOptions.Earlier;
import org.piola.kernel.simulation.Execution;

class RestTest {
    /** A strip that cannot narrow, so that its modulus is lambda + 2 mu = 12. Its load doubles long after the end. */
    private static final String CASE = """
            domain = { size = [2, 0.5], spacing = 0.125, periodic = ["y"] }
            time = { end = 200, until = "rest", step = 0.02 }
            output = { fields_every = 150, checkpoint_every = 150 }
            probe = [{ name = "tip", at = [2, 0.25] }]
            [[boundary]]
            side = "left"
            type = "clamped"
            [[boundary]]
            side = "right"
            type = "traction"
            value = ["1e-4 * (min(t / 5, 1) + max(0, min(t - 210, 1)))", 0]
            """ + Runs.MATERIAL;

    private static final double STRETCHED = 2 * 1e-4 / 12;

    @TempDir
    Path scratch;

    private Runs runs;

    @BeforeEach
    void makeFolder() {
        runs = new Runs(scratch);
    }

    @Test
    void aRunStopsAtRestAndWritesThereWhatItWouldAtItsEnd() throws Exception {
        runs.run(CASE);
        JsonObject summary = runs.summary();
        double time = summary.get("time").getAsDouble();
        assertThat(runs.last("tip.ux")).isCloseTo(STRETCHED, withinPercentage(0.01));
        assertThat(time).isBetween(5.0, 100.0).isEqualTo(runs.last("t"));
        assertThat(runs.energy("t")).endsWith(time).doesNotHaveDuplicates();
        String last = "step-%09d".formatted(summary.get("steps").getAsLong());
        assertThat(runs.out.resolve("fields/" + last + ".vti")).exists();
        assertThat(runs.out.resolve("checkpoint/" + last + ".piola")).exists();
        assertThat(summary.get("status").getAsString()).isEqualTo("completed");
        assertThat(summary.get("automatic_damping").getAsBoolean()).isTrue();
        assertThat(rest().get("reached").getAsBoolean()).isTrue();
        assertThat(rest().get("imbalance").getAsDouble()).isLessThanOrEqualTo(1e-5);
        assertThat(runs.log.toString()).contains("At rest at t = ", "tolerance of 1e-5");
        assertThat(runs.warnings()).isEmpty();
    }

    @Test
    void aRunAtRestIsFinishedUntilALaterEndBringsAnotherLoad() throws Exception {
        runs.run(CASE);
        String first = runs.csv();
        assertThat(resume(CASE)).contains("is complete");
        assertThat(resume(CASE + "[scheme]\ndamping = 'auto'")).contains("is complete");
        assertThatThrownBy(() -> resume(CASE + "[scheme]\ndamping = 0"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("has changed from auto to 0");
        resume(CASE.replace("end = 200", "end = 205"));
        assertThat(runs.csv()).isEqualTo(first);
        resume(CASE.replace("end = 200", "end = 400"));
        assertThat(runs.last("t")).isBetween(211.0, 300.0);
        assertThat(runs.last("tip.ux")).isCloseTo(2 * STRETCHED, withinPercentage(0.01));
    }

    @Test
    void anInterruptedRunComesToRestWithTheSameBytes() throws Exception {
        Runs whole = new Runs(Files.createDirectory(scratch.resolve("whole")));
        whole.run(CASE);
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(
                        () -> runs.run(CASE, Execution.automatic(), Earlier.RESUME, () -> asked.incrementAndGet() > 6))
                .isInstanceOf(InterruptedRunException.class);
        assertThat(runs.warnings()).isEmpty();
        resume(CASE);
        assertThat(runs.csv()).isEqualTo(whole.csv());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.5; 'auto'; too short to measure
            4; 'auto'; the loads were still changing
            9; 'auto'; the loads were steady. Give a later 'end'. A
            50; 0; the loads were steady. Give a later 'end', or set damping = "auto"
            """, quoteCharacter = '`')
    void anEndThatComesFirstGetsAWarning(String end, String damping, String words) throws Exception {
        runs.run(CASE.replace("end = 200", "end = " + end) + "[scheme]\ndamping = " + damping);
        assertThat(runs.last("t")).isEqualTo(Double.parseDouble(end));
        assertThat(rest().get("reached").getAsBoolean()).isFalse();
        assertThat(runs.warnings()).singleElement().asString().contains(":2: the body is not at rest", words);
    }

    @Test
    void automaticDampingAloneRunsToTheEnd() throws Exception {
        runs.run(CASE.replace("end = 200, until = \"rest\"", "end = 80") + "[scheme]\ndamping = 'auto'");
        assertThat(runs.last("t")).isEqualTo(80);
        assertThat(runs.last("tip.ux")).isCloseTo(STRETCHED, withinPercentage(0.01));
    }

    private JsonObject rest() throws Exception {
        return runs.summary().getAsJsonObject("rest");
    }

    private String resume(String text) throws Exception {
        return runs.run(text, Execution.automatic(), Earlier.RESUME, StopSignal.NEVER);
    }
}
