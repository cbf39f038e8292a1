package org.piola.kernel.internal.legacy;

import java.util.Arrays;
import org.piola.kernel.internal.layout.Direction;
import org.piola.kernel.internal.layout.Place;

/** One node of an old state, and what its populations say of its faces. Lengths are in cells, and times in steps. */
final class OldCell {
    final Place place;
    final int material;

    /** Its share of solid. */
    final double fill;

    /** In the solid's units. The links carried the least density of their material. */
    final double mass;

    final double[] values;
    private final OldFormat format;

    /** By side and component: the last traction on an exposed face, and the last push of obstacles over D. */
    private double[] lastForces = {};

    OldCell(OldFormat format, Place place, int material, double fill, double density) {
        this.format = format;
        this.place = place;
        this.material = material;
        this.fill = fill;
        mass = fill * density;
        values = new double[format.count()];
    }

    void addForce(Direction side, int component, double force) {
        if (force != 0) {
            lastForces = Arrays.copyOf(lastForces, 2 * size() * size());
            lastForces[side.index() * size() + component] += force;
        }
    }

    /** Returns the node's, less half a step of any body force. */
    double velocity(int component) {
        return moment(component);
    }

    double displacement(int component) {
        return values[format.displacement(component)] + velocity(component) / 2;
    }

    /** Returns an entry of H. */
    double gradient(int row, int axis) {
        return format.isFiltered()
                ? moment(size() + size() * row + axis)
                : values[format.rest(row, axis)] - size() * (arrived(axis, 1, row) - arrived(axis, -1, row));
    }

    /** Returns the sum of the displacements of two opposite faces, less its mean over the axes. */
    double sag(int component, int axis) {
        return format.isFiltered()
                ? 0
                : size() * (arrived(axis, 1, component) + arrived(axis, -1, component)) - velocity(component);
    }

    /** It is exact for release 0.2.0, whose H was the difference of these. */
    double faceDisplacement(Direction side, int component) {
        return displacement(component)
                + (sag(component, side.axis()) + side.sign() * gradient(component, side.axis())) / 2;
    }

    /** Returns the velocity that an exposed face had in the last step, unless it lay in a skin. */
    double faceVelocity(Direction side, int component) {
        double force = lastForces.length == 0 ? 0 : lastForces[side.index() * size() + component];
        return size() * (2 * arrived(side.axis(), -side.sign(), component) - force);
    }

    private double moment(int component) {
        double sum = 0;
        for (int axis = 0; axis < size(); axis++) {
            sum += arrived(axis, 1, component) + arrived(axis, -1, component);
        }
        return sum;
    }

    private double arrived(int axis, int sign, int component) {
        return values[format.population(Direction.of(axis, sign, size()), component)];
    }

    private int size() {
        return format.dimensions();
    }
}
