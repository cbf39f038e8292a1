package org.piola.kernel.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Model;

/**
 * Unions and differences of turned boxes, balls, thin walls, shells and wedges, in up to three materials. They may leave
 * the box, which may be periodic, and some are made of pixels. Cells have a side of 1.
 */
final class RandomBody {
    private final SplittableRandom random;
    private final Grid grid;

    private RandomBody(long seed, int... cells) {
        random = new SplittableRandom(seed);
        grid = Grid.of(1, cells)
                .periodicAlong(IntStream.range(0, cells.length)
                        .filter(axis -> random.nextInt(4) == 0)
                        .toArray());
    }

    /** All the materials have one wave speed, so that each of them is at the limit of the step. */
    static Model.Builder of(long seed, int... cells) {
        RandomBody body = new RandomBody(seed, cells);
        Model.Builder model = Model.on(body.grid);
        double lambda = new double[] {0, 2, 100}[body.random.nextInt(3)];
        int materials = 1 + body.random.nextInt(3);
        for (int index = 0; index < materials; index++) {
            double contrast = new double[] {1, 100, 0.1}[index];
            model.material(
                    Material.of(Laws.neoHookean(Moduli.lame(lambda * contrast, contrast)), contrast),
                    body.region(index, materials));
        }
        return model;
    }

    /** Returns a shape as a picture with hard edges shows it. */
    static Region inPixels(Predicate<Vector> shape, double size) {
        Region pixels = Region.where(at ->
                shape.test(Vectors.of(at.dimensions(), axis -> (Math.floor(at.get(axis) / size) + 0.5) * size)));
        return new Region() {
            @Override
            public void select(Points points, boolean[] inside) {
                pixels.select(points, inside);
            }

            @Override
            public double grain() {
                return size;
            }
        };
    }

    /** A material with no cell is refused, so each keeps one of the first few to itself. */
    private Region region(int index, int materials) {
        Predicate<Vector> shape = piece();
        for (int pieces = random.nextInt(index == 0 ? 6 : 2); pieces > 0; pieces--) {
            shape = random.nextInt(3) == 0 ? shape.and(piece().negate()) : shape.or(piece());
        }
        Predicate<Vector> drawn = shape;
        Predicate<Vector> kept =
                at -> (at.get(0) < materials && at.get(1) < 1) ? (int) at.get(0) == index : drawn.test(at);
        return random.nextInt(5) == 0 ? inPixels(kept, random.nextBoolean() ? 1 : 0.4) : Region.where(kept);
    }

    private Predicate<Vector> piece() {
        int dimensions = grid.dimensions();
        Vector centre = Vectors.of(dimensions, axis -> random.nextDouble(grid.cells(axis)));
        List<Vector> frame = frame();
        double size = random.nextDouble(1, 0.6 * grid.cells(0));
        double thin = random.nextDouble(0.2, 1.2);
        double slope = random.nextDouble(0.05, 1);
        Predicate<Vector> shape = switch (random.nextInt(5)) {
            case 0 -> at -> frame.stream().allMatch(axis -> Math.abs(Vectors.dot(axis, at)) < size);
            case 1 -> at -> at.length() < size;
            case 2 -> at -> Math.abs(Vectors.dot(frame.get(0), at)) < thin;
            case 3 -> at -> Math.abs(at.length() - size) < thin;
            default -> at -> Math.abs(Vectors.dot(frame.get(0), at)) < slope * Vectors.dot(frame.get(1), at);
        };
        return at -> shape.test(Vectors.of(dimensions, axis -> at.get(axis) - centre.get(axis)));
    }

    /** Some frames lie along the grid, and some nearly so. */
    private List<Vector> frame() {
        double spread = new double[] {0, 0.1, 10, 10}[random.nextInt(4)];
        List<Vector> frame = new ArrayList<>();
        while (frame.size() < grid.dimensions()) {
            Vector next = Vectors.of(
                    grid.dimensions(), axis -> (axis == frame.size() ? 1 : 0) + spread * random.nextDouble(-1, 1));
            for (Vector earlier : frame) {
                next = Vectors.sum(next, Vectors.times(earlier, -Vectors.dot(earlier, next)));
            }
            frame.add(Vectors.times(next, 1 / next.length()));
        }
        return frame;
    }
}
