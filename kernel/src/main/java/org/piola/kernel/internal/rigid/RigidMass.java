package org.piola.kernel.internal.rigid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Revolution;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.model.Rigid;

/**
 * The mass of a rigid body, in the user's units, found by sampling its shape.
 *
 * @param whole is empty for an obstacle with no finite size, whose mass then lies at its reference point
 * @param loaded by load: the part of it that lies in that load's region
 */
public record RigidMass(Vector about, double mass, Spread whole, List<Spread> loaded) {
    /** The points that are tried, in a body whose mass matters and in one that needs only its centre. */
    private static final double SAMPLES = 1 << 18;

    private static final double FEW_SAMPLES = 1 << 15;

    /** An obstacle is looked for up to this many times the box's longest side away from it. */
    private static final int FURTHEST = 8;

    /** A box of equal cubes, whose centres are tried. */
    private record Lattice(Vector corner, double side, List<Integer> counts) {
        static Lattice over(Vector corner, IntToDoubleFunction length, double side) {
            return new Lattice(
                    corner,
                    side,
                    IntStream.range(0, corner.dimensions())
                            .mapToObj(axis -> (int) Math.max(1, Math.round(length.applyAsDouble(axis) / side)))
                            .toList());
        }

        void forEachRow(Consumer<Points> visitor) {
            double[] columns =
                    IntStream.range(0, counts.get(0)).mapToDouble(i -> at(0, i)).toArray();
            for (int row = 0; row < counts.get(1) * (counts.size() > 2 ? counts.get(2) : 1); row++) {
                double[][] coordinates = new double[counts.size()][];
                coordinates[0] = columns;
                for (int axis = 1; axis < coordinates.length; axis++) {
                    coordinates[axis] = new double[columns.length];
                    Arrays.fill(coordinates[axis], at(axis, axis == 1 ? row % counts.get(1) : row / counts.get(1)));
                }
                visitor.accept(Points.of(coordinates));
            }
        }

        double at(int axis, double index) {
            return corner.get(axis) + (index + 0.5) * side;
        }
    }

    /** {@code facesOf} gives the centres of a boundary's faces. */
    public static RigidMass of(Parts parts, int part, IntFunction<Points> facesOf) {
        Model model = parts.model();
        Rigid body = parts.motion(part).orElseThrow();
        Spread whole = new Spread(model.grid().origin());
        List<Spread> loaded = model.loads().stream()
                .map(load -> new Spread(model.grid().origin()))
                .toList();
        Sampler sampler = new Sampler(model, whole, loaded);
        Optional<Obstacle> obstacle = parts.obstacle(part);
        if (obstacle.isPresent()) {
            if (body.mass() > 0) {
                sampler.addObstacle(obstacle.get().surface().forOneThread());
            }
        } else if (model.boundaries().get(part).filling().isEmpty()) {
            sampler.add(facesOf.apply(part), i -> true, 0, 1);
        } else {
            sampler.addFilling(part, parts.freeOf(part).length > 0 ? SAMPLES : FEW_SAMPLES);
            if (whole.size() == 0 && body.density() == 0) {
                sampler.add(facesOf.apply(part), i -> true, 0, 1);
            }
        }
        Vector about = parts.about(part).orElseGet(() -> whole.size() > 0 ? whole.centre() : parts.origin());
        if (whole.size() == 0) {
            // A mass with no shape lies at one point, which may be on an axis.
            new Sampler(model, new Spread(about), loaded).addWeighted(Points.of(about), i -> true, 0, i -> 1);
        }
        return new RigidMass(about, body.mass() + body.density() * whole.size(), whole, loaded);
    }

    /** Returns points of equal mass that have its inertia. */
    public List<Vector> points() {
        return whole.size() > 0 ? whole.points() : List.of(about);
    }

    /** Returns the mass that a load acts on. */
    public double massUnder(int load) {
        return mass * loaded.get(load).size() / (whole.size() > 0 ? whole.size() : 1);
    }

    private record Sampler(Model model, Spread whole, List<Spread> loaded) {
        void add(Points points, IntPredicate isInside, double side, double weight) {
            Revolution revolution = Revolution.of(model);
            addWeighted(points, isInside, side, i -> weight * revolution.girthAt(points.coordinates(0)[i]));
        }

        void addWeighted(Points points, IntPredicate isInside, double side, IntToDoubleFunction weights) {
            int[] inside = IntStream.range(0, points.count())
                    .filter(isInside)
                    .filter(i -> weights.applyAsDouble(i) > 0)
                    .toArray();
            Arrays.stream(inside).forEach(i -> whole.add(points, i, side, weights.applyAsDouble(i)));
            boolean[] isLoaded = new boolean[points.count()];
            for (int load = 0; load < loaded.size() && inside.length > 0; load++) {
                if (model.loads().get(load).position().isEmpty()) {
                    model.loads().get(load).region().select(points, isLoaded);
                    Spread spread = loaded.get(load);
                    Arrays.stream(inside)
                            .filter(i -> isLoaded[i])
                            .forEach(i -> spread.add(points, i, side, weights.applyAsDouble(i)));
                }
            }
        }

        /** The cubes divide the cells, or are made of them, so that a body along the grid is measured exactly. */
        void addFilling(int boundary, double samples) {
            Grid grid = model.grid();
            double perCell = StrictMath.pow(samples / (double) grid.cellCount(), 1.0 / grid.dimensions());
            double side = grid.spacing() / (perCell > 0.25 ? Math.ceil(perCell) : 4 / Math.ceil(1 / perCell));
            Lattice.over(grid.origin(), axis -> grid.cells(axis) * grid.spacing(), side)
                    .forEachRow(row -> {
                        int[] labels = CellMap.label(model, row, new BitSet());
                        add(
                                row,
                                i -> labels[i] == CellMap.labelOf(boundary),
                                side,
                                StrictMath.pow(side, grid.dimensions()));
                    });
        }

        /** It looks in ever larger boxes, until one holds some of the obstacle and none of that at its sides. */
        void addObstacle(SpaceFunction surface) {
            Grid grid = model.grid();
            int size = grid.dimensions();
            double longest = grid.spacing()
                    * IntStream.range(0, size).map(grid::cells).max().orElseThrow();
            for (double half = longest; half <= FURTHEST * longest; half *= 2) {
                double reach = half;
                Lattice wide = Lattice.over(
                        Vectors.of(size, axis -> grid.coordinate(axis, (grid.cells(axis) - 1) / 2.0) - reach),
                        axis -> 2 * reach,
                        2 * reach / StrictMath.pow(SAMPLES, 1.0 / size));
                List<DoubleSummaryStatistics> found = extents(wide, surface);
                if (IntStream.range(0, size)
                        .allMatch(axis -> found.get(axis).getCount() > 0
                                && found.get(axis).getMin() > wide.at(axis, 0)
                                && found.get(axis).getMax() < wide.at(axis, wide.counts.get(axis) - 1.0))) {
                    addWithin(found, 2 * wide.side, surface);
                    return;
                }
            }
        }

        private void addWithin(List<DoubleSummaryStatistics> found, double margin, SpaceFunction surface) {
            int size = found.size();
            IntToDoubleFunction length =
                    axis -> found.get(axis).getMax() - found.get(axis).getMin() + 2 * margin;
            double side = StrictMath.pow(
                    IntStream.range(0, size).mapToDouble(length).reduce(1, (a, b) -> a * b) / SAMPLES, 1.0 / size);
            Lattice.over(Vectors.of(size, axis -> found.get(axis).getMin() - margin), length, side)
                    .forEachRow(row -> add(row, i -> isIn(surface, row, i), side, 1));
        }

        private static List<DoubleSummaryStatistics> extents(Lattice lattice, SpaceFunction surface) {
            List<DoubleSummaryStatistics> found = Stream.generate(DoubleSummaryStatistics::new)
                    .limit(lattice.counts.size())
                    .toList();
            lattice.forEachRow(row -> IntStream.range(0, row.count())
                    .filter(i -> isIn(surface, row, i))
                    .forEach(i -> IntStream.range(0, found.size())
                            .forEach(axis -> found.get(axis).accept(row.coordinates(axis)[i]))));
            return found;
        }

        private static boolean isIn(SpaceFunction surface, Points row, int i) {
            double z = row.dimensions() > 2 ? row.coordinates(2)[i] : 0;
            return surface.at(row.coordinates(0)[i], row.coordinates(1)[i], z, 0) < 0;
        }
    }
}
