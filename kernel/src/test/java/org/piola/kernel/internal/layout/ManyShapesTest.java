package org.piola.kernel.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Execution;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;

class ManyShapesTest {
    private static final int PITCH = 16;

    private final LongAdder questions = new LongAdder();

    /** Counts each point and each box that it is asked about. */
    private final class Ball implements Region {
        private final Vector centre;
        private final double radius;

        Ball(Vector centre, double radius) {
            this.centre = centre;
            this.radius = radius;
        }

        @Override
        public void select(Points points, boolean[] inside) {
            for (int i = 0; i < points.count(); i++) {
                inside[i] = !avoids(points.get(i), points.get(i));
            }
        }

        @Override
        public boolean avoids(Vector least, Vector most) {
            questions.increment();
            double squares = 0;
            for (int axis = 0; axis < centre.dimensions(); axis++) {
                double gap =
                        Math.max(0, Math.max(least.get(axis) - centre.get(axis), centre.get(axis) - most.get(axis)));
                squares += gap * gap;
            }
            return squares >= radius * radius;
        }
    }

    /** Sixteen times the cells and the shapes would take 256 times the questions, if each were asked about all. */
    @Test
    void theWorkOfASetUpGrowsWithCellsPlusShapes() {
        assertThat(questionsToSetUp(12)).isLessThan(20 * questionsToSetUp(3));
    }

    private long questionsToSetUp(int across) {
        questions.reset();
        Model.Builder plate = Model.on(Grid.of(1, PITCH * across, PITCH * across))
                .material(Material.of(Laws.neoHookean(Moduli.lame(1, 1)), 1));
        for (int hole = 0; hole < across * across; hole++) {
            Vector centre = Vector.of(PITCH * (hole % across + 0.5), PITCH * (Math.floorDiv(hole, across) + 0.5));
            plate.hole(new Ball(centre, 4)).boundary(Boundary.roller().within(new Ball(centre, 5)));
        }
        Setup setup = Setup.of(plate.build(), Execution.automatic().withThreads(1));
        setup.forEachFacet(Scheme.Edges.SMOOTH, facet -> {});
        long asked = questions.sum();
        // The warnings sample a small grid more densely, so only their bound for each cell can be checked.
        questions.reset();
        assertThat(setup.warnings()).isEmpty();
        assertThat(questions.sum()).isLessThan(100 * setup.solidCells());
        return asked;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theIndexFindsWhatTryingEveryRegionFindsInAndOutsideTheBox(int dimensions) {
        SplittableRandom random = new SplittableRandom(dimensions);
        Grid grid = Grid.of(
                        0.5,
                        IntStream.range(0, dimensions)
                                .map(axis -> 60 + 7 * axis)
                                .toArray())
                .withOrigin(Vectors.of(dimensions, axis -> -10));
        List<Region> regions = IntStream.range(0, 60)
                .<Region>mapToObj(i -> new Ball(
                        Vectors.of(dimensions, axis -> random.nextDouble(-15, 30)),
                        i % 7 == 0 ? 25 : random.nextDouble(1, 6)))
                .toList();
        Points points = Points.of(IntStream.range(0, dimensions)
                .mapToObj(axis -> random.doubles(3000, -15, 30).toArray())
                .toArray(double[][]::new));
        List<List<Integer>> expected = new ArrayList<>();
        boolean[] inside = new boolean[points.count()];
        for (int region = 0; region < regions.size(); region++) {
            regions.get(region).select(points, inside);
            for (int point = 0; point < inside.length; point++) {
                if (inside[point]) {
                    expected.add(List.of(region, point));
                }
            }
        }
        List<List<Integer>> found = new ArrayList<>();
        new RegionIndex(grid, regions).visit(points, (region, point) -> found.add(List.of(region, point)));
        assertThat(found).isNotEmpty().isEqualTo(expected);
    }
}
