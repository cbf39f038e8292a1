package org.piola.kernel.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.piola.kernel.geometry.Vector;

/** The exposed faces of a layout of whole cells, by place. They decide which stretch of the edge a roller has. */
public final class Staircase {
    /** In cells: how far from a roller's face the others that it is compared with may be. */
    private static final int VOTING_REACH = 4;

    /** Normals that are nearer than 30 degrees belong to one stretch of edge. */
    private static final double ALIKE = Math.sqrt(0.75);

    /** In cells. A region that picks an edge reaches about a cell round each corner of it. */
    private static final double STRAY_LENGTH = 2;

    private final Layout layout;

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
    private List<RowPlan.Face> near(Place node, int reach) {
        RowOrder order = layout.order();
        List<RowPlan.Face> steps = new ArrayList<>();
        for (Place level : order.rowsAround(node, reach)) {
            List<RowPlan.Face> faces = layout.row(order.row(level)).faces();
            for (int shift = -reach; shift <= reach && !faces.isEmpty(); shift++) {
                int x = order.wrap(order.along(), order.column(node) + shift);
                for (int i = firstFrom(faces, x);
                        i < faces.size() && faces.get(i).x() == x;
                        i++) {
                    steps.add(faces.get(i));
                }
            }
        }
        return steps;
    }

    private static int firstFrom(List<RowPlan.Face> faces, int x) {
        return Bisection.first(faces.size(), i -> faces.get(i).x() >= x);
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
                .filter(other -> other.boundary() == face.boundary())
                .toList();
        if (fellows.stream().allMatch(other -> other.slant().isEmpty()) || lengthAlike(face, fellows) >= stray) {
            return face.slant();
        }
        return fellows.stream()
                .filter(other -> lengthAlike(other, fellows) >= stray)
                // Where two edges meet, it belongs to the one that it faces.
                .max(Comparator.comparing(
                                (RowPlan.Face other) -> face.direction().dot(other.normal()) > ALIKE)
                        .thenComparingDouble(other -> lengthAlike(other, fellows)))
                .map(other -> Optional.of(other.normal()))
                .orElse(face.slant());
    }

    private static double lengthAlike(RowPlan.Face face, List<RowPlan.Face> others) {
        return others.stream()
                .filter(other -> Vectors.dot(face.normal(), other.normal()) > ALIKE)
                .mapToDouble(other -> other.direction().dot(other.normal()))
                .sum();
    }
}
