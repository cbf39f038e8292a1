package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.InputException;
import org.piola.harness.run.RunOptions.Earlier;
import org.piola.kernel.simulation.Execution;

class LongRunTest {
    /** Periodic across, so that it ends in uniaxial strain with a stretch of 2. */
    private static final String BAR = """
            [domain]
            size = [1, 0.125]
            cells = [32, 4]
            periodic = ["y"]
            [[boundary]]
            side = "left"
            type = "clamped"
            [[boundary]]
            name = "grip"
            side = "right"
            type = "displacement"
            value = ["(1 - cos(pi * min(t / 20, 1))) / 2", 0]
            [[probe]]
            name = "middle"
            at = [0.5, 0.0625]
            [scheme]
            damping = 2
            [time]
            end = 30
            [[material]]
            density = 1
            shear_modulus = 1
            lame_lambda = 1
            """;

    private static final String SVK_BAR = BAR + "law = 'svk'";

    private static final String RECORDED_BAR = SVK_BAR + """

            [[probe]]
            name = "end"
            at = [1, 0.0625]
            [output]
            probes_every = 0.25
            energy_every = 1.5
            fields_every = 5
            checkpoint_every = 4
            """;

    private Runs runs;

    @BeforeEach
    void start(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    @Test
    void aStiffeningBarShortensItsStepAndEndsWithTheExactStress() throws Exception {
        runs.run(SVK_BAR);
        // P = stretch (lambda + 2 mu) E and W = (lambda + 2 mu) E^2 / 2, with E = (stretch^2 - 1) / 2.
        assertThat(last(runs.column("middle.sxx"))).isCloseTo(9, withinPercentage(0.1));
        assertThat(last(runs.column("grip.fx"))).isCloseTo(9 * 0.125, withinPercentage(0.1));
        assertThat(last(runs.energy("strain"))).isCloseTo(3.375 * 0.125, withinPercentage(0.1));
        assertThat(last(runs.energy("work")))
                .isCloseTo(3.375 * 0.125 + last(runs.energy("dissipated")), withinPercentage(0.1));
        assertThat(runs.column("t"))
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0.0)
                .endsWith(30.0)
                .isEqualTo(runs.energy("t"));
        assertThat(runs.summary().getAsJsonArray("restarts")).isEmpty();
        assertThat(runs.summary().has("failure")).isFalse();
        assertThat(runs.log.toString()).contains(" the step is ").doesNotContain("Restarting");
        // The tangent modulus ends at (lambda + 2 mu) (3 stretch^2 - 1) / 2 = 16.5, and a wave may cross half a cell in
        // any body,
        // and a whole one in none.
        double limit = 0.5 / 32 / Math.sqrt(16.5);
        JsonObject last = lastChange();
        assertThat(last.get("time_step").getAsDouble()).isBetween(0.8 * limit, 2 * limit);
        long stepsAfter =
                runs.summary().get("steps").getAsLong() - last.get("step").getAsLong();
        assertThat(last.get("time").getAsDouble()
                        + (double) stepsAfter * last.get("time_step").getAsDouble())
                .isCloseTo(30, within(1e-12));
    }

    /** The grip's place is known at every time, so it shows whether a row has the time of its state. A step moves it by up to 3e-4. */
    @Test
    void outputsKeepTheirTimesWhileTheStepShrinks() throws Exception {
        runs.run(RECORDED_BAR);
        double halfStep = runs.summary().get("time_step").getAsDouble() / 2;
        double[] times = runs.column("t");
        assertThat(times).containsExactly(multiples(0.25, 120), within(halfStep));
        assertThat(runs.energy("t")).containsExactly(multiples(1.5, 20), within(halfStep));
        assertThat(runs.column("end.ux"))
                .containsExactly(
                        Arrays.stream(times)
                                .map(t -> (1 - Math.cos(Math.PI * Math.min(t / 20, 1))) / 2)
                                .toArray(),
                        within(2e-5));
        assertThat(Pattern.compile("timestep=\"([^\"]*)")
                        .matcher(Files.readString(runs.out.resolve("fields.pvd")))
                        .results()
                        .mapToDouble(match -> Double.parseDouble(match.group(1)))
                        .toArray())
                .containsExactly(multiples(5, 6), within(halfStep))
                .endsWith(30.0);
    }

    @ParameterizedTest
    @CsvSource({"end = 30", "end = 30|step = 0.008"})
    void aRunWhosePaceChangesResumesWithTheSameBytes(String time, @TempDir Path other) throws Exception {
        String text = RECORDED_BAR.replace("end = 30", time.replace('|', '\n'));
        runs.run(text);
        Runs stopped = new Runs(other);
        for (int stop = 1; stop <= 6; stop++) {
            Execution execution =
                    Execution.automatic().withThreads(1 + stop % 2).withDepth(stop);
            AtomicInteger asked = new AtomicInteger();
            assertThatThrownBy(() -> stopped.run(text, execution, Earlier.RESUME, () -> asked.incrementAndGet() > 97))
                    .isInstanceOf(InterruptedRunException.class);
        }
        assertThat(stopped.summary().getAsJsonArray("step_changes")).isNotEmpty();
        stopped.run(text, Execution.automatic(), Earlier.RESUME, StopSignal.NEVER);

        String[] fields = runs.out.resolve("fields").toFile().list();
        Stream.concat(
                        Stream.of("probes.csv", "energy.csv", "fields.pvd"),
                        Stream.of(fields).map(name -> "fields/" + name))
                .forEach(name -> assertThat(stopped.out.resolve(name)).hasSameBinaryContentAs(runs.out.resolve(name)));
        assertThat(stopped.summary().get("step_changes"))
                .isEqualTo(runs.summary().get("step_changes"));
    }

    @Test
    void aRunWhoseStepHasShrunkCanBeExtended() throws Exception {
        runs.run(RECORDED_BAR.replace("end = 30", "end = 10"));
        assertThat(runs.summary().getAsJsonArray("step_changes")).isNotEmpty();
        assertThat(resume(RECORDED_BAR.replace("end = 30", "end = 10"))).contains("is complete");

        resume(RECORDED_BAR);
        assertThat(runs.column("t"))
                .containsExactly(multiples(0.25, 120), within(0.005))
                .endsWith(30.0);
        assertThat(runs.last("middle.sxx")).isCloseTo(9, withinPercentage(0.1));

        // The step no longer changes, so nothing lets it land on the end.
        String longer = RECORDED_BAR.replace("end = 30", "end = 31.01");
        resume(longer);
        assertThat(runs.last("t"))
                .isBetween(31.01, 31.01 + lastChange().get("time_step").getAsDouble())
                .isEqualTo(runs.summary().get("end").getAsDouble());
        assertThat(resume(longer)).contains("is complete");
    }

    @Test
    void thePapersLatticeStartsAgainWithASmallerStep() throws Exception {
        runs.run(onPaper(SVK_BAR));
        assertThat(runs.last("middle.sxx")).isCloseTo(9, withinPercentage(0.1));
        JsonArray restarts = runs.summary().getAsJsonArray("restarts");
        assertThat(restarts).hasSize(1);
        assertThat(restarts.get(0).getAsJsonObject().get("next_time_step"))
                .isEqualTo(runs.summary().get("time_step"));
        assertThat(runs.summary().getAsJsonArray("step_changes")).isEmpty();
        assertThat(runs.log.toString()).contains("Restarting from t = 0 with a smaller step");
    }

    @Test
    void aGentBarNearItsLimitEndsWithTheExactStress() throws Exception {
        runs.run(BAR + "law = 'gent'\njm = 1");
        // W = -(mu jm / 2) log(1 - i / jm) + volume term, with i = (s^2 + 2) s^(-2/3) - 3 at a stretch s.
        // The difference of the normal stresses is free of the volume term.
        double invariant = 6 / Math.cbrt(4) - 3;
        double difference = 3 / Math.cbrt(32) / (1 - invariant);
        assertThat(last(runs.column("middle.sxx")) - last(runs.column("middle.syy")))
                .isCloseTo(difference, withinPercentage(0.1));
        assertThat(runs.summary().getAsJsonArray("step_changes")).isNotEmpty();
    }

    @Test
    void aGivenStepIsKeptAndTakenInPartsWhenItMustBe() throws Exception {
        runs.run(SVK_BAR.replace("end = 30", "end = 30\nstep = 0.008"));
        assertThat(runs.last("middle.sxx")).isCloseTo(9, withinPercentage(0.1));
        JsonObject summary = runs.summary();
        assertThat(summary.get("steps").getAsLong()).isEqualTo(3750);
        assertThat(lastChange().get("time_step").getAsDouble()).isEqualTo(0.008);
        assertThat(runs.log.toString()).contains("each step is taken in 2 parts");
        double updates = summary.get("mlups").getAsDouble()
                * 1e6
                * summary.get("wall_seconds").getAsDouble();
        double parts = 3750;
        for (JsonElement change : summary.getAsJsonArray("step_changes")) {
            parts += 3750 - change.getAsJsonObject().get("step").getAsDouble();
        }
        assertThat(updates).isCloseTo(32 * 4 * parts, withinPercentage(1e-6));
    }

    @Test
    void onThePapersLatticeAGivenStepIsKeptAndTheOneNamedInItsPlaceWillDo() throws Exception {
        assertThatThrownBy(() -> runs.run(onPaper(SVK_BAR).replace("end = 30", "end = 30\nstep = 0.008")))
                .isInstanceOf(DivergedException.class);
        assertThat(runs.summary().getAsJsonArray("restarts")).isEmpty();
        Matcher named = Pattern.compile("Set (step = \\S+)")
                .matcher(runs.summary().get("failure").toString());
        assertThat(named.find()).isTrue();
        runs.run(onPaper(SVK_BAR).replace("end = 30", "end = 30\n" + named.group(1)));
        assertThat(last(runs.column("middle.sxx"))).isCloseTo(9, withinPercentage(0.1));
    }

    @Test
    void dampingSlowsAFreeBodyExponentiallyAndAccountsForTheEnergy() throws Exception {
        runs.run(Runs.MATERIAL + """
                [domain]
                size = [1, 1]
                cells = [8, 8]
                periodic = ["x", "y"]
                [initial]
                velocity = [1, 0]
                [scheme]
                damping = 0.5
                [time]
                end = 2
                """);
        assertThat(last(runs.energy("kinetic"))).isCloseTo(1.5 * Math.exp(-2), withinPercentage(0.1));
        assertThat(last(runs.energy("dissipated"))).isCloseTo(1.5 * (1 - Math.exp(-2)), withinPercentage(0.1));
        assertThat(last(runs.energy("work"))).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"grip, middle, repeats 'middle'", "grip, ' ', is blank", "damping = 2, damping = -1, zero or more"})
    void badNamesAndDampingAreRefused(String sound, String faulty, String words) {
        assertThatThrownBy(() -> runs.run(SVK_BAR.replace(sound, faulty)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    private String resume(String text) throws Exception {
        return runs.run(text, Execution.automatic(), Earlier.RESUME, StopSignal.NEVER);
    }

    private JsonObject lastChange() throws IOException {
        JsonArray changes = runs.summary().getAsJsonArray("step_changes");
        return changes.get(changes.size() - 1).getAsJsonObject();
    }

    private static String onPaper(String text) {
        return text.replace("[scheme]", "[scheme]\nlattice = 'paper'");
    }

    private static double[] multiples(double interval, int last) {
        return IntStream.rangeClosed(0, last)
                .mapToDouble(index -> index * interval)
                .toArray();
    }

    private static double last(double[] column) {
        return column[column.length - 1];
    }
}
