package org.piola.kernel.internal.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.ModelException.Part;
import org.piola.kernel.model.ModelException.Problem;

/** Finds the places where the cells are too coarse for the shape. It looks only along the outlines of materials. */
public final class WeakSpots {
    private static final int LEAST_THICKNESS = 4;

    private final Layout layout;
    private final CellMap cells;

    /** By direction: the cells of a ball of the least thickness, from its corner, in the grid's frame. */
    private final List<List<Place>> balls;

    /** The corners that a ball is tried from, in the frame of an {@link Edge}. */
    private final List<Place> corners;

    /** A face on the outline of a material. Its frame has an axis along its normal, and then the grid's other axes. */
    private record Edge(Place node, Direction direction, int material) {
        Place offset(IntToDoubleFunction inFrame) {
            return node.with(axis -> node.get(axis)
                    + (axis == direction.axis()
                            ? direction.sign() * inFrame.applyAsDouble(0)
                            : inFrame.applyAsDouble(axis < direction.axis() ? axis + 1 : axis)));
        }

        /** Returns the place some cells out from the node, and some along a later axis of the frame. */
        Place offset(double out, int tangent, double across) {
            return offset(axis -> axis == 0 ? out : axis == tangent ? across : 0);
        }
    }

    private WeakSpots(Layout layout) {
        this.layout = layout;
        cells = layout.cells();
        int dimensions = layout.dimensions();
        List<Place> ball = Place.box(Place.of(dimensions, axis -> 0), axis -> LEAST_THICKNESS).stream()
                .filter(cell -> IntStream.range(0, dimensions)
                                .filter(axis -> cell.get(axis) % (LEAST_THICKNESS - 1) == 0)
                                .count()
                        < 2)
                .toList();
        balls = Direction.all(dimensions).stream()
                .map(direction -> new Edge(Place.of(dimensions, axis -> 0), direction, 0))
                .map(edge -> ball.stream().map(cell -> edge.offset(cell::get)).toList())
                .toList();
        Place likeliest = Place.of(dimensions, axis -> axis == 0 ? 1 - LEAST_THICKNESS : -1.5);
        corners = Place.box(Place.of(dimensions, axis -> -5), axis -> axis == 0 ? 5 : 8).stream()
                .sorted(Comparator.comparingDouble(likeliest::distanceTo))
                .toList();
    }

    /** By material: its first thin part, and its first touch at a corner. */
    public record Found(Map<Integer, Problem> thin, Map<Integer, Problem> touching) implements Serializable {}

    /** Returns at most two warnings for each material, from what some bands have found, in their order. */
    public static List<Problem> firstOf(List<Found> bands) {
        Found first = merged(bands);
        return Stream.concat(first.thin.values().stream(), first.touching.values().stream())
                .toList();
    }

    private static Found merged(List<Found> parts) {
        Found first = new Found(new TreeMap<>(), new TreeMap<>());
        for (Found part : parts) {
            part.thin.forEach(first.thin::putIfAbsent);
            part.touching.forEach(first.touching::putIfAbsent);
        }
        return first;
    }

    public static Found inBand(Layout layout, Crew crew) {
        WeakSpots spots = new WeakSpots(layout);
        List<RowPlan> rows = layout.ownRows();
        long shares = crew.size();
        return merged(crew.map(
                crew.size(),
                () -> share -> spots.inRows(rows.subList(
                        (int) (rows.size() * (long) share / shares), (int) (rows.size() * (share + 1L) / shares)))));
    }

    private Found inRows(List<RowPlan> rows) {
        Map<Integer, Problem> thin = new TreeMap<>();
        Map<Integer, Problem> touching = new TreeMap<>();
        for (RowPlan row : rows) {
            for (Edge edge : outline(row)) {
                if (!thin.containsKey(edge.material()) && (isNeck(edge) || !isNearBulk(edge))) {
                    thin.put(edge.material(), thinPart(edge));
                }
                for (int tangent = 1; tangent < layout.dimensions(); tangent++) {
                    if (!touching.containsKey(edge.material()) && touchesAtCorner(edge, tangent)) {
                        touching.put(edge.material(), cornerTouch(edge, tangent));
                    }
                }
            }
        }
        return new Found(thin, touching);
    }

    private List<Edge> outline(RowPlan row) {
        List<Edge> edges = new ArrayList<>();
        row.faces()
                .forEach(face -> edges.add(
                        new Edge(layout.order().place(face.x(), row.index()), face.direction(), face.material())));
        for (RowPlan.Bond bond : Stream.concat(row.bondsAcross().stream(), row.bondsAlong().stream())
                .toList()) {
            Edge near = new Edge(layout.order().place(bond.x(), row.index()), bond.direction(), bond.material());
            Place beyond = cells.wrap(near.node().moved(bond.direction(), 1));
            edges.addAll(List.of(near, new Edge(beyond, bond.direction().opposite(), bond.materialBeyond())));
        }
        return edges;
    }

    /** Returns whether the material is thin here, but goes on to both sides. The tip of a corner does not. */
    private boolean isNeck(Edge edge) {
        boolean isThin = false;
        for (int depth = 1; depth < LEAST_THICKNESS; depth++) {
            isThin |= at(edge, -depth, 1, 0) != edge.material();
        }
        return isThin
                && IntStream.range(1, layout.dimensions())
                        .allMatch(tangent -> IntStream.of(-2, -1, 1, 2)
                                .allMatch(across -> at(edge, 0, tangent, across) == edge.material()));
    }

    /** Returns whether a ball of the least thickness fits in the material within a cell or two of the face. */
    private boolean isNearBulk(Edge edge) {
        return corners.stream().anyMatch(corner -> holdsBall(edge, corner));
    }

    private boolean holdsBall(Edge edge, Place corner) {
        Place from = edge.offset(corner::get);
        for (Place cell : balls.get(edge.direction().index())) {
            if (cells.at(from.plus(cell)) != edge.material()) {
                return false;
            }
        }
        return true;
    }

    /** In space, two cells that share only a line are still joined if a way leads round either end of it. */
    private boolean touchesAtCorner(Edge edge, int tangent) {
        return at(edge, 1, tangent, 0) == CellMap.EMPTY
                && at(edge, 0, tangent, 1) == CellMap.EMPTY
                && at(edge, 1, tangent, 1) != CellMap.EMPTY
                && IntStream.of(-1, 1).noneMatch(end -> layout.dimensions() > 2 && isBridged(edge, tangent, end));
    }

    private boolean isBridged(Edge edge, int tangent, int end) {
        return IntStream.of(0, 1)
                .anyMatch(out -> cells.at(edge.offset(axis -> axis == 0 ? out : axis == tangent ? 1 - out : end))
                        != CellMap.EMPTY);
    }

    private int at(Edge edge, int out, int tangent, int across) {
        return cells.at(edge.offset(out, tangent, across));
    }

    private Problem thinPart(Edge edge) {
        return new Problem(
                Part.MATERIAL,
                edge.material(),
                "is under " + LEAST_THICKNESS + " cells thick at "
                        + Phrases.place(layout.nodes().position(edge.node()))
                        + ", so its stiffness there is unreliable",
                "use smaller cells");
    }

    private Problem cornerTouch(Edge edge, int tangent) {
        Vector corner = layout.nodes().position(edge.offset(0.5, tangent, 0.5));
        return new Problem(
                Part.MATERIAL,
                edge.material(),
                "touches another piece only at the corner " + Phrases.place(corner) + ", which carries no force",
                "widen the joint, or use smaller cells");
    }
}
