package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.harness.casefile.CaseReader;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;

/** The tables come from the kernel's laws, and so do the curves of what is printed. The fit has formulas of its own. */
class FitCommandTest {
    private static final String CASE = """
            domain = { size = [1, 1, 1], spacing = 1 }
            time = { end = 1, stages = 1 }
            %s
            density = 1
            """;

    private static final List<String> TESTS = List.of("uniaxial", "biaxial", "planar");
    private static final List<Double> ACROSS = List.of(-0.5, 1.0, 0.0);
    private static final String NEO_HOOKEAN = "stretch,stress\n1,0\n1.2,0.505556\n1.5,1.055556\n2,1.75\n";

    @TempDir
    Path folder;

    private Material read(String section) throws Exception {
        Path file = Files.writeString(folder.resolve("case.toml"), CASE.formatted(section));
        return CaseReader.read(file).body().materials().get(0).value();
    }

    /** The pressure is whatever frees the third axis. */
    private static double nominal(Material material, double stretch, double across) {
        double third = Math.pow(stretch, -1 - across);
        Tensor stress = material.stress(Tensor.ofRows(
                Vector.of(stretch - 1, 0, 0),
                Vector.of(0, Math.pow(stretch, across) - 1, 0),
                Vector.of(0, 0, third - 1)));
        return stress.get(0, 0) - stress.get(2, 2) * third / stretch;
    }

    private static List<Double> stretches() {
        return IntStream.rangeClosed(1, 40).mapToObj(row -> 1 + 0.06 * row).toList();
    }

    /** Writes the three tests with 1% of noise, and fits them. */
    private Outcome fit(Material truth, String... options) throws IOException {
        Random noise = new Random(1);
        List<String> arguments = new ArrayList<>(List.of("fit"));
        for (int test = 0; test < TESTS.size(); test++) {
            StringBuilder table = new StringBuilder();
            for (double stretch : stretches()) {
                table.append(test == 1 ? stretch - 1 : stretch)
                        .append(',')
                        .append(nominal(truth, stretch, ACROSS.get(test)) * (1 + 0.01 * noise.nextGaussian()))
                        .append('\n');
            }
            arguments.addAll(List.of(
                    "--" + TESTS.get(test),
                    Files.writeString(folder.resolve(TESTS.get(test) + ".csv"), table)
                            .toString()));
        }
        arguments.addAll(List.of(options));
        return Outcome.of(arguments.toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            neo-hookean            | c10 = 0.2e6; d1 = 0
            mooney-rivlin          | c10 = 0.2; c01 = 0.02; d1 = 0
            yeoh                   | c10 = 0.2; c20 = -0.002; c30 = 0.0001; d1 = 0
            gent                   | shear_modulus = 0.4; jm = 40; poisson_ratio = 0.5
            arruda-boyce           | mu = 0.3; lambda_m = 2.8; d1 = 0
            ogden                  | convention = "ogden"; mu = [0.63, 0.0012, -0.01]; alpha = [1.3, 5, -2]; d1 = 0
            """)
    void curvesWithOnePercentOfNoiseComeBackWithinOnePercent(String law, String keys) throws Exception {
        Material truth = read("[[material]]\nlaw = '" + law + "'\n" + keys.replace(';', '\n'));

        Outcome outcome = fit(truth, "--law", law);

        assertThat(outcome.err())
                .contains(
                        "uniaxial.csv: the first column is taken as the stretch",
                        "biaxial.csv: the first column is taken as the strain",
                        "planar     error");
        Material found = read(outcome.out());
        for (double across : ACROSS) {
            for (double stretch : stretches()) {
                assertThat(nominal(found, stretch, across))
                        .isCloseTo(nominal(truth, stretch, across), withinPercentage(1));
            }
        }
    }

    /** With a Poisson ratio of 0.5 its force is E s (s^2 - 1) / 2 in a bar, and twice that in a sheet. */
    @Test
    void saintVenantAndKirchhoffsLawComesBack() throws Exception {
        Path bar = Files.writeString(folder.resolve("bar.csv"), "1,0\n1.1,0.3465\n1.2,0.792\n");
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), "1,0\n1.1,0.693\n1.2,1.584\n");

        Outcome outcome = Outcome.of(
                "fit", "--law", "saint-venant-kirchhoff", "--uniaxial", bar.toString(), "--biaxial", sheet.toString());

        assertThat(outcome.out()).contains("shear_modulus = 1\n");
        assertThat(outcome.err()).contains("uniaxial   0.58 to 1.73");
    }

    @Test
    void withNoLawAllAreRankedAndTheBestIsPrintedAndPlotted() throws Exception {
        Path plot = folder.resolve("fit.svg");
        Path squeeze = Files.writeString(folder.resolve("volume.csv"), "0.99,20\n0.995,10\n1,0\n");

        Outcome outcome = fit(
                read("[[material]]\nlaw = 'mr'\nc10 = 0.2\nc01 = 0.02\nd1 = 0"),
                "--terms",
                "1",
                "--volumetric",
                squeeze.toString(),
                "--out",
                plot.toString());

        assertThat(outcome.err())
                .containsSubsequence("The laws, by", "mooney-rivlin", "neo-hookean", "saint-venant-kirchhoff")
                .doesNotContain("Warning");
        assertThat(outcome.out()).contains("law = \"mooney-rivlin\"", "d1 = 0.001");
        assertThat(plot).content().contains("<svg", "biaxial");
    }

    /** A sheet's true stress, 2 (s^2 - s^-4) (c10 + c01 s^2), turns down at a stretch of 3.16. */
    @Test
    void theRangeOfStabilityIsTold() throws Exception {
        Outcome outcome = fit(read("[[material]]\nlaw = 'mr'\nc10 = 1\nc01 = -0.05\nd1 = 0"), "--law", "mooney-rivlin");

        assertThat(outcome.err())
                .contains("biaxial.csv: the fit turns unstable within")
                .containsPattern("biaxial +\\S+ to 3\\.[12]");
    }

    @Test
    void oneKindOfTestGetsAWarning() throws IOException {
        Outcome outcome = fitOf(NEO_HOOKEAN, "--law", "neo-hookean");

        assertThat(outcome.out()).containsPattern("c10 = 0\\.(5|49999)");
        assertThat(outcome.err()).contains("only a uniaxial test was given", "uniaxial   0.10 to 10.00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0; 20,0.505556; 100,1.75                   | percent
            2,1.75; 3,2.888889                           | stretch
            """)
    void aFirstColumnThatCouldMeanTwoThingsIsRefusedUntilItIsNamed(String rows, String meaning) throws IOException {
        Outcome refused = fitOf(rows.replace(';', '\n'), "--law", "neo-hookean");

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("--first-column");
        assertThat(fitOf(rows.replace(';', '\n'), "--law", "neo-hookean", "--first-column", meaning)
                        .out())
                .containsPattern("c10 = 0\\.(5|49999)");
    }

    @Test
    void aHeaderCanSayThatTheStrainIsInPercent() throws IOException {
        Outcome outcome = fitOf(
                "time;Strain (%);Stress\n1;2;0,058831\n2;5;0,142971\n",
                "--law", "neo-hookean", "--columns", "2,Stress");

        assertThat(outcome.out()).as(outcome.err()).containsPattern("c10 = 0\\.(5|49999)");
    }

    @ParameterizedTest
    @CsvSource({
        "--law=yeoh --terms=2, only Ogden",
        "--terms=7, from 1 to 6",
        "--law=ogden, fewer rows",
        "--out=a.csv, .svg",
        "--first-column=strain --columns=1, needs two"
    })
    void badInputIsRefused(String options, String message) throws IOException {
        Outcome outcome = fitOf(NEO_HOOKEAN, options.split(" "));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.out()).isEmpty();
    }

    private Outcome fitOf(String table, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("pull.csv"), table);
        return Outcome.of(Stream.concat(Stream.of("fit", "--uniaxial", file.toString()), Stream.of(options))
                .toArray(String[]::new));
    }
}
