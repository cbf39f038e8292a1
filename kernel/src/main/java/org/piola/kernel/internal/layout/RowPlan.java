package org.piola.kernel.internal.layout;

import java.util.List;
import java.util.Optional;
import org.piola.kernel.geometry.Vector;

/**
 * The work in one row. Every list is in order of x, which here means the column, whatever axis the row runs along.
 *
 * @param index the row's own
 * @param spans the solid nodes
 * @param faces the exposed faces of those nodes
 * @param bondsAcross the bonds to earlier rows
 * @param bondsAlong the bonds to the next node of the row, or across its periodic seam
 * @param wraps whether the two ends of the row are joined
 */
public record RowPlan(
        int index, List<Span> spans, List<Face> faces, List<Bond> bondsAcross, List<Bond> bondsAlong, boolean wraps) {
    /** The boundary of a face that no condition names. */
    public static final int UNNAMED = -1;

    /**
     * The nodes {@code from <= x < to}, which have one material and the same loads.
     *
     * @param inLayer whether they lie in one of the {@link AbsorbingLayers}
     */
    public record Span(int from, int to, int material, List<Share> shares, Forcing forcing, boolean inLayer) {}

    /**
     * A load, and the factor that turns its value into the acceleration of a whole cell of this span.
     *
     * @param components the one of its value that acts along each axis
     */
    public record Share(int load, double factor, List<Integer> components) {
        public static final int NO_COMPONENT = -1;

        private static final List<Integer> IN_A_PLANE = List.of(0, 1);
        private static final List<Integer> IN_SPACE = List.of(0, 1, 2);

        static Share ofVector(int load, int dimensions) {
            return new Share(load, 1, dimensions == 2 ? IN_A_PLANE : IN_SPACE);
        }
    }

    /**
     * An exposed face.
     *
     * @param weight the true length of surface that its traction stands for, in cells
     * @param slant the true normal, if its boundary needs that and it is not the face's own
     */
    public record Face(int x, Direction direction, int material, int boundary, double weight, Optional<Vector> slant) {
        Face(int x, Direction direction, int material, int boundary) {
            this(x, direction, material, boundary, 1, Optional.empty());
        }

        public Vector normal() {
            return slant.orElseGet(direction::vector);
        }

        Face withSlant(Optional<Vector> other, double otherWeight) {
            return new Face(x, direction, material, boundary, otherWeight, other);
        }
    }

    /** A face of the node at x, beyond which lies another material. */
    public record Bond(int x, Direction direction, int material, int materialBeyond) {}

    public int solidCells() {
        return spans.stream().mapToInt(span -> span.to() - span.from()).sum();
    }
}
