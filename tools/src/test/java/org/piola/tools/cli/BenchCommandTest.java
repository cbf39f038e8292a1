package org.piola.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    @Test
    void theDefaultsAreThePeriodicNeoHookeanVectorStep() {
        JsonObject result = bench("--size 32 --steps 10");
        assertThat(result.get("kernel").getAsString()).isEqualTo("vector");
        assertThat(result.get("law").getAsString()).isEqualTo("neo-hookean");
        assertThat(result.get("edges").getAsString()).isEqualTo("periodic");
        assertThat(result.get("lattice").getAsString()).isEqualTo("paper");
        assertThat(result.get("filter").getAsString()).isEqualTo("none");
        assertThat(result.get("precision").getAsString()).isEqualTo("double");
        assertThat(result.get("size").getAsInt()).isEqualTo(32);
        assertThat(result.get("mlups").getAsDouble())
                .isCloseTo(32 * 32 * 10 / 1e6 / result.get("seconds").getAsDouble(), withinPercentage(1e-9));
    }

    /** The paper's step reads and writes each of a node's 26 values. */
    @Test
    void theLoopsAreShownOnlyWhenAskedFor() {
        assertThat(bench("--size 32 --steps 1 --kernel scalar").has("loops")).isFalse();
        Outcome shown = Outcome.of("bench --size 32 --steps 1 --warm-up 0 --kernel scalar --show-loops".split(" "));
        assertThat(shown.out()).contains("million node updates", "stores 26,", "ScalarLoop", "population0[0][x]");
    }

    @ParameterizedTest
    @CsvSource({
        "--law gent --precision single, Collide",
        "--lattice compact --law yeoh, Stress",
        "--dimensions 3 --precision single, 3 components"
    })
    void theCountsOfEachLoopAreThoseOfItsLines(String options, String heading) {
        String loops = bench("--size 16 --steps 1 --kernel scalar --show-loops " + options)
                .get("loops")
                .getAsString();
        assertThat(loops).contains(heading).doesNotContainPattern("stream\\d");
        assertThat(Pattern.compile("(?s)// loads (\\d+), stores (\\d+), operations (\\d+).*?\n}")
                        .matcher(loops)
                        .results())
                .isNotEmpty()
                .allSatisfy(loop -> {
                    int loads = lines(loop.group(), "v\\d+ = \\w+\\[\\d+]\\[x.*");
                    int stores = lines(loop.group(), "\\w+\\[\\d+]\\[x.*] = .*");
                    assertThat(loop.group())
                            .startsWith("// loads " + loads + ", stores " + stores + ", operations "
                                    + (lines(loop.group(), ".*;") - loads - stores));
                });
    }

    private static int lines(String text, String pattern) {
        return (int) text.lines().filter(line -> line.strip().matches(pattern)).count();
    }

    @Test
    void theOptionsReachTheKernel() {
        JsonObject result = bench("--size 40 --steps 7 --kernel scalar --threads 3 --depth 2 --tile-width 16"
                + " --law Mooney_Rivlin --edges traction");
        assertThat(result.get("kernel").getAsString()).isEqualTo("scalar");
        assertThat(result.get("threads").getAsInt()).isEqualTo(3);
        assertThat(result.get("depth").getAsInt()).isEqualTo(2);
        assertThat(result.get("tile_width").getAsInt()).isEqualTo(16);
        assertThat(result.get("steps").getAsInt()).isEqualTo(7);
        assertThat(result.get("law").getAsString()).isEqualTo("mooney-rivlin");
    }

    @ParameterizedTest
    @CsvSource({
        "--lattice compact, compact, light",
        "--filter strong, compact, strong",
        "--filter light --lattice compact, compact, light",
        "--filter none, paper, none"
    })
    void theFilterIsAnotherWordForTheLattice(String options, String lattice, String filter) {
        JsonObject result = bench("--size 32 --steps 10 --kernel scalar " + options);
        assertThat(result.get("lattice").getAsString()).isEqualTo(lattice);
        assertThat(result.get("filter").getAsString()).isEqualTo(filter);
    }

    @ParameterizedTest
    @CsvSource({"paper, light", "compact, none"})
    void aFilterThatContradictsTheLatticeIsRefused(String lattice, String filter) {
        Outcome outcome = Outcome.of("bench", "--lattice", lattice, "--filter", filter);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("contradicts", "remove --filter");
    }

    @Test
    void singlePrecisionReachesTheKernel() {
        String options = "--size 32 --steps 10 --kernel scalar --depth 2";
        JsonObject single = bench(options + " --precision single");
        assertThat(single.get("precision").getAsString()).isEqualTo("single");
        assertThat(single.get("error")).isNotEqualTo(bench(options).get("error"));
    }

    @Test
    void threeDimensionsTakeACubeOnTheCompactLattice() {
        JsonObject result = bench("--dimensions 3 --size 32 --steps 2 --kernel scalar --depth 1");
        assertThat(result.get("dimensions").getAsInt()).isEqualTo(3);
        assertThat(result.get("lattice").getAsString()).isEqualTo("compact");
        assertThat(result.get("mlups").getAsDouble())
                .isCloseTo(32 * 32 * 32 * 2 / 1e6 / result.get("seconds").getAsDouble(), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3 --lattice paper | the paper's lattice is 2D only; with --dimensions 3, remove --lattice paper
            3 --filter none   | the paper's lattice is 2D only; with --dimensions 3, remove --filter none
            3 --size 131072   | try a size of
            4                 | --dimensions must be 2 or 3
            """)
    void whatHasNoCubeIsRefused(String options, String message) {
        Outcome outcome = Outcome.of(("bench --dimensions " + options).split(" ", -1));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void anUnknownPrecisionIsRefused() {
        Outcome outcome = Outcome.of("bench", "--precision", "half");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("'half' is not one of double, single");
    }

    @Test
    void withoutJsonItPrintsForPeople() {
        Outcome outcome = Outcome.of("bench --warm-up 0 --size 3 --steps 5 --kernel scalar".split(" ", -1));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).contains("million node updates per second", "3 x 3", "double precision", "5 steps");
    }

    private static JsonObject bench(String options) {
        Outcome outcome = Outcome.of(("bench --json --warm-up 0 " + options).split(" ", -1));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        assertThat(outcome.out()).hasLineCount(1);
        return JsonParser.parseString(outcome.out()).getAsJsonObject();
    }
}
