package org.piola.kernel.internal.legacy;

import java.util.Comparator;
import java.util.Objects;
import org.piola.kernel.internal.constitutive.Constitution;
import org.piola.kernel.internal.fit.CellShape;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.solid.Planner;
import org.piola.kernel.internal.solid.Solid;

/** What an old state says of the faces and cells of the solid. It is exact where the old cells were whole and the new ones are plain. */
final class Estimates {
    /** H is rough in a cell that is emptier than this. */
    private static final double LEAST_FILL = 0.95;

    /** A hinge at rest, over the shear modulus. */
    private static final double HINGE_AT_REST = 0.15;

    private final OldRows rows;
    private final Skins skins;
    private final Planner planner;
    private final Solid solid;

    Estimates(OldRows rows, Skins skins, Planner planner) {
        this.rows = rows;
        this.skins = skins;
        this.planner = planner;
        solid = planner.solid;
    }

    /** Returns the old cell of a solid one. */
    OldCell at(Place cell) {
        return Objects.requireNonNull(rows.at(cell));
    }

    /** Returns the place, at or beside a solid cell, of the nearest old cell of its material whose H can be trusted. */
    Place donor(Place cell) {
        OldCell own = at(cell);
        if (!planner.fit.isMoved(cell) || isSound(own)) {
            return cell;
        }
        return cell.around(1).stream()
                .filter(place -> {
                    OldCell other = rows.at(place);
                    return other != null && other.material == own.material && isSound(other);
                })
                .min(Comparator.comparingDouble(place -> place.distanceTo(cell) - at(place).fill / 4))
                .orElse(cell);
    }

    /** Release 0.1.0 had no hinges, so they start as at rest. */
    double hinge(OldCell cell) {
        if (rows.format.isFiltered()) {
            Constitution material = solid.model().materials().get(cell.material).expressions();
            return HINGE_AT_REST
                    * material.lastingShear(2).value
                    / solid.units().stress();
        }
        return cell.values[rows.format.hinge()] / cell.fill;
    }

    /** Returns the displacement that the solid stores for a fitted face, as one of its cells sees it. */
    double[] displacement(Place cell, CellShape shape, Direction side) {
        Place centre = cell.with(axis -> cell.get(axis) + shape.centre(side.index(), axis));
        Place plain = cell.moved(side, 0.5);
        Place donor = centre.equals(plain) ? cell : donor(cell);
        OldCell old = at(donor);
        boolean isOwn = donor.equals(cell);
        Place known = isOwn ? plain : donor;
        double[] values = new double[solid.dimensions()];
        for (int k = 0; k < values.length; k++) {
            values[k] = (isOwn ? old.faceDisplacement(side, k) : old.displacement(k))
                    - solid.unstored(k, axis -> old.place.get(axis) + centre.get(axis) - donor.get(axis));
            for (int axis = 0; axis < values.length; axis++) {
                values[k] += old.gradient(k, axis) * (centre.get(axis) - known.get(axis));
            }
        }
        return values;
    }

    /**
     * Returns one cell's part in the velocity of a face, which is the mean of those by mass. Where the face's rule held more than
     * the populations remember, the node's stands in.
     */
    double velocity(Place cell, Direction side, int component, long step) {
        OldCell own = at(cell);
        OldCell beyond = rows.at(cell.moved(side, 1));
        boolean isKnown = step > 0 && isSimple(own) && (beyond == null || isSimple(beyond));
        return isKnown ? own.faceVelocity(side, component) : own.velocity(component);
    }

    private boolean isSimple(OldCell cell) {
        return !rows.format.isFiltered() && !skins.mayHold(cell) && !mayBlend(cell);
    }

    private boolean isSound(OldCell cell) {
        return cell.fill >= LEAST_FILL && !mayBlend(cell);
    }

    /** A blended cell took no more room in a row, so it is enough to know where they may have been. */
    private boolean mayBlend(OldCell cell) {
        return rows.format.hasCuts()
                && solid.model().materials().size() > 1
                && Direction.all(solid.dimensions()).stream()
                        .map(side -> rows.at(cell.place.moved(side, 1)))
                        .anyMatch(other -> other != null && other.material != cell.material);
    }
}
