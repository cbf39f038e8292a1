package org.piola.harness.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.piola.harness.casefile.Case;
import org.piola.harness.casefile.CaseReader;
import org.piola.harness.casefile.Plane;
import org.piola.harness.run.RunPlan;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Simulation;

class PointArrayTest {
    @Test
    void anEmptyCellIsHiddenAndHoldsNoFieldAndTheFillsAddUpToTheArea(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("case.toml"), """
                domain = { size = [16, 16], spacing = 1, edges = "smooth" }
                initial = { displacement = ["0.01 * x", "0.02 * y"], velocity = [0.01, 0.02] }
                time = { end = 1 }
                [[material]]
                where = "hypot(x - 8.1, y - 7.8) < 6.3"
                law = "neo-hookean"
                density = 1
                shear_modulus = 1
                poisson_ratio = 0.2
                """);
        List<Double> fills = new ArrayList<>();
        try (Simulation simulation =
                RunPlan.of(CaseReader.read(file), Execution.automatic()).start()) {
            simulation.forEachRow(row -> {
                for (int x = 0; x < row.fill().length; x++) {
                    fills.add(bytes(PointArray.FILL, row, x).getDouble(0));
                    if (row.materials()[x] < 0) {
                        assertThat(bytes(PointArray.HIDDEN, row, x).get(0)).isNotZero();
                        for (PointArray array : EnumSet.range(PointArray.DISPLACEMENT, PointArray.JACOBIAN)) {
                            assertThat(bytes(array, row, x).array())
                                    .as(array.label)
                                    .containsOnly(0);
                        }
                    }
                }
            });
        }
        // Chords a cell long cut 1 / (6 r^2) off a circle, which is 0.4%.
        assertThat(fills.stream().mapToDouble(Double::doubleValue).sum() / (Math.PI * 6.3 * 6.3))
                .isCloseTo(1, within(0.005));
    }

    /** Each is a stretch of 1.2 or 0.9 along a slanted line, so that its principal values are known. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0.2; 0.6; 0.8; 0; strain
            -0.1; 0.6; 0.8; 0; strain
            0.2; 0.6; 0.8; 0; stress
            -0.1; 0.6; 0.8; 0; stress
            0.2; 0.48; 0.6; 0.64;
            -0.1; 0.48; 0.6; 0.64;
            """)
    void aUniformStretchHasItsGreenStrainAndPrincipalStress(
            double stretch, double nx, double ny, double nz, @Nullable String plane, @TempDir Path folder)
            throws Exception {
        int dimensions = plane == null ? 3 : 2;
        double[] line = {nx, ny, nz};
        String along = nx + " * x + " + ny + " * y" + (plane == null ? " + " + nz + " * z" : "");
        Case definition = CaseReader.read(Files.writeString(folder.resolve("case.toml"), """
                domain = { size = %s, spacing = 1%s }
                initial.displacement = %s
                time.end = 1
                material = [{ law = "svk", density = 1, shear_modulus = 1, lame_lambda = 2 }]
                """.formatted(
                        Collections.nCopies(dimensions, 4),
                        plane == null ? "" : ", plane = '" + plane + "'",
                        Arrays.stream(line, 0, dimensions)
                                .mapToObj(part -> "'" + stretch * part + " * (" + along + ")'")
                                .toList())));
        // By Saint Venant-Kirchhoff's law, in which a sheet has a lambda of 1 and thins by half the strain.
        boolean sheet = "stress".equals(plane);
        double green = stretch + stretch * stretch / 2;
        double thinning = sheet ? -green / 2 : 0;
        double lambda = sheet ? 1 : 2;
        double jacobian = (1 + stretch) * Math.sqrt(1 + 2 * thinning);
        double largest =
                Math.max((1 + stretch) * (1 + stretch) * (lambda + 2) * green, sheet ? 0 : lambda * green) / jacobian;
        double[] strain = {
            green * nx * nx,
            green * ny * ny,
            green * nz * nz + thinning,
            green * nx * ny,
            green * ny * nz,
            green * nx * nz
        };
        double[] written = new double[7];
        try (Simulation simulation =
                RunPlan.of(definition, Execution.automatic()).start()) {
            simulation.previewRows(y -> y == 1, row -> {
                ByteBuffer bytes = ByteBuffer.allocate(7 * Double.BYTES);
                Strain strains = new Strain(row, dimensions, definition.body().plane());
                PointArray.GREEN_STRAIN.put(row, strains, 1, dimensions, bytes);
                PointArray.MAX_PRINCIPAL_STRESS.put(row, strains, 1, dimensions, bytes);
                bytes.flip().asDoubleBuffer().get(written);
            });
        }
        assertThat(Arrays.copyOf(written, 6)).containsExactly(strain, within(1e-9));
        assertThat(written[6]).isCloseTo(largest, within(1e-7));
    }

    private static ByteBuffer bytes(PointArray array, Row row, int x) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * array.components);
        array.put(row, new Strain(row, 2, Plane.STRAIN), x, 2, bytes);
        return bytes;
    }
}
