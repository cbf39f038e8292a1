package org.piola.tools.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.harness.run.CaseRunner;
import org.piola.harness.run.InterruptedRunException;
import org.piola.harness.run.Log;
import org.piola.harness.run.RunOptions;
import org.piola.harness.run.StopSignal;
import org.piola.kernel.simulation.Execution;

@Tag("slow")
class RunReportTest {
    private static final Path VERSION_1 = Path.of("../harness/src/test/resources/org/piola/harness/run/version-1");
    private static final String MATERIAL = """
            [[material]]
            law = "neo-hookean"
            density = 3
            shear_modulus = 3
            lame_lambda = 6
            """;

    private static final String NOISE = "'if(sin(1e7 * x * y + %d * x) > 0, 1e-5, -1e-5)'";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|''|''", "', 0.25'|', 3'|', 0.1'"})
    void aRunThatIsStoppedAgainAndAgainGivesTheSamePage(String depth, String layers, String alongZ) throws Exception {
        String text = """
                [domain]
                size = [2, 1%s]
                cells = [24, 12%s]
                [initial]
                velocity = ["0.01 * sin(3 * x)", 0%3$s]
                [time]
                end = 4
                step = 0.01
                [[probe]]
                name = "tip"
                at = [1.7, 0.5%3$s]
                [output]
                energy_every = 0.7
                """.formatted(depth, layers, alongZ) + MATERIAL;
        for (int stops = 0; stops < 4; stops++) {
            AtomicInteger asked = new AtomicInteger();
            assertThatThrownBy(() -> run(text, "resumed", () -> asked.incrementAndGet() > 23))
                    .isInstanceOf(InterruptedRunException.class);
        }
        assertThat(data(run(text, "resumed", StopSignal.NEVER))).isEqualTo(data(run(text, "whole", StopSignal.NEVER)));
    }

    @Test
    void theFramesOfAVersion1CheckpointAreKept() throws Exception {
        Files.createDirectories(scratch.resolve("out/checkpoint"));
        for (String name : List.of("probes.csv", "energy.csv", "checkpoint/step-000000050.piola")) {
            Files.copy(VERSION_1.resolve(name), scratch.resolve("out").resolve(name));
        }
        Path page = run(Files.readString(VERSION_1.resolve("case.toml")), "out", StopSignal.NEVER);
        assertThat(data(page).getAsJsonArray("frames").get(0).toString()).startsWith("{\"time\":0.0,");
    }

    /** Noise does not compress, and every part of the page is given more than its cap. */
    @Test
    void theWorstCaseStaysUnderTenMegabytes() throws Exception {
        String text = "[domain]\nsize = [1, 1]\ncells = [200, 200]\n[initial]\nvelocity = [" + NOISE.formatted(1) + ", "
                + NOISE.formatted(777)
                + "]\n[time]\nend = 1.3\n[output]\nprobes_every = 1e-9\n"
                + MATERIAL + crowd(150, 200, "");
        assertThat(Files.size(run(text, "out", StopSignal.NEVER))).isBetween(7_000_000L, 10_000_000L);
    }

    /** One run fills the frames and another the curves, since a run that did both would be slow. */
    @Test
    void theWorstCaseInSpaceStaysUnderTwentyMegabytes() throws Exception {
        String text = """
                domain = { size = [1, %s, %<s], spacing = 0.05 }
                time = { end = %s, step = 0.001 }
                initial = { velocity = [%s] }
                output = { probes_every = 1e-9 }
                """ + MATERIAL;
        String noise = IntStream.of(1, 777, 4321)
                .mapToObj(NOISE.replace("* y", "* y * z")::formatted)
                .collect(Collectors.joining(", "));
        long withFrames = Files.size(run(text.formatted(1, 0.12, noise), "frames", StopSignal.NEVER));
        JsonObject crowded = data(run(
                text.formatted(0.2, 2.04, noise) + crowd(Traces.MOST_PROBES, 20, ", 0.1"), "curves", StopSignal.NEVER));
        long curves = new Gson().toJson(crowded.get("tables")).length();
        assertThat(withFrames + curves).isBetween(17_000_000L, 19_500_000L);
    }

    /** Probes with long names, and as many boundaries as there are cells for. */
    private static String crowd(int count, int cells, String alongZ) {
        Stream<String> probes = IntStream.range(0, count)
                .mapToObj(i ->
                        "[[probe]]\nname = '" + "<".repeat(300) + i + "'\nat = [0.5, " + i / 200.0 + alongZ + "]\n");
        Stream<String> boundaries = IntStream.range(0, Math.min(count, cells))
                .mapToObj(i -> "[[boundary]]\nname = '" + "&".repeat(300) + i + "'\nside = 'top'\ntype = 'free'\n"
                        + "where = 'x > " + (double) i / cells + "'\n");
        return Stream.concat(probes, boundaries).collect(Collectors.joining());
    }

    /** Runs or resumes a case, and returns its page. */
    private Path run(String text, String folder, StopSignal stop) throws Exception {
        Path out = scratch.resolve(folder);
        CaseRunner.run(
                new RunOptions(
                        Files.writeString(scratch.resolve("case.toml"), text),
                        List.of(),
                        out,
                        Execution.automatic(),
                        RunOptions.Earlier.RESUME),
                RunReport::new,
                new Log(new PrintWriter(Writer.nullWriter()), false),
                stop);
        return out.resolve("report.html");
    }

    private static JsonObject data(Path page) throws IOException {
        return JsonParser.parseString(
                        Files.readString(page).replaceAll("(?s).*application/json\">(.*?)</script>.*", "$1"))
                .getAsJsonObject();
    }
}
