package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.piola.kernel.material.Laws;
import org.piola.kernel.simulation.Scenario.Ends;
import org.piola.kernel.simulation.Scenario.Loading;

/**
 * Which path runs, with and without the vector module. The kernel's word is not enough, so the child has the
 * vector intrinsics switched off: then vector operations leave objects on the heap, and scalar code leaves none.
 */
class PathChoiceTest {
    private static final Scenario SCENARIO = new Scenario(
            256, 8, Laws.neoHookean(Scenario.MODULI), Ends.PERIODIC, Ends.PULLED, Loading.GRAVITY, Scheme.defaults());

    /** Each of a node's 24 populations passes through at least one vector. */
    private static final double BOXED_BYTES_PER_NODE = 24 * Double.BYTES;

    @TempDir
    Path folder;

    @Test
    void theWidestVectorsOfThisMachineAreChosen() throws ReflectiveOperationException {
        Object species = Class.forName("jdk.incubator.vector.DoubleVector")
                .getField("SPECIES_PREFERRED")
                .get(null);
        int widest = (int) Class.forName("jdk.incubator.vector.VectorSpecies")
                .getMethod("length")
                .invoke(species);
        try (Simulation simulation = SCENARIO.start(Execution.automatic())) {
            assertThat(simulation.execution().lanes()).hasValue(Math.min(widest, 8));
        }
    }

    @Test
    void aLongRunMovesToTheVectorLoopByItself() {
        Scenario wave = new Scenario(
                200,
                64,
                Laws.neoHookean(Scenario.MODULI),
                Ends.PERIODIC,
                Ends.PERIODIC,
                Loading.NONE,
                Scenario.PUBLISHED.withOmega(1.5));
        try (Simulation simulation = wave.start(Execution.automatic().withThreads(1))) {
            simulation.advance(100);
            assertThat(simulation.vectorShare()).isZero();
            while (simulation.vectorShare() < 0.5 && simulation.step() < 1_000_000) {
                simulation.advance(100);
            }
            assertThat(simulation.vectorShare()).isGreaterThanOrEqualTo(0.5);
        }
    }

    @Test
    void withTheModuleTheVectorPathRuns() throws IOException, InterruptedException {
        Report child = runChild(
                "--add-modules=jdk.incubator.vector", "-XX:+UnlockExperimentalVMOptions", "-XX:-EnableVectorSupport");
        assertThat(child.lanes).isGreaterThan(1);
        assertThat(child.bytesPerNode).isGreaterThan(BOXED_BYTES_PER_NODE);
        assertThat(child.messages).noneMatch(line -> line.contains("scalar"));
        assertThat(child.resultHash).isEqualTo(Child.resultHash());
    }

    @Test
    void withoutItTheScalarPathRunsAndSaysSoOnce() throws IOException, InterruptedException {
        Report child = runChild();
        assertThat(child.lanes).isEqualTo(1);
        assertThat(child.bytesPerNode).isLessThan(BOXED_BYTES_PER_NODE / 10);
        assertThat(child.messages)
                .filteredOn(line -> line.contains("scalar"))
                .singleElement()
                .asString()
                .contains("--add-modules jdk.incubator.vector");
        assertThat(child.resultHash).isEqualTo(Child.resultHash());
    }

    private Report runChild(String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(flags));
        // The last bits depend on whether products are fused.
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.endsWith("UseFMA"))
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Child.class.getName()));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process child = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(child.waitFor(2, TimeUnit.MINUTES)).as("the child ended").isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(child.exitValue()).as(Files.readString(err)).isZero();
        List<String> lines = Files.readAllLines(out);
        return new Report(
                Integer.parseInt(lines.get(0)),
                Double.parseDouble(lines.get(1)),
                Integer.parseInt(lines.get(2)),
                Files.readAllLines(err));
    }

    private record Report(int lanes, double bytesPerNode, int resultHash, List<String> messages) {}

    /** Starts two simulations, so a message that is repeated would show. */
    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            try (Simulation simulation = SCENARIO.start(Execution.automatic().withLanes(2))) {
                simulation.advance(2);
                System.out.println(simulation.execution().lanes().orElseThrow());
                System.out.println(Allocation.bytesPerNodeUpdate(SCENARIO.model(), simulation, 32));
            }
            System.out.println(resultHash());
        }

        static int resultHash() {
            return Arrays.hashCode(Results.of(SCENARIO, Execution.automatic(), 6));
        }
    }
}
