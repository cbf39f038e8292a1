package org.piola.kernel.internal.legacy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Vectors;

/**
 * A cell that the true edge crosses, which release 0.2.0 stored as a whole one of less density.
 *
 * @param fill its share of solid
 * @param openings the share of each of its faces that is solid, by direction
 * @param pieces the stretches of edge inside it
 */
record Cut(int material, double fill, List<Double> openings, List<Piece> pieces) {
    /**
     * A nearly flat stretch of edge. In space, a length here is an area.
     *
     * @param area its outward normal times its length, in cells
     * @param length what a traction on it is multiplied by
     */
    record Piece(Place centre, Vector area, double length, int boundary) {
        private Piece join(Piece other) {
            double both = length + other.length;
            Place middle = both == 0
                    ? centre
                    : centre.with(axis -> (length * centre.get(axis) + other.length * other.centre.get(axis)) / both);
            return new Piece(middle, Vectors.sum(area, other.area), both, boundary);
        }
    }

    double opening(Direction direction) {
        return openings.get(direction.index());
    }

    /** Returns the sum of the pieces' areas. */
    Vector area() {
        return pieces.stream().map(Piece::area).reduce(Vector.of(new double[openings.size() / 2]), Vectors::sum);
    }

    /** Returns this cut with other pieces, of which those with the same boundary are joined. */
    Cut withJoined(List<Piece> other) {
        Map<Integer, Piece> byBoundary = new TreeMap<>();
        other.forEach(piece -> byBoundary.merge(piece.boundary, piece, Piece::join));
        return new Cut(material, fill, openings, List.copyOf(byBoundary.values()));
    }
}
