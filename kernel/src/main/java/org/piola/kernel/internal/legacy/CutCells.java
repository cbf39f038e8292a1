package org.piola.kernel.internal.legacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Bisection;
import org.piola.kernel.internal.layout.CellMap;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.RowOrder;
import org.piola.kernel.internal.layout.RowPlan;
import org.piola.kernel.internal.layout.TrueNormals;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.parallel.Crew;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;

/**
 * Chooses the cut cells just as release 0.2.0 did, since its rows hold them and do not say where. So this must never change.
 * A cell stayed whole or empty if it lay on a held edge, or if a fill could not stand for its shape.
 */
final class CutCells {
    /** A cell with less solid than this is empty, and one with less void is whole. */
    private static final double LEAST_FILL = 1e-3;

    /** A cell whose centre is solid shows in the fields, so it may not be nearly empty. */
    private static final double LEAST_SHOWN_FILL = 0.1;

    /** The pieces of one cell must face so nearly one way: the sides of a corner of 60 degrees just do. */
    private static final double LEAST_AGREEMENT = 0.5;

    private final Layout stairs;
    private final List<Direction> directions;
    private final boolean grainy;

    /** An exposed face of the staircase, and its centre as seen from some place. */
    private record Step(RowPlan.Face face, Place centre, boolean onBox) {}

    private CutCells(Layout stairs) {
        this.stairs = stairs;
        directions = Direction.all(stairs.dimensions());
        grainy = TrueNormals.grain(stairs.model()) > 0;
    }

    static Map<Place, Cut> of(Layout stairs, Crew crew) {
        CutCells finder = new CutCells(stairs);
        Map<Place, Cut> found = new HashMap<>();
        stairs.mapRows(crew, () -> finder::inRow).forEach(found::putAll);
        found.keySet()
                .removeAll(found.keySet().stream()
                        .filter(node -> finder.facesAGap(node, found))
                        .collect(Collectors.toSet()));
        Map<Place, Cut> closed = new HashMap<>();
        found.forEach((node, cut) -> closed.put(node, finder.closed(node, cut, found)));
        return closed;
    }

    private Map<Place, Cut> inRow(int row) {
        Map<Place, Cut> cuts = new HashMap<>();
        CutTracer tracer = new CutTracer(stairs.model(), stairs.order());
        tracer.trace(row, columnsNearEdges(row)).forEach((x, traced) -> {
            Place node = stairs.order().place(x, row);
            int shown = stairs.cells().at(node);
            if (isPartial(traced.fill(), shown != CellMap.EMPTY)) {
                List<Step> steps = stepsNear(node);
                Cut cut = new Cut(
                        shown == CellMap.EMPTY ? traced.material() : shown,
                        traced.fill(),
                        traced.openings(),
                        traced.pieces().stream()
                                .map(piece -> named(piece, steps))
                                .toList());
                if (isSimple(cut) && !isHeld(node, cut, steps) && (shown != CellMap.EMPTY || hasValues(node))) {
                    cuts.put(node, cut.withJoined(cut.pieces()));
                }
            }
        });
        return cuts;
    }

    private int[] columnsNearEdges(int row) {
        RowOrder order = stairs.order();
        return rowsAround(order.place(0, row), 1)
                .flatMap(start -> stairs.row(order.row(start)).faces().stream())
                .flatMapToInt(face -> IntStream.rangeClosed(face.x() - 1, face.x() + 1))
                .map(x -> (int) stairs.nodes().wrap(order.along(), x))
                .filter(x -> x >= 0 && x < order.width())
                .distinct()
                .toArray();
    }

    /** Returns the places level with a node in those rows of the grid that are up to some cells from its own. */
    private Stream<Place> rowsAround(Place node, int reach) {
        int along = stairs.order().along();
        Place corner = node.with(axis -> node.get(axis) - (axis == along ? 0 : reach));
        return Place.box(corner, axis -> axis == along ? 1 : 2 * reach + 1).stream()
                .filter(place -> stairs.order().row(place) >= 0);
    }

    /** Returns the faces of the nodes up to two cells from one. */
    private List<Step> stepsNear(Place node) {
        RowOrder order = stairs.order();
        List<Step> steps = new ArrayList<>();
        rowsAround(node, 2).forEach(level -> {
            List<RowPlan.Face> faces = stairs.row(order.row(level)).faces();
            for (int shift = -2; shift <= 2; shift++) {
                Place cell = level.moved(order.along(), shift);
                int x = order.column(stairs.nodes().wrap(cell));
                int first = Bisection.first(faces.size(), i -> faces.get(i).x() >= x);
                for (int i = first; i < faces.size() && faces.get(i).x() == x; i++) {
                    Direction side = faces.get(i).direction();
                    steps.add(new Step(
                            faces.get(i), cell.moved(side, 0.5), !stairs.cells().isInGrid(cell.moved(side, 1))));
                }
            }
        });
        return steps;
    }

    /** Returns the nearest face that looks the same way as a piece. One in a side of the box counts only if the body stops short of it. */
    private Optional<RowPlan.Face> standingFor(Cut.Piece piece, List<Step> steps) {
        double least = 0.3 * piece.area().length();
        return steps.stream()
                .filter(step -> step.face().direction().dot(piece.area()) > least)
                .filter(step -> !step.onBox() || !isReached(step))
                .min(Comparator.<Step>comparingLong(
                                step -> Math.round(1e6 * step.centre().distanceTo(piece.centre())))
                        .thenComparingInt(step -> -step.face().boundary()))
                .map(Step::face);
    }

    private boolean isReached(Step step) {
        Vector inside = stairs.nodes().position(step.centre().moved(step.face().direction(), -1e-3));
        return CellMap.paint(stairs.model(), Points.of(inside), new BitSet())[0] != CellMap.EMPTY;
    }

    /** The edges of pixels are longer than the outline that they stand for. */
    private Cut.Piece named(Cut.Piece piece, List<Step> steps) {
        return standingFor(piece, steps)
                .map(face -> new Cut.Piece(
                        piece.centre(),
                        piece.area(),
                        grainy ? Math.abs(Vectors.dot(piece.area(), face.normal())) : piece.length(),
                        face.boundary()))
                .orElse(piece);
    }

    private static boolean isPartial(double fill, boolean isShown) {
        return fill >= (isShown ? LEAST_SHOWN_FILL : LEAST_FILL) && fill <= 1 - LEAST_FILL;
    }

    private static boolean isSimple(Cut cut) {
        return cut.area().length()
                >= LEAST_AGREEMENT
                        * cut.pieces().stream()
                                .mapToDouble(piece -> piece.area().length())
                                .sum();
    }

    private boolean isHeld(Place node, Cut cut, List<Step> steps) {
        return Stream.concat(
                        cut.pieces().stream().map(Cut.Piece::boundary),
                        steps.stream()
                                .filter(step -> !step.onBox() && step.centre().distanceTo(node) == 0.5)
                                .map(step -> step.face().boundary()))
                .anyMatch(boundary -> !stairs.isLoose(boundary));
    }

    /** A node outside the body may lie where the user's fields are not defined. */
    private boolean hasValues(Place node) {
        Model model = stairs.model();
        Points point = Points.of(stairs.nodes().position(node));
        double[][] value = new double[stairs.dimensions()][1];
        return Stream.concat(
                        Stream.of(model.initialDisplacement(), model.initialVelocity()),
                        model.loads().stream()
                                .filter(load -> load.position().isEmpty())
                                .map(Load::value))
                .filter(field -> !field.isUniform())
                .allMatch(field -> {
                    field.at(point).sample(0, 0, 1, value);
                    return Arrays.stream(value).allMatch(component -> Double.isFinite(component[0]));
                });
    }

    /** Returns whether the cell would be bonded to another across a face that is void. */
    private boolean facesAGap(Place node, Map<Place, Cut> cuts) {
        Cut cut = Objects.requireNonNull(cuts.get(node));
        return directions.stream()
                .anyMatch(direction -> cut.opening(direction) < LEAST_FILL && isSolid(node.moved(direction, 1), cuts));
    }

    /** What is open of a face with nothing beyond it is a piece of the edge too. The sides of the box keep their faces. */
    private Cut closed(Place node, Cut cut, Map<Place, Cut> cuts) {
        List<Cut.Piece> pieces = new ArrayList<>(cut.pieces());
        for (Direction direction : directions) {
            Place beyond = node.moved(direction, 1);
            if (cut.opening(direction) > 0 && stairs.cells().isInGrid(beyond) && !isSolid(beyond, cuts)) {
                Vector area = Vectors.times(direction.vector(), cut.opening(direction));
                pieces.add(named(
                        new Cut.Piece(node.moved(direction, 0.5), area, area.length(), RowPlan.UNNAMED),
                        stepsNear(node)));
            }
        }
        return cut.withJoined(pieces);
    }

    private boolean isSolid(Place node, Map<Place, Cut> cuts) {
        return stairs.cells().at(node) != CellMap.EMPTY
                || cuts.containsKey(stairs.nodes().wrap(node));
    }
}
