package org.piola.kernel.internal.layout;

import java.util.List;
import org.piola.kernel.internal.physics.Forcing;

/**
 * The work in one row. Every list is in order of x.
 *
 * @param y the row's index
 * @param spans the solid nodes
 * @param faces the exposed faces of those nodes
 * @param bondsBelow the bonds to another material in the row below
 * @param bondsLeft the bonds along the row; the one across a periodic seam has the row's length as its x
 * @param wraps whether the two ends of the row are joined
 */
public record RowPlan(
        int y, List<Span> spans, List<Face> faces, List<Bond> bondsBelow, List<Bond> bondsLeft, boolean wraps) {
    /** The boundary of a face that no condition names. */
    public static final int UNNAMED = -1;

    /** The nodes {@code from <= x < to}, which have one material and the same loads. */
    public record Span(int from, int to, int material, List<Share> shares, Forcing forcing) {}

    /** A load, and the factor that turns its value into this span's acceleration. */
    public record Share(int load, double factor) {}

    /** An exposed face. Its weight is the true length of surface that it stands for, in cells. */
    public record Face(int x, int direction, int material, int boundary, double weight) {}

    /** The face between the node at x and the node before it, below or to the left, which has another material. */
    public record Bond(int x, int material, int materialBefore) {}

    public int solidCells() {
        return spans.stream().mapToInt(span -> span.to() - span.from()).sum();
    }
}
