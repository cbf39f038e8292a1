package org.piola.kernel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.BoxSide;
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
import org.piola.kernel.model.Obstacle;

/** A step that is taken a few rows at a time leaves the same state, sums included, as one that takes each layer whole. */
class TilesTest {
    private static final int STEPS = 24;
    private static final Scheme SCHEME =
            Scheme.defaults().withEdges(Scheme.Edges.SMOOTH).withDamping(0.01);

    /** The axes are periodic by their bits. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4, 5})
    void noTileChangesABit(int periodic) throws IOException {
        Model model = model(periodic);
        byte[] whole = stateAfter(model, Runs.PLAIN);
        for (int rows : new int[] {2, 5}) {
            assertThat(stateAfter(
                            model,
                            Runs.PLAIN
                                    .withTileWidth(rows)
                                    .withThreads(rows == 2 ? 1 : 2)
                                    .withDepth(rows / 2)))
                    .as("with tiles of %d rows", rows)
                    .isEqualTo(whole);
        }
    }

    private static byte[] stateAfter(Model model, Execution execution) throws IOException {
        try (Simulation simulation = Simulation.start(model, SCHEME, execution)) {
            simulation.advance(STEPS);
            assertThat(simulation.sample().energy().orElseThrow().dissipated()).isPositive();
            ByteArrayOutputStream state = new ByteArrayOutputStream();
            simulation.save(state);
            return state.toByteArray();
        }
    }

    /** A hollow block of two materials, one of them lossy, that is dragged against a rough, slanted floor. */
    private static Model model(int periodic) {
        Moduli moduli = Moduli.lame(0.9, 1.1);
        return Model.on(Grid.of(1, 11, 12, 9)
                        .periodicAlong(IntStream.range(0, 3)
                                .filter(axis -> (periodic >> axis & 1) == 1)
                                .toArray()))
                .material(Material.of(Laws.neoHookean(moduli), 1.3).withRelaxation(0.3, 2))
                .material(Material.of(Laws.saintVenantKirchhoff(moduli), 2), Region.where(at -> at.x() + at.z() < 7))
                .hole(Region.where(at -> fromCavity(at) < 2.4))
                .boundary(Boundary.pressure(Field.constant(0.05)).within(Region.where(at -> fromCavity(at) < 3.3)))
                .boundary(Boundary.velocity(Field.constant(0.02, -0.05, 0.01)).onBox(BoxSide.TOP))
                .obstacle(Obstacle.of((x, y, z, time) -> y - 0.02 * time + 0.003 * z)
                        .withFriction(0.3))
                .load(Load.acceleration(Field.constant(0.002, -0.004, 0.001)))
                .build();
    }

    private static double fromCavity(Vector at) {
        return Vector.of(at.x() - 5.2, at.y() - 6.3, at.z() - 4.4).length();
    }
}
