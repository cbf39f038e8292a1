package org.piola.validation.rest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Vectors;

final class NudgeTest {
    private static final int LENGTH = 27;
    private static final int DEPTH = 3;
    private static final double ANGLE = 0.41902117100917424;
    private static final double POISSON_RATIO = 0.22707631404485398;

    /** In single precision this beam is nudged with three times the energy that its loads have given it. */
    @Test
    void theNudgeThatTestsRestIsNotTakenForAGrowthOfEnergy() {
        Vector along = Vector.of(StrictMath.cos(ANGLE), StrictMath.sin(ANGLE));
        Vector across = Vector.of(-along.y(), along.x());
        double modulus = 2 / (1 - POISSON_RATIO);
        double compliance = 1.5 * Math.pow(LENGTH, 4) / (modulus * DEPTH * DEPTH) + 0.6 * LENGTH * LENGTH;
        double gravity = 0.006197966594253285 * 0.0005 * LENGTH / compliance;
        Model beam = Model.on(Grid.of(1, LENGTH + 2 * DEPTH, 14).withOrigin(Vector.of(-DEPTH, 0)))
                .material(
                        Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON_RATIO)), 1),
                        Region.where(at -> Math.abs(2 * Vectors.dot(at, along) - LENGTH) < LENGTH
                                && Math.abs(2 * Vectors.dot(at, across) - DEPTH) < DEPTH))
                .boundary(Boundary.pressure(Rest.raising(Field.constant(-0.0005 * modulus), 1))
                        .within(Region.where(at -> Vectors.dot(at, along) > LENGTH - 0.6)))
                .boundary(Boundary.clamped().within(Region.where(at -> Vectors.dot(at, along) < 0.45)))
                .load(Load.acceleration(Field.constant(-gravity * across.x(), -gravity * across.y())))
                .probe(Vectors.sum(LENGTH - 1, along, DEPTH / 2.0, across))
                .build();
        Setup setup = Setup.of(beam, Effort.forTests().execution());
        Function<Simulation, Vector> tip =
                simulation -> simulation.sample().probe(0).displacement();

        Vector inSingles = Rest.read(setup, Scheme.defaults().withPrecision(Scheme.Precision.SINGLE), tip);

        Vector inDoubles = Rest.read(setup, Scheme.defaults(), tip);
        assertThat(Vectors.sum(1, inSingles, -1, inDoubles).length()).isLessThan(3e-3 * inDoubles.length());
    }
}
