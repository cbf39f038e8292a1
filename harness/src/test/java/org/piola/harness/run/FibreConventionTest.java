package org.piola.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A unit cube that is pulled along x by a quarter, with free sides. */
class FibreConventionTest {
    private static final String CUBE = """
            domain = { size = [1, 1, 1], spacing = 0.5 }
            time = { end = 1, stages = 1 }
            [[boundary]]
            side = ["left", "bottom", "back"]
            type = "roller"
            [[boundary]]
            name = "grip"
            side = "right"
            type = "displacement"
            value = ["0.25 * min(t / 1e-3, 1)", "free", "free"]
            [[material]]
            law = "neo-hookean"
            density = 1
            c10 = 5
            d1 = 0.004
            """;

    private static final String FIBRES =
            "fibres = [{ direction = [1, 0, 0], k1 = 100, k2 = 2, convention = 'abaqus' }]\n";

    private Runs runs;

    @BeforeEach
    void createRuns(@TempDir Path folder) {
        runs = new Runs(folder);
    }

    private double force(String material) throws Exception {
        runs.run(CUBE + material);
        return runs.last("grip.fx");
    }

    /** Recorded from CalculiX 2.20: one C3D8 of ELASTIC_FIBER, with the constants 5, 0.004, 1, 0, 100 and 2. */
    @Test
    void theAbaqusFormGivesTheForceOfCalculix() throws Exception {
        assertThat(force(FIBRES)).isCloseTo(160.7962, withinPercentage(0.01));
    }

    @Test
    void febiosMaterialIsTwoSuchFamilies() throws Exception {
        String family = "{ k1 = 100, k2 = 2, dispersion = 0.1, direction = ";
        double two = force("fibres = [" + family + "[4, 3, 0], convention = 'abaqus' }, " + family
                + "[4, -3, 0], convention = 'abaqus' }]\n");
        assertThat(force("fibres = [" + family
                        + "[2, 0, 0], convention = 'febio', across = [1, 5, 0], gamma = 'atan2(3, 4) * 180 / pi' }]\n"))
                .isCloseTo(two, withinPercentage(1e-3));
        assertThatThrownBy(() -> force(FIBRES.replace("abaqus", "febio"))).hasMessageContaining("lacks 'gamma'");
        assertThatThrownBy(() -> force(FIBRES.replace("'abaqus'", "'febio', gamma = 30, across = [3, 0, 0]")))
                .hasMessageContaining("lies along 'direction'");
    }

    /** With no change of volume, the whole stress falls as 1 - 0.6 (1 - exp(-t)), at any strain. */
    @Test
    void suchFibresRelaxWithTheRest() throws Exception {
        runs.run(CUBE.replace("d1 = 0.004", "d1 = 0").replace("stages = 1", "stages = [1e-3, 1]") + FIBRES
                + "prony = [[0.6, 1]]\n");
        double tension = 1.25 * 1.25 - 1;
        double sudden = 10 * (1.25 - 1 / (1.25 * 1.25)) + 2 * 100 * 1.25 * tension * Math.exp(2 * tension * tension);
        assertThat(runs.column("grip.fx"))
                .containsExactly(new double[] {sudden, sudden * (1 + 0.6 * Math.expm1(-1))}, within(1e-3 * sudden));
    }

    @Test
    void fibresThatGoSlackAndTautAgainOnlyDissipate() throws Exception {
        runs.run(CUBE.replace("end = 1, stages = 1", "end = 20")
                        .replace("0.25 * min(t / 1e-3, 1)", "0.2 * sin(t) * min(t, 1)")
                + FIBRES + "prony = [[0.6, 0.5]]\n");
        double[] dissipated = runs.energy("dissipated");
        assertThat(dissipated).isSorted();
        assertThat(runs.warnings()).noneMatch(warning -> warning.contains("energy"));
        double held = Stream.of("kinetic", "strain", "lattice", "dissipated")
                .mapToDouble(this::lastEnergy)
                .sum();
        assertThat(held).isCloseTo(lastEnergy("work"), withinPercentage(0.1));
    }

    private double lastEnergy(String name) {
        try {
            double[] values = runs.energy(name);
            return values[values.length - 1];
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
