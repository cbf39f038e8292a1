package org.piola.kernel.internal.legacy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.parallel.ExactSum;
import org.piola.kernel.model.Boundary;

/**
 * The cells that carried a load on the surface as a stress, in release 0.2.0: those within some cells of a pressure, and cut
 * ones under a traction. The work that they stored includes the energy of that stress.
 */
final class Skins {
    private static final double DEPTH = 3.5;

    private final OldRows rows;
    private final Layout stairs;
    private final Map<OldCell, Source> pressed = new HashMap<>();

    /** The loaded place that is nearest to a cell. */
    private record Source(int boundary, Place place, double distance) {}

    Skins(OldRows rows, Layout stairs) {
        this.rows = rows;
        this.stairs = stairs;
        if (!rows.format.isFiltered()) {
            rows.named.forEach(
                    face -> spread(face.cell().place, face.cell().place.moved(face.side(), 0.5), face.boundary()));
            rows.cuts.forEach(
                    (node, cut) -> mainPiece(cut).ifPresent(main -> spread(node, main.centre(), main.boundary())));
        }
    }

    boolean mayHold(OldCell cell) {
        return cell.fill < 1 || pressed.containsKey(cell);
    }

    /** Returns the energy of their stress under the loads of a time, in the user's stress times cells. */
    double energy(double time) {
        ExactSum sum = new ExactSum();
        pressed.forEach((cell, source) -> {
            if (cell.fill == 1) {
                sum.add(load(source.boundary, source.place, time)[0] * Easing.dilation(cell));
            }
        });
        rows.cuts.forEach((node, cut) -> {
            OldCell cell = Objects.requireNonNull(rows.at(node));
            mainPiece(cut)
                    .filter(main -> stairs.typeOf(main.boundary()) == Boundary.Type.PRESSURE)
                    .ifPresent(main ->
                            sum.add(cell.fill * load(main.boundary(), main.centre(), time)[0] * Easing.dilation(cell)));
            cut.pieces().stream()
                    .filter(piece -> stairs.typeOf(piece.boundary()) == Boundary.Type.TRACTION)
                    .forEach(piece -> sum.add(cell.fill * pullEnergy(cell, cut.area(), piece, time)));
        });
        return sum.value();
    }

    /** A traction T was the stress {@code -T ⊗ area}, times its piece's length over the area's square. */
    private double pullEnergy(OldCell cell, Vector area, Cut.Piece piece, double time) {
        double[] traction = load(piece.boundary(), piece.centre(), time);
        double sum = 0;
        for (int row = 0; row < traction.length; row++) {
            for (int axis = 0; axis < traction.length; axis++) {
                sum -= traction[row] * cell.gradient(row, axis) * area.get(axis);
            }
        }
        return sum == 0 ? 0 : sum * piece.length() / Vectors.dot(area, area);
    }

    private void spread(Place own, Place loaded, int boundary) {
        if (stairs.typeOf(boundary) != Boundary.Type.PRESSURE) {
            return;
        }
        for (Place node : own.around((int) Math.ceil(DEPTH))) {
            double distance = node.distanceTo(loaded);
            OldCell cell = distance <= DEPTH ? rows.at(node) : null;
            if (cell != null) {
                pressed.merge(
                        cell,
                        new Source(boundary, loaded, distance),
                        (first, next) -> first.distance <= next.distance ? first : next);
            }
        }
    }

    private static Optional<Cut.Piece> mainPiece(Cut cut) {
        return cut.pieces().stream()
                .filter(piece -> piece.length() > 0)
                .max(Comparator.comparingDouble(Cut.Piece::length));
    }

    private double[] load(int boundary, Place place, double time) {
        double[][] value = new double[place.dimensions()][1];
        stairs.model()
                .boundaries()
                .get(boundary)
                .value()
                .at(Points.of(stairs.nodes().position(place)))
                .sample(time, 0, 1, value);
        return Arrays.stream(value).mapToDouble(component -> component[0]).toArray();
    }
}
