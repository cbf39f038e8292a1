package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String CASE = """
            title = '<b>a,"b"</b>'
            [domain]
            size = [2, 1]
            cells = [20, 10]
            [[material]]
            name = "gel & co"
            law = "neo-hookean"
            density = 3
            shear_modulus = 3
            lame_lambda = 6
            [[boundary]]
            side = "left"
            type = "clamped"
            [[boundary]]
            name = "grip"
            side = "top"
            type = "pressure"
            value = "0.25 * sin(pi * t)"
            [[load]]
            type = "point"
            at = [2, 0.5]
            value = [0.03, 0.04]
            [time]
            end = 1
            [[probe]]
            name = "<tip>"
            at = [2, 0]
            """;

    @TempDir
    Path folder;

    @Test
    void itGivesTheFiguresAndDrawsWithoutRunning() throws Exception {
        Outcome outcome = check(CASE, "picture");

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .contains(
                        "20 x 10",
                        "0.0222222 at first",
                        "45 steps",
                        "pressure 2, shear 1 in gel & co",
                        "memory",
                        "run time")
                .containsPattern("lattice +compact");
        assertThat(outcome.err()).doesNotContain("Warning");
        assertThat(folder.resolve("picture").toFile().list()).containsExactly("setup.svg");
        String words = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("picture/setup.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertThat(words)
                .contains(
                        "<b>a,\"b\"</b>",
                        "<tip>",
                        "material 'gel & co': neo-hookean",
                        "boundary 1: clamped on 10 faces",
                        "boundary 'grip': pressure on 20 faces; longest arrow 0.25, at t = 0.5",
                        "load 1: point; longest arrow 0.05",
                        "nominal stress in simple shear",
                        "along x, z held as in the case",
                        "along x, sides free");
    }

    /** Waves of speed 2 cross half a cell in 0.025. */
    @Test
    void aGivenStepIsSetBesideTheOneThatPiolaWouldChoose() throws IOException {
        assertThat(check(CASE.replace("end = 1", "end = 1\nstep = 0.025"), "picture.svg")
                        .out())
                .contains(
                        "0.025 (at most 0.025; Piola would choose 0.0225), 40 steps to t = 1, which may each be taken in parts");
    }

    @Test
    void aRunUntilRestIsTimedToItsEnd() throws IOException {
        Outcome outcome = check(CASE.replace("end = 1", "end = 1\nuntil = 'rest'"), "picture.svg");

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("45 steps", "if rest does not come first");
    }

    /** The strain is 1 - √2, as in {@code TrialTest}. */
    @Test
    void itWarnsOfAMaterialThatTurnsUnstable() throws IOException {
        Outcome outcome = check(CASE.replace("neo-hookean", "svk").replace("lambda = 6", "lambda = 0"), "picture.svg");
        String onset = "in compression along x a wave speed turns imaginary beyond a strain of -0.414";

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.err()).contains("case.toml:5: gel & co turns unstable: " + onset);
        assertThat(folder.resolve("picture.svg")).content().contains(onset);
    }

    /** The graded material has no stiffness outside its own place. The crystal's waves are slowest and fastest along its axes. */
    @Test
    void itSaysWhereAGradedMaterialIsTakenAndHowSpeedsVaryWithDirection() throws IOException {
        Outcome outcome = check("""
                domain = { size = [1, 1], cells = [10, 10] }
                time = { end = 1 }
                [[material]]
                law = "anisotropic"
                density = 1
                stiffness = { c11 = 4, c22 = 25, c12 = 3, c66 = 1 }
                [[material]]
                where = "x > 0.5 and y > 0.5"
                law = "neo-hookean"
                density = "2 * y - 0.5"
                shear_modulus = "4 * (x - 0.5)"
                lame_lambda = 7
                """, "picture.svg");

        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out())
                .containsPattern("pressure 2 to 5, shear 1 to [\\d.]+ in material 1")
                .contains("pressure 3, shear 1 in material 2 at (0.75, 0.75)");
        assertThat(folder.resolve("picture.svg")).content().contains("material 2 at (0.75, 0.75)", "along y");
    }

    /** The ring meets two sides of the box, and the rectangle's corners lie off the grid. Cells are 0.1 wide. */
    @Test
    void itDrawsTheFittedOutlineOfSmoothEdges() throws Exception {
        String text = """
                domain = { size = [2, 1], cells = [20, 10], edges = "smooth" }
                time = { end = 1 }
                boundary = [{ where = "hypot(x, y) < 0.6", type = "pressure", value = 0.01 }, \
                { side = ["left", "bottom"], type = "roller" }]
                [[material]]
                where = "0.5 < hypot(x, y) < 0.93 or (1.13 < x < 1.78 and 0.22 < y < 0.86)"
                law = "neo-hookean"
                density = 3
                shear_modulus = 3
                lame_lambda = 6
                """;
        Outcome outcome = check(text, "picture.svg");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        String picture = Files.readString(folder.resolve("picture.svg"));

        Path2D body = new Path2D.Double();
        for (List<Point2D> run : pieces(picture, "fill=\"#c9d6e6")) {
            body.moveTo(run.get(0).getX(), run.get(0).getY());
            run.forEach(corner -> body.lineTo(corner.getX(), corner.getY()));
            body.closePath();
        }
        for (int i = 0; i < 400 * 200; i++) {
            double x = 0.005 * (i % 400 + 0.5);
            double y = 0.005 * (Math.floorDiv(i, 400) + 0.5);
            double depth = Math.max(
                    0.215 - Math.abs(Math.hypot(x, y) - 0.715),
                    Math.min(0.325 - Math.abs(x - 1.455), 0.32 - Math.abs(y - 0.54)));
            if (Math.abs(depth) > 0.01) {
                assertThat(body.contains(x, y)).as("(%s, %s)", x, y).isEqualTo(depth > 0);
            }
        }
        // At a side of the box, the solver's corner lies on the tangent half a cell from there.
        double sharp = 0.5 / Math.cos(Math.asin(0.05 / 0.5));
        assertThat(pieces(picture, "fill=\"none\" stroke=\"#ee8100").stream().flatMap(List::stream))
                .hasSize(20)
                .allSatisfy(end -> assertThat(end.distance(0, 0))
                        .isCloseTo(Math.min(end.getX(), end.getY()) < 0.01 ? sharp : 0.5, within(0.0005)));
    }

    /** The middle layers of cells lie at x = 1.1, y = 0.7 and z = 0.5, and miss the patch in the corner. */
    @Test
    void itDrawsThreeSectionsInSpace() throws Exception {
        String text = """
                domain = { size = [2.2, 1.4, 1], cells = [11, 7, 5] }
                time = { end = 1 }
                boundary = [{ side = "back", type = "clamped" }, \
                { side = "front", where = "x < 0.4 and y < 0.4", type = "traction", value = [0, 0.003, 0.004] }]
                load = [{ type = "point", at = [2, 0.5, 0.5], value = [0, 0, 0.02] }]
                probe = [{ name = "tip", at = [2.2, 0, 1] }]
                [[material]]
                law = "neo-hookean"
                density = 3
                shear_modulus = 3
                lame_lambda = 6
                """;
        Outcome outcome = check(text, "picture.svg");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        String picture = Files.readString(folder.resolve("picture.svg"));
        assertThat(picture)
                .contains("z = 0.5 (x →, y ↑)", "x = 1.1 (z →, y ↑)", "y = 0.7 (x →, z ↑)")
                .contains("clamped on 77 faces<", "load 1: point; longest arrow 0.02")
                .contains("traction on 4 faces, dotted as no section cuts them; longest arrow 0.005");
        assertThat(picture.split(">tip<", -1)).hasSize(4);
        assertThat(Pattern.compile("d=\"([^\"]*)\" fill=\"none\" stroke=\"#1c2430\" stroke-width=\"4")
                        .matcher(picture)
                        .results()
                        .map(path -> path.group(1)
                                .chars()
                                .filter(letter -> letter == 'M')
                                .count()))
                .as("the clamped faces in each section")
                .containsExactly(0L, 7L, 11L);
    }

    /** The pieces of the first path with some attributes, in the units of a box of 2 by 1. */
    private static List<List<Point2D>> pieces(String picture, String attributes) {
        Matcher path = Pattern.compile("<path d=\"M([^\"]*)\" " + attributes).matcher(picture);
        assertThat(path.find()).isTrue();
        return Arrays.stream(path.group(1).split("M", -1))
                .map(piece -> Pattern.compile("([\\d.]+) ([\\d.]+)")
                        .matcher(piece)
                        .results()
                        .<Point2D>map(pair -> new Point2D.Double(
                                (Double.parseDouble(pair.group(1)) - 70) / 410,
                                (500 - Double.parseDouble(pair.group(2))) / 410))
                        .toList())
                .toList();
    }

    @Test
    void itRefusesWhatARunWouldRefuse() throws IOException {
        Outcome outcome = check(CASE.replace("end = 1", "end = 1\nstep = 0.1"), "picture.svg");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("at most 0.025");
        assertThat(check(CASE, "picture.png").err()).contains("ends in .svg");
        assertThat(folder.toFile().list()).containsExactly("case.toml");
    }

    private Outcome check(String text, String out) throws IOException {
        return Outcome.of(
                "check",
                Files.writeString(folder.resolve("case.toml"), text).toString(),
                "--out",
                folder.resolve(out).toString());
    }
}
