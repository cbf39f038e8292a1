package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Users' cases in which release 0.2.0 let the body pass through itself or through an obstacle. */
class ContactCasesTest {
    private static final String TWO_BLOCKS = """
            domain = { size = [4, 9], spacing = 1 }
            time = { end = 1, stages = 1 }
            hole = [{ where = "abs(y - 4.5) < 0.1" }]
            boundary = [
                { side = ["left", "right", "bottom"], type = "roller" },
                { name = "top", side = "top", type = "displacement", value = [0, "-(0.2 + 0.0088) * t"] },
            ]
            """ + Runs.MATERIAL;

    private Runs runs;

    @BeforeEach
    void makeFolder(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    private static String text(String name) throws IOException {
        return Files.readString(Path.of("src/test/resources/org/piola/harness/run", name + ".toml"));
    }

    /** The blocks are strained by 0.001, with a modulus of 12. */
    @Test
    void aGapOfAFifthOfACellClosesUnlessContactIsOff() throws Exception {
        runs.run(TWO_BLOCKS);
        assertThat(runs.last("top.fy")).isCloseTo(-4 * 12 * 0.001, withinPercentage(2));
        assertThat(runs.summary().get("overlap").getAsDouble()).isBetween(0.0, 0.01);

        runs.runWith(TWO_BLOCKS.replace("0.0088", "0.6"), "contact.self", "false");
        assertThat(runs.last("top.fy")).isCloseTo(0, within(1e-4));
        assertThat(runs.warnings()).anyMatch(warning -> warning.contains("overlaps itself by over half a cell"));
    }

    /** CalculiX gives 5.09 N/mm on one mesh. */
    @Test
    @Tag("slow")
    void theWallsOfAPinchedHoseMeet() throws Exception {
        runs.runWith(text("contact/pinched-hose"));

        assertThat(runs.last("roof.uy")).isCloseTo(-3, within(0.005));
        assertThat(runs.last("upper.fy")).isCloseTo(-5.09, withinPercentage(3));
        assertThat(runs.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"contact/seal-fold", "statics/door-seal"})
    @Tag("slow")
    void aSealKeepsItsForceAsItFolds(String name) throws Exception {
        runs.runWith(text(name), "output", "{}");

        double[] forces = runs.column("plate.fy");
        assertThat(runs.last("plate.fy")).isLessThan(1.5 * forces[forces.length * 3 / 4]);
        assertThat(runs.summary().get("overlap").getAsDouble()).isLessThan(0.2 * 0.25);
        assertThat(runs.warnings()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aCushionFoldsWithNoOverlapAboveAFifthOfACell() throws Exception {
        runs.runWith(Files.readString(Path.of("../examples/cushion.toml")));

        assertThat(runs.summary().get("overlap").getAsDouble())
                .isBetween(1e-6, 0.2 * runs.summary().get("spacing").getAsDouble());
    }

    @Test
    void aBlockBouncesOffAThinPlate() throws Exception {
        runs.runWith(text("contact/thin-obstacle-tunnel"));

        assertThat(runs.last("q.uy")).isPositive();
    }

    /** It comes down by 2 mm, and a probe rounds off the dent. */
    @Test
    void aBladeBetweenTwoFacesDentsTheBlock() throws Exception {
        runs.runWith(text("contact/blade-between-faces"));

        assertThat(runs.last("q.uy")).isBetween(-0.002, -0.001);
        assertThat(runs.last("o.fy")).isCloseTo(-runs.last("w.fy"), withinPercentage(0.1));
    }
}
