package org.piola.kernel.internal.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.model.Boundary;

/**
 * Plans the surface that pressures act on. Each of its corners is displaced by a weighted sum of faces' displacements, and
 * a force on the corner goes back to those faces with the same weights. Safe for any thread.
 */
public final class Pressures {
    private final Planner planner;
    private final RowOrder order;
    private final Map<Integer, Level> levels = new ConcurrentHashMap<>();

    /** A face, by the cell whose slot holds it, with its layer counted from that of a {@link Level}. */
    private record Address(int layer, int slot, int axis) {}

    /** The points that lie between a layer and the one below it: corners, and the centres of the faces in that layer's slots. */
    private record Level(Map<Place, Integer> numbers, Map<Integer, List<Tie>> tiesByLayer) {}

    /** The same points while their weights are being added up. */
    private record Draft(Map<Place, Integer> numbers, List<Map<Address, Double>> weights) {}

    /** A face's part in a point of a level. */
    public record Tie(int point, int slot, int axis, double weight) {}

    /**
     * A face under pressure. Its points are its corners, in order, and then its centre.
     *
     * @param points the number of each in its level
     * @param above a bit for each that lies in the level above the cell
     * @param offsets by point and axis, from the centre
     */
    @SuppressWarnings("ArrayRecordComponent") // The hot loop reads them, and facets are never compared.
    public record Facet(int boundary, Place centre, int[] points, int above, double[] offsets) {}

    public Pressures(Planner planner) {
        this.planner = planner;
        order = planner.layout.order();
    }

    public int points(int level) {
        return level(level).numbers.size();
    }

    /** Returns the ties of a level's points to the faces in the slots of a layer, which is that level's or next to it. */
    public List<Tie> ties(int level, int layer) {
        return level(level).tiesByLayer.getOrDefault(layer - level, List.of());
    }

    /** Returns the pressed faces of a layer's cells. */
    public List<Facet> facets(int layer) {
        List<Facet> facets = new ArrayList<>();
        forEachPressed(layer, (cell, face) -> facets.add(facet(cell, face, layer)));
        return facets;
    }

    private Facet facet(Place cell, RowPlan.Face face, int layer) {
        Direction side = face.direction();
        CellShape shape = planner.fit.shape(cell);
        int[] ring = CellShape.ring(side);
        int size = order.dimensions();
        int[] points = new int[ring.length + 1];
        double[] offsets = new double[points.length * size];
        int above = 0;
        for (int k = 0; k < points.length; k++) {
            Place point = k < ring.length ? cell.diagonal(ring[k]) : cell.moved(side, 0.5);
            above |= (levelOf(point) - layer) << k;
            points[k] = Objects.requireNonNull(level(levelOf(point)).numbers.get(key(point)));
        }
        for (int k = 0; k < ring.length; k++) {
            int corner = ring[k];
            IntToDoubleFunction offset = axis -> shape.corner(corner, axis) - shape.centre(side.index(), axis);
            for (int axis = 0; axis < size; axis++) {
                offsets[k * size + axis] = offset.applyAsDouble(axis) + planner.solid.unstored(axis, offset);
            }
        }
        Place home = planner.layout.nodes().wrap(cell);
        Place centre = home.with(axis -> home.get(axis) + shape.centre(side.index(), axis));
        return new Facet(face.boundary(), centre, points, above, offsets);
    }

    private Level level(int index) {
        return levels.computeIfAbsent(index, this::find);
    }

    /** A corner is displaced by the mean, weighted by area, of {@code u + H (corner - x)} over its pressed faces. */
    private Level find(int index) {
        Draft level = new Draft(new HashMap<>(), new ArrayList<>());
        for (int layer = index - 1; layer <= index; layer++) {
            forEachPressed(layer, (cell, face) -> {
                Direction side = face.direction();
                CellShape shape = planner.fit.shape(cell);
                if (levelOf(cell.moved(side, 0.5)) == index) {
                    weightsOf(level, cell.moved(side, 0.5)).put(address(cell, side, index), 1.0);
                }
                // A face that has shrunk to nothing must still hold its corners.
                double area = shape.area(side.index()).length() + 1e-9;
                List<Direction> sides = Direction.all(order.dimensions());
                List<Address> addresses =
                        sides.stream().map(other -> address(cell, other, index)).toList();
                for (int corner : CellShape.ring(side)) {
                    Place point = cell.diagonal(corner);
                    if (levelOf(point) == index) {
                        Map<Address, Double> weights = weightsOf(level, point);
                        for (int other = 0; other < sides.size(); other++) {
                            weights.merge(addresses.get(other), area * weight(shape, side, corner, other), Double::sum);
                        }
                    }
                }
            });
        }
        Map<Integer, List<Tie>> ties = new HashMap<>();
        for (int point = 0; point < level.weights.size(); point++) {
            Map<Address, Double> weights = level.weights.get(point);
            double total =
                    weights.values().stream().mapToDouble(Double::doubleValue).sum();
            for (Map.Entry<Address, Double> entry : weights.entrySet()) {
                Address face = entry.getKey();
                if (entry.getValue() != 0) {
                    ties.computeIfAbsent(face.layer, fresh -> new ArrayList<>())
                            .add(new Tie(point, face.slot, face.axis, entry.getValue() / total));
                }
            }
        }
        return new Level(level.numbers, ties);
    }

    /** Returns the part of any face of a cell in what one of them makes of a corner's displacement. */
    private double weight(CellShape shape, Direction side, int corner, int other) {
        double weight = other == side.index() ? 1 : 0;
        for (int axis = 0; axis < order.dimensions(); axis++) {
            weight += shape.slope(other, axis) * (shape.corner(corner, axis) - shape.centre(side.index(), axis));
        }
        return weight;
    }

    private Map<Address, Double> weightsOf(Draft level, Place point) {
        return level.weights.get(level.numbers.computeIfAbsent(key(point), fresh -> {
            level.weights.add(new LinkedHashMap<>());
            return level.weights.size() - 1;
        }));
    }

    private Place key(Place point) {
        return planner.layout.nodes().wrap(point);
    }

    private int levelOf(Place point) {
        return (int) Math.ceil(point.get(order.through()));
    }

    private Address address(Place cell, Direction side, int level) {
        Place holder = Planner.holder(cell, side);
        return new Address((int) holder.get(order.through()) - level, planner.slotOf(holder), side.axis());
    }

    private void forEachPressed(int layer, BiConsumer<Place, RowPlan.Face> visitor) {
        planner.forEachFace(layer, (cell, face) -> {
            if (planner.layout.typeOf(face.boundary()) == Boundary.Type.PRESSURE) {
                visitor.accept(cell, face);
            }
        });
    }
}
