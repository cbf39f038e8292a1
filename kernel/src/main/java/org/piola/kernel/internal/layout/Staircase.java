package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;

/** The exposed faces of a layout of whole cells, by place. They decide which stretch of the edge a boundary has. */
public final class Staircase {
    /** In cells: how far from a roller's face the others that it is compared with may be. */
    private static final int VOTING_REACH = 4;

    /** Normals that are nearer than 30 degrees belong to one stretch of edge. */
    private static final double ALIKE = Math.sqrt(0.75);

    /** In cells. A region that picks an edge reaches about a cell round each corner of it. */
    private static final double STRAY_LENGTH = 2;

    private final Layout layout;

    /** A face, and its centre as seen from some place. */
    record Step(RowPlan.Face face, Place centre, boolean onBox) {}

    /** The boundaries that have a face on a slanted edge. */
    private final Set<Integer> slanted;

    public Staircase(Layout layout) {
        this.layout = layout;
        slanted = layout.rows().stream()
                .flatMap(row -> row.faces().stream())
                .filter(face -> face.slant().isPresent())
                .map(RowPlan.Face::boundary)
                .collect(Collectors.toSet());
    }

    /** Returns the faces of the nodes up to some cells from one. */
    List<Step> near(Place node, int reach) {
        RowOrder order = layout.order();
        List<Step> steps = new ArrayList<>();
        for (Place level : order.rowsAround(node, reach)) {
            int row = order.row(level);
            List<RowPlan.Face> faces = layout.row(row).faces();
            for (int shift = -reach; shift <= reach && !faces.isEmpty(); shift++) {
                int x = order.wrap(order.along(), order.column(node) + shift);
                for (int i = firstFrom(faces, x);
                        i < faces.size() && faces.get(i).x() == x;
                        i++) {
                    RowPlan.Face face = faces.get(i);
                    Place centre = level.moved(order.along(), shift).moved(face.direction(), 0.5);
                    steps.add(new Step(face, centre, layout.cells().isOnBox(face, row)));
                }
            }
        }
        return steps;
    }

    private static int firstFrom(List<RowPlan.Face> faces, int x) {
        return Bisection.first(faces.size(), i -> faces.get(i).x() >= x);
    }

    /**
     * Returns the nearest of some faces that looks the same way as a piece of the true edge. One in a side of the box
     * counts only if the body stops short of it.
     */
    Optional<RowPlan.Face> standingFor(Cut.Piece piece, List<Step> steps) {
        double least = 0.3 * piece.area().length();
        return steps.stream()
                .filter(step -> step.face().direction().dot(piece.area()) > least)
                .filter(step -> !step.onBox() || !isReached(step))
                .min(Comparator.<Step>comparingLong(
                                step -> Math.round(1e6 * step.centre().distanceTo(piece.centre())))
                        .thenComparingInt(step -> -step.face().boundary()))
                .map(Step::face);
    }

    /**
     * Returns the normal along which a roller's face is held. A face that its region has caught round a corner would
     * grip the body, so it takes the normal of the edge that was meant.
     */
    public Optional<Vector> rollerSlant(RowPlan.Face face, int row) {
        if (!slanted.contains(face.boundary())) {
            return face.slant();
        }
        // In space a stray strip runs along the whole corner.
        double stray = STRAY_LENGTH * (layout.dimensions() == 2 ? 1 : 2 * VOTING_REACH + 1);
        List<RowPlan.Face> fellows = near(layout.order().place(face.x(), row), VOTING_REACH).stream()
                .map(Step::face)
                .filter(other -> other.boundary() == face.boundary())
                .toList();
        if (fellows.stream().allMatch(other -> other.slant().isEmpty()) || lengthAlike(face, fellows) >= stray) {
            return face.slant();
        }
        return fellows.stream()
                .filter(other -> lengthAlike(other, fellows) >= stray)
                .min(Comparator.comparingDouble(other -> -lengthAlike(other, fellows)))
                .map(other -> Optional.of(other.normal()))
                .orElse(face.slant());
    }

    private boolean isReached(Step step) {
        Vector inside = layout.nodes().position(step.centre().moved(step.face().direction(), -1e-3));
        return CellMap.paint(layout.model(), Points.of(inside), new BitSet())[0] != CellMap.EMPTY;
    }

    private static double lengthAlike(RowPlan.Face face, List<RowPlan.Face> others) {
        return others.stream()
                .filter(other -> Vectors.dot(face.normal(), other.normal()) > ALIKE)
                .mapToDouble(other -> other.direction().dot(other.normal()))
                .sum();
    }
}
