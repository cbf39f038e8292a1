package org.piola.tools.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;

/** Shapes in a unit box, of which 20 nodes across are drawn, however many there are. */
class DrawnCornersTest {
    private static final int DRAWN = 20;
    private static final double CELL = 1.0 / DRAWN;
    private static final Material MATERIAL = Material.of(Laws.neoHookean(Moduli.lame(0.9, 1.1)), 1);

    /** The bound is the height of a tangent plane above the ball, one cell from where they touch. */
    @ParameterizedTest
    @ValueSource(ints = {DRAWN, 70})
    void theCornersOfABallLieOnIt(int cells) {
        assertThat(borderCorners(body(cells, DrawnCornersTest::depthInBall)))
                .hasSizeGreaterThan(1000)
                .allMatch(corner -> Math.abs(depthInBall(corner)) < CELL * CELL / (2 * 0.41));
    }

    @Test
    void whereEveryNodeIsDrawnTheyAreTheSolversOwnRoundAnInsertToo() {
        Model model = Model.on(grid(DRAWN))
                .material(MATERIAL)
                .material(MATERIAL, Region.where(at -> depthInBall(at) > 0))
                .build();
        Set<Vector> solved = new HashSet<>();
        Setup.of(model, Execution.automatic())
                .forEachFacet(
                        Scheme.Edges.SMOOTH,
                        facet -> IntStream.range(0, facet.corners()).forEach(k -> solved.add(facet.corner(k))));
        assertThat(solved).as("the box's and the ball's").hasSizeGreaterThan(6 * DRAWN * DRAWN + 1000);
        assertThat(Set.copyOf(borderCorners(model))).isEqualTo(solved);
    }

    /** It runs out of the grid at the back. */
    @ParameterizedTest
    @ValueSource(ints = {DRAWN, 70})
    void aBoxThatIsOffTheGridKeepsItsCorners(int cells) {
        List<Vector> corners = borderCorners(body(
                cells,
                at -> Math.min(
                        Math.min(0.313 - Math.abs(at.x() - 0.5), 0.237 - Math.abs(at.y() - 0.4)), 0.71 - at.z())));
        for (int bits = 0; bits < 8; bits++) {
            Vector exact =
                    Vector.of(bits % 2 == 0 ? 0.187 : 0.813, bits / 2 % 2 == 0 ? 0.163 : 0.637, bits < 4 ? 0 : 0.71);
            assertThat(corners.stream()
                            .mapToDouble(corner -> distance(corner, exact))
                            .min()
                            .orElseThrow())
                    .as("%s", exact)
                    .isLessThan(0.01 * CELL);
        }
    }

    private static Grid grid(int cells) {
        return Grid.of(1.0 / cells, cells, cells, cells);
    }

    private static Model body(int cells, ToDoubleFunction<Vector> depth) {
        return Model.on(grid(cells))
                .material(MATERIAL, Region.where(at -> depth.applyAsDouble(at) > 0))
                .build();
    }

    /** Those that lie among unlike nodes. */
    private static List<Vector> borderCorners(Model model) {
        Setup setup = Setup.of(model, Execution.automatic());
        DrawnNodes nodes = new DrawnNodes(model.grid(), DRAWN * DRAWN * DRAWN, setup::materialAt);
        DrawnCorners drawn = DrawnCorners.of(nodes, setup, Scheme.Edges.SMOOTH);
        List<Vector> corners = new ArrayList<>();
        for (int z = 0; z <= nodes.count(2); z++) {
            for (int y = 0; y <= nodes.count(1); y++) {
                for (int x = 0; x <= nodes.count(0); x++) {
                    int[] corner = {x, y, z};
                    long kinds = IntStream.range(0, 8)
                            .map(bits -> nodes.material(
                                    corner[0] - bits % 2, corner[1] - bits / 2 % 2, corner[2] - bits / 4))
                            .distinct()
                            .count();
                    if (kinds > 1) {
                        corners.add(Vector.of(IntStream.range(0, 3)
                                .mapToDouble(axis -> drawn.coordinate(axis, corner))
                                .toArray()));
                    }
                }
            }
        }
        return corners;
    }

    private static double distance(Vector from, Vector to) {
        return Vector.of(to.x() - from.x(), to.y() - from.y(), to.z() - from.z())
                .length();
    }

    private static double depthInBall(Vector at) {
        return 0.41 - distance(at, Vector.of(0.5, 0.48, 0.53));
    }
}
