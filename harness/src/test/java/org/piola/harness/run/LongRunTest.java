package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.formats.input.InputException;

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

    private Runs runs;

    @BeforeEach
    void start(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    @Test
    void aStiffeningBarRestartsAndEndsWithTheExactStress() throws Exception {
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
        JsonArray restarts = runs.summary().getAsJsonArray("restarts");
        assertThat(restarts).hasSize(1);
        assertThat(restarts.get(0).getAsJsonObject().get("next_time_step"))
                .isEqualTo(runs.summary().get("time_step"));
        assertThat(runs.summary().has("failure")).isFalse();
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
        assertThat(runs.summary().getAsJsonArray("restarts")).isNotEmpty();
    }

    @Test
    void aGivenStepIsKeptAndTheOneNamedInItsPlaceWillDo() throws Exception {
        assertThatThrownBy(() -> runs.run(SVK_BAR.replace("end = 30", "end = 30\nstep = 0.008")))
                .isInstanceOf(DivergedException.class);
        assertThat(runs.summary().getAsJsonArray("restarts")).isEmpty();
        Matcher named = Pattern.compile("Set (step = \\S+)")
                .matcher(runs.summary().get("failure").toString());
        assertThat(named.find()).isTrue();
        runs.run(SVK_BAR.replace("end = 30", "end = 30\n" + named.group(1)));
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

    private static double last(double[] column) {
        return column[column.length - 1];
    }
}
