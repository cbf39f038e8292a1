package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.model.Rigid;

final class AxisymmetryTest {
    private static final Material RUBBER = Material.of(Laws.neoHookean(Moduli.lame(4, 1)), 2);

    /** A cone on a cylinder, round a cavity that lies on the axis. */
    private static Model.Builder top() {
        return Model.on(Grid.of(0.05, 22, 30))
                .axisymmetric(true)
                .material(
                        RUBBER,
                        Region.where(
                                at -> at.x() < 1 && at.x() + at.y() < 1.47 && Math.hypot(at.x(), at.y() - 0.6) > 0.3));
    }

    private static Sample atRest(Model model) {
        try (Simulation simulation = Simulation.start(model, Scheme.defaults().inStages(0))) {
            simulation.advance(1);
            return simulation.sample();
        }
    }

    @Test
    void aPressureOnEverySideGivesAUniformStress() {
        Sample rest = atRest(top().boundary(Boundary.pressure(Field.constant(1e-3)))
                .boundary(Boundary.roller().on(Side.BOTTOM).reportingForce())
                .probe(Vector.of(0, 1.2))
                .probe(Vector.of(0.9, 0.2))
                .build());

        assertThat(rest.force(1).y()).isCloseTo(1e-3 * Math.PI, withinPercentage(0.1));
        assertThat(rest.probe(0).displacement().y()).isCloseTo(-1.2e-3 / 14, withinPercentage(0.2));
        assertThat(rest.probe(1).displacement().x()).isCloseTo(-0.9e-3 / 14, withinPercentage(0.2));
    }

    /** The ring has radii of 1 and 2, and its rigid lid is as thick as it is. */
    @Test
    void weightsTractionsAndPointLoadsAreThoseOfTheWholeRing() {
        Sample rest = atRest(Model.on(Grid.of(0.125, 8, 16).withOrigin(Vector.of(1, 0)))
                .axisymmetric(true)
                .material(RUBBER)
                .boundary(Boundary.clamped().on(Side.BOTTOM).reportingForce())
                .boundary(Boundary.traction(Field.constant(0, -1e-5)).on(Side.RIGHT))
                .boundary(Boundary.rigid(Rigid.free().withDensity(5)).filling(Region.where(at -> at.y() > 1), 1))
                .load(Load.acceleration(Field.constant(0, -1e-5)))
                .load(Load.point(Field.constant(0, -2e-4), Vector.of(1.3, 0.4)))
                .build());

        assertThat(rest.force(0).y()).isCloseTo(1e-5 * Math.PI * (3 * (2 + 5) + 4) + 2e-4, withinPercentage(0.01));
        assertThat(rest.motion(2).displacement().x()).isZero();
    }

    /** The pressure under a cylinder that is squeezed by 0.1% between smooth plates is that times Young's modulus. */
    @Test
    void contactGivesItsForceAndPressure() {
        Model cylinder = Model.on(Grid.of(0.125, 8, 8))
                .axisymmetric(true)
                .material(RUBBER)
                .boundary(Boundary.roller().on(Side.BOTTOM))
                .obstacle(Obstacle.of((x, y, z, time) -> 1 - 1e-3 * time - y).reportingForce())
                .build();
        try (Simulation simulation =
                Simulation.start(cylinder, Scheme.defaults().inStages(1))) {
            simulation.advance(1);

            assertThat(simulation.sample().obstacleForce(0).y()).isCloseTo(-2.8e-3 * Math.PI, withinPercentage(0.3));
            assertThat(simulation.contactPressures())
                    .hasSize(8)
                    .allSatisfy(face -> assertThat(face.pressure()).isCloseTo(2.8e-3, withinPercentage(0.3)));
        }
    }

    @ParameterizedTest
    @EnumSource(Scheme.Precision.class)
    void theBitsAreTheSameOnAnyThreadsAndLanes(Scheme.Precision precision) throws IOException {
        Model model = top().material(RUBBER.withRelaxation(0.3, 0.1), Region.where(at -> at.x() < 1 && at.y() < 0.17))
                .boundary(Boundary.pressure(Field.constant(0.1)))
                .initialVelocity(Field.of((at, time) -> Vector.of(0.2 * at.x() * at.y(), -0.2 * at.x())))
                .build();
        List<byte[]> states = new ArrayList<>();
        for (Execution execution : List.of(
                Execution.automatic().withThreads(1).withLanes(1),
                Execution.automatic().withThreads(3))) {
            try (Simulation simulation =
                    Simulation.start(model, Scheme.defaults().withPrecision(precision), execution)) {
                simulation.advance(60);
                ByteArrayOutputStream state = new ByteArrayOutputStream();
                simulation.save(state);
                states.add(state.toByteArray());
            }
        }
        assertThat(states.get(1)).isEqualTo(states.get(0));
    }

    @Test
    void whatCannotBeRevolvedIsRefused() {
        Model across = Model.on(Grid.of(1, 4, 4).withOrigin(Vector.of(-2, 0)))
                .axisymmetric(true)
                .material(RUBBER.inPlaneStress())
                .build();
        assertThatThrownBy(() -> Simulation.start(across, Scheme.defaults()))
                .hasMessageContainingAll("neither negative nor periodic", "strain round the axis");
        assertThatThrownBy(
                        () -> Simulation.start(top().build(), Scheme.defaults().withLattice(Scheme.Lattice.PAPER)))
                .hasMessageContaining("is axisymmetric");
        assertThatThrownBy(() -> atRest(
                        top().load(Load.acceleration(Field.constant(0, 1))).build()))
                .hasMessageContaining("nothing holds it against its load along y");
    }
}
