package org.piola.harness.run;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From case file to probes.csv, against solutions known in closed form. */
class ExactSolutionsTest {
    private Runs runs;

    @BeforeEach
    void start(@TempDir Path scratch) {
        runs = new Runs(scratch);
    }

    private double largestError(String column, DoubleUnaryOperator exact) throws IOException {
        double[] times = runs.column("t");
        double[] values = runs.column(column);
        assertThat(times).hasSizeGreaterThan(2);
        double error = 0;
        for (int i = 0; i < times.length; i++) {
            error = Math.max(error, Math.abs(values[i] - exact.applyAsDouble(times[i])));
        }
        return error;
    }

    @Test
    void aFreeBodyFliesOnAParabolaUnderTheSumOfItsLoads() throws Exception {
        runs.run(Runs.MATERIAL + """
                [domain]
                size = [1, 1]
                cells = [8, 8]
                periodic = ["x", "y"]
                [initial]
                velocity = [0.5, 2]
                [[load]]
                type = "acceleration"
                value = [0, -9]
                [[load]]
                type = "acceleration"
                value = [0.25, -1]
                [time]
                end = 1
                [[probe]]
                name = "p"
                at = [0.3, 0.6]
                """);
        assertThat(largestError("p.ux", t -> 0.5 * t + 0.125 * t * t)).isLessThan(1e-12);
        assertThat(largestError("p.uy", t -> 2 * t - 5 * t * t)).isLessThan(1e-12);
        assertThat(largestError("p.vx", t -> 0.5 + 0.25 * t)).isLessThan(1e-12);
        assertThat(largestError("p.vy", t -> 2 - 10 * t)).isLessThan(1e-12);
    }

    @Test
    void aUniformStretchAndShearHoldTheirCauchyStressAndSetTheStep() throws Exception {
        runs.run(Runs.MATERIAL + """
                [domain]
                size = [1, 1]
                cells = [8, 8]
                periodic = ["x", "y"]
                [initial]
                displacement = ["-0.5 * x + 0.25 * y", 0]
                [time]
                end = 1
                [[probe]]
                name = "p"
                at = [0.5, 0.5]
                """);
        // sigma = (mu (B - I) + lambda (J^2 - 1) I / 2) / J, with J = 1/2.
        assertThat(largestError("p.sxx", t -> -8.625)).isLessThan(1e-11);
        assertThat(largestError("p.syy", t -> -4.5)).isLessThan(1e-11);
        assertThat(largestError("p.sxy", t -> 1.5)).isLessThan(1e-11);
        // rho c^2 = mu + (mu / J^2 + lambda (1 + 1 / J^2) / 2) |cof F N|^2, at its largest over N.
        double frobenius = 1.3125;
        double cofactor = (frobenius + Math.sqrt(frobenius * frobenius - 1)) / 2;
        double speed = Math.sqrt((3 + 27 * cofactor) / 3);
        assertThat(runs.summary().get("steps").getAsLong()).isEqualTo((long) Math.ceil(speed * 8 / (0.9 * 0.5)));
    }

    /** Simple shear is linear in this law, so the forced wave is exact at any amplitude. */
    private double forcedShearWaveError(int cells) throws Exception {
        runs.run(Runs.MATERIAL + """
                [constants]
                a = 0.01
                k = "2 * pi"
                [domain]
                size = [0.125, 1]
                origin = [5, -1]
                spacing = %s
                periodic = ["x", "y"]
                [initial]
                displacement = ["a * sin(k * y)", 0]
                [[load]]
                type = "acceleration"
                value = ["a * (k^2 - 9) * sin(k * y) * cos(3 * t)", 0]
                [time]
                end = 1
                step = %s
                [[probe]]
                name = "p"
                at = [5.05, -0.875]
                [output]
                probes_every = 0.125
                """.formatted(1.0 / cells, 0.125 / cells));
        return largestError("p.ux", t -> 0.01 * sin(PI / 4) * cos(3 * t)) / 0.01;
    }

    @Test
    void aForcedShearWaveConvergesAtSecondOrder() throws Exception {
        double coarse = forcedShearWaveError(64);
        double fine = forcedShearWaveError(128);
        assertThat(fine).isLessThan(2e-3);
        assertThat(coarse / fine).isBetween(3.5, 4.5);
    }

    /** Each condition sends the pressure wave u = a sin^4(pi (t - x / 2)) into a bar, at an impedance of 6. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            displacement; a * sin(pi * t)^4
            velocity; 4 * pi * a * sin(pi * t)^3 * cos(pi * t)
            traction; 6 * 4 * pi * a * sin(pi * t)^3 * cos(pi * t)
            """)
    void aDrivenEndSendsAWaveThatTheFarEndReflects(String type, String value) throws Exception {
        for (String farEnd : new String[] {"free", "clamped"}) {
            runs.run(Runs.MATERIAL + """
                    [constants]
                    a = 1e-9
                    [domain]
                    size = [2, 0.01]
                    spacing = 0.01
                    periodic = ["y"]
                    [[boundary]]
                    side = ["left", "right"]
                    type = "%s"
                    value = ["%s", 0]
                    [[boundary]]
                    side = "right"
                    type = "%s"
                    [time]
                    end = 1.9
                    [[probe]]
                    name = "p"
                    at = [1.5, 0]
                    """.formatted(type, value, farEnd));
            DoubleUnaryOperator wave = t -> t < 0 ? 0 : 1e-9 * pow(sin(PI * t), 4);
            double sign = farEnd.equals("free") ? 1 : -1;
            assertThat(largestError("p.ux", t -> wave.applyAsDouble(t - 0.75) + sign * wave.applyAsDouble(t - 1.25)))
                    .as(farEnd)
                    .isLessThan(0.01 * 1e-9);
        }
    }

    /** Beam theory is linear and ignores how the clamp holds the section, so it is only a guide to 10%. */
    @Test
    void theExampleOnACoarseGridSwingsAsFarAsATimoshenkoBeam() throws Exception {
        runs.run(Files.readString(Path.of("../examples/cantilever.toml"))
                .replaceFirst("cells = .*", "cells = [80, 16]"));
        double weight = 1100 * 9.81 * 0.04;
        double bending = 2 * 0.15e6 / (1 - 0.4) * pow(0.04, 3) / 12;
        double shear = 5.0 / 6 * 0.15e6 * 0.04;
        double sag = weight * pow(0.2, 4) / (8 * bending) + weight * pow(0.2, 2) / (2 * shear);
        assertThat(Arrays.stream(runs.column("tip.uy")).min().orElseThrow()).isCloseTo(-2 * sag, withinPercentage(10));
    }
}
