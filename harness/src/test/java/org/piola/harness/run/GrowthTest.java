package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.kernel.simulation.Execution;

/** The bytes that a run allocates stand in for its time and memory, since they do not depend on the machine's load. */
class GrowthTest {
    private static final String BLOCK =
            "[domain]\nsize = [1, 1]\ncells = [16, 16]\n[time]\nend = 0.02\n" + Runs.MATERIAL;

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"table, 5000", "probes, 200", "polygon, 1000"})
    void tenTimesTheInputCostsAboutTenTimesAsMuch(String part, int usual) throws Exception {
        allocated(part, 3);
        long fixed = allocated(part, 3);
        assertThat((double) (allocated(part, 10 * usual) - fixed) / (double) (allocated(part, usual) - fixed))
                .isBetween(2.0, 15.0);
    }

    private long allocated(String part, int count) throws Exception {
        String text = BLOCK
                + switch (part) {
                    case "table" -> {
                        Files.writeString(scratch.resolve("t.csv"), repeated(count, share -> share + ",0.5\n"));
                        yield "[table.pulse]\nfile = 't.csv'";
                    }
                    case "probes" ->
                        repeated(count, share -> "[[probe]]\nname = '" + share + "'\nat = [0.5, " + share + "]\n");
                    default ->
                        "polygon = ["
                                + repeated(
                                        count,
                                        share -> "[" + 2 * Math.cos(6.2 * share) + ", " + 2 * Math.sin(6.2 * share)
                                                + "],\n")
                                + "]";
                };
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        new Runs(scratch).run(text, Execution.automatic().withThreads(1), true);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static String repeated(int count, DoubleFunction<String> line) {
        return IntStream.range(0, count)
                .mapToObj(i -> line.apply((double) i / count))
                .collect(Collectors.joining());
    }
}
