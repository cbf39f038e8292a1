package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.formats.input.InputException;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.kernel.simulation.Execution;

class ThreeDimensionsTest {
    private static final String AXES = "xyz";
    private static final List<String> LOW_SIDES = List.of("left", "bottom", "back");
    private static final List<String> HIGH_SIDES = List.of("right", "top", "front");

    private Runs runs;

    @BeforeEach
    void start(@TempDir Path folder) {
        runs = new Runs(folder);
    }

    /** With F = I + a e_x e_z + b e_y e_z, J is 1, the Cauchy stress is mu (F F^T - I), and the front carries mu (a, b, 0). */
    @Test
    void aHeldShearGivesItsStressAndForceInEveryColumn() throws Exception {
        runs.run(Runs.MATERIAL + """
                [domain]
                size = [0.5, 0.4, 0.6]
                spacing = 0.1
                periodic = ["x", "y"]
                [initial]
                displacement = ["0.2 * z", "0.1 * z", 0.7]
                velocity = [0.3, 0.4, 0.5]
                [[boundary]]
                side = "back"
                type = "velocity"
                value = [0.3, 0.4, 0.5]
                [[boundary]]
                name = "lid"
                side = "front"
                type = "displacement"
                value = ["0.2 * z + 0.3 * t", "0.1 * z + 0.4 * t", "0.7 + 0.5 * t"]
                [[probe]]
                name = "p"
                at = [0.2, 0.1, 0.4]
                [time]
                end = 0.1
                """);

        List<String> header = runs.header();
        assertThat(String.join(" ", header))
                .isEqualTo(
                        "t p.ux p.uy p.uz p.vx p.vy p.vz p.sxx p.syy p.szz p.sxy p.syz p.sxz lid.fx lid.fy lid.fz lid.mx lid.my lid.mz");
        double[] exact = {0.1, 0.11, 0.08, 0.75, 0.3, 0.4, 0.5, 0.12, 0.03, 0, 0.06, 0.3, 0.6, 0.12, 0.06, 0};
        for (int i = 0; i < exact.length; i++) {
            double[] column = runs.column(header.get(i));
            assertThat(column[column.length - 1]).as(header.get(i)).isCloseTo(exact[i], within(1e-12));
        }
        assertThat(runs.summary().get("grid").toString()).isEqualTo("[5,4,6]");
        assertThat(runs.log.toString()).contains("5 x 4 x 6 cells").doesNotContain("Warning");
    }

    /** Rows run along y in the first of these bars, and along x in the other. */
    @Test
    void turningACaseTurnsItsResults() throws Exception {
        Map<String, double[]> alongX = new HashMap<>();
        runs.run(bar(0));
        for (String name : runs.header()) {
            alongX.put(name, runs.column(name));
        }
        assertThat(alongX.values()).allMatch(column -> Arrays.stream(column).anyMatch(value -> Math.abs(value) > 1e-7));

        runs.run(bar(2));

        for (String name : runs.header()) {
            String before = rename(name, 1).replace("szx", "sxz");
            assertThat(runs.column(name)).as(name).containsExactly(alongX.get(before), within(1e-12));
        }
    }

    /** A bar along x, with every axis then moved on by some places. */
    private static String bar(int turns) {
        return Runs.MATERIAL
                + rename(
                        """
                [domain]
                size = %s
                origin = %s
                spacing = 0.1
                [[hole]]
                where = "x > 1.2 and y + 2 * z > 1.23"
                [initial]
                displacement = %s
                [[boundary]]
                name = "wall"
                side = "%s"
                type = "clamped"
                [[boundary]]
                side = "%s"
                type = "traction"
                value = %s
                [[load]]
                type = "acceleration"
                where = "z > 0.2"
                value = %s
                [[load]]
                type = "point"
                at = %s
                value = %s
                [[probe]]
                name = "p"
                at = %s
                [time]
                end = 0.2
                """.formatted(
                                        list(turns, "1.5", "0.4", "0.5"),
                                        list(turns, "0", "-0.1", "0.1"),
                                        list(turns, "'0.01 * x * y * z'", "'0.01 * x * sin(z)'", "'0.02 * x * y^2'"),
                                        LOW_SIDES.get(turns),
                                        HIGH_SIDES.get((1 + turns) % 3),
                                        list(turns, "'0.01 * z * t'", "0", "'0.01 * sin(x - t)'"),
                                        list(turns, "'0.1 * sin(y * z)'", "'0.1 * cos(x * y) * t'", "'0.1 * z'"),
                                        list(turns, "0.52", "0.13", "0.31"),
                                        list(turns, "1e-4", "'2e-4 * t'", "-3e-4"),
                                        list(turns, "0.43", "0.06", "0.27")),
                        turns);
    }

    private static String list(int turns, String... parts) {
        List<String> turned = new ArrayList<>(List.of(parts));
        Collections.rotate(turned, turns);
        return turned.toString();
    }

    /** Moves on the axes in variables, and at the ends of the names of columns. */
    private static String rename(String text, int turns) {
        return Pattern.compile("\\b[xyz]\\b|(?<=\\.[uvfsm][xyz]?)[xyz]")
                .matcher(text)
                .replaceAll(axis -> String.valueOf(AXES.charAt((AXES.indexOf(axis.group()) + turns) % 3)))
                .replace("syx", "sxy")
                .replace("szy", "syz");
    }

    private static final String SQUEEZED = Runs.MATERIAL + """
            [domain]
            size = [0.2, 0.2, 0.4]
            spacing = 0.1
            periodic = ["x", "y"]
            [[boundary]]
            side = "back"
            type = "clamped"
            [[boundary]]
            side = "front"
            type = "displacement"
            value = [0, 0, "-0.24 * sin(pi * t / 12)^2"]
            [time]
            end = 6
            """;

    /** At a stretch of 0.4, pressure waves are 1.9 times as fast as at rest. */
    @ParameterizedTest
    @ValueSource(strings = {"", "step = 0.015"})
    void aStepThatStrainMakesTooLongIsShortenedOrDivided(String step) throws Exception {
        runs.run(SQUEEZED + step);

        JsonObject change = runs.summary().getAsJsonArray("step_changes").get(0).getAsJsonObject();
        assertThat(change.getAsJsonArray("position")).hasSize(3);
        assertThat(change.get("parts").getAsInt()).isEqualTo(step.isEmpty() ? 1 : 2);
        assertThat(runs.summary().getAsJsonArray("restarts")).isEmpty();
        assertThat(runs.last("t")).isEqualTo(6);
        assertThat(runs.summary().getAsJsonObject("wave_speed_ratio").get("max").getAsDouble())
                .isLessThan(1.0 / 3);
    }

    /** Young's modulus is 8, and a cell's face has an area of 0.01. */
    @Test
    void loadsAlongZAreJudgedByTheirStress() throws Exception {
        Files.writeString(runs.caseFile, SQUEEZED + """
                [[load]]
                type = "point"
                at = [0.1, 0.1, 0.2]
                value = [0, 0, 0.4]
                [[load]]
                type = "acceleration"
                where = "z > 0.3"
                value = [0, 0, 1000]
                """);

        assertThat(RunPlan.of(CaseReader.read(runs.caseFile), Execution.automatic())
                        .warnings()
                        .toString())
                .contains("a stress of 40, which is 5 times", "a stress of 1200, which is 150 times");
    }

    @Test
    void aShellTooLargeForMemoryIsOfferedTheLargestGridThatFits() throws Exception {
        Execution one = Execution.automatic().withThreads(1);
        long limit = 2_000_000_000;

        String message = catchThrowableOfType(InputException.class, () -> MemoryCheck.require(shell(2000), one, limit))
                .getMessage();

        Matcher offer = Pattern.compile("2000 x 2000 x 2000 cells needs .* at most (\\d+) x \\1 x \\1 cells")
                .matcher(message);
        assertThat(offer.find()).as(message).isTrue();
        Case offered = shell(Integer.parseInt(offer.group(1)));
        assertThat(MemoryCheck.bytesNeeded(offered, offered.body().grid().value(), one))
                .isBetween(0.9 * limit, 1.0 * limit);
    }

    private Case shell(int cells) throws Exception {
        return CaseReader.read(
                Files.writeString(runs.caseFile, Runs.MATERIAL + """
                where = "0.8 < x^2 + y^2 + z^2 < 1"
                [domain]
                size = [2, 2, 2]
                origin = [-1, -1, -1]
                cells = [N, N, N]
                [time]
                end = 1
                """.replace("N", Integer.toString(cells))));
    }
}
