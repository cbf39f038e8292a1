package org.piola.kernel.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Revolution;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.rigid.Resultant;

/**
 * The part of the pressed surface that one layer of one strip has: the level of points below its cells, and their facets.
 *
 * <p>A pressure is the derivative of the volume that the surface encloses. So it stores just the work that it does, and
 * its forces on a closed surface add up to zero. The volume is that under the corners, and for each facet its area times
 * how far its centre stands out from them. With that term, a uniform pressure balances a uniform stress.
 */
public final class PressedSurface {
    private final int size;
    private final Revolution revolution;

    /** The weight of the facet in hand. */
    private double radius = 1;

    private final Pressures.Facet[] facets;

    /** By layer, from the one below. */
    private final Ties[] ties;

    /** By point and axis. */
    private final double[] displacements;

    private final double[] forces;

    /** By point of the facet in hand, and axis. */
    private final double[] at;

    private final double[] area;
    private final double[] standing;
    private final double[] slope;

    /** Some ties, as plain arrays. Each has a number for its face. */
    public static final class Ties {
        final int[] points;
        final int[] faces;
        final double[] weights;

        public Ties(List<Pressures.Tie> ties, ToIntFunction<Pressures.Tie> face) {
            points = ties.stream().mapToInt(Pressures.Tie::point).toArray();
            faces = ties.stream().mapToInt(face).toArray();
            weights = ties.stream().mapToDouble(Pressures.Tie::weight).toArray();
        }
    }

    public PressedSurface(Pressures plan, int layer, Layer state, int dimensions, Revolution revolution) {
        this.revolution = revolution;
        size = dimensions;
        facets = plan.facets(layer).toArray(Pressures.Facet[]::new);
        ties = IntStream.rangeClosed(layer - 1, layer + 1)
                .mapToObj(other -> new Ties(plan.ties(layer, other), tie -> state.place(tie.slot(), tie.axis())))
                .toArray(Ties[]::new);
        displacements = new double[plan.points(layer) * size];
        forces = new double[displacements.length];
        at = new double[((1 << (size - 1)) + 1) * size];
        area = new double[size];
        standing = new double[size];
        slope = new double[size];
    }

    public List<Pressures.Facet> facets() {
        return List.of(facets);
    }

    /** Finds where its points are, from the layer below, its own and the one above, and takes all force off them. */
    public void place(Layer below, Layer own, Layer above) {
        Arrays.fill(displacements, 0);
        Arrays.fill(forces, 0);
        gather(ties[0], below);
        gather(ties[1], own);
        gather(ties[2], above);
    }

    /** Presses on a facet, whose points in both levels have been placed.  */
    public void press(int index, double pressure, PressedSurface above) {
        Pressures.Facet facet = facets[index];
        int corners = facet.points().length - 1;
        for (int k = 0; k <= corners; k++) {
            double[] moved = ((facet.above() >> k & 1) == 0 ? this : above).displacements;
            for (int axis = 0; axis < size; axis++) {
                at[k * size + axis] = moved[facet.points()[k] * size + axis];
            }
        }
        for (int axis = 0; axis < size; axis++) {
            standing[axis] = 0;
            for (int k = 0; k < corners; k++) {
                double behindCentre = at[corners * size + axis] - at[k * size + axis];
                standing[axis] += behindCentre / corners;
                at[k * size + axis] = facet.offsets()[k * size + axis] - behindCentre;
            }
        }
        if (size == 2) {
            area[0] = span(0, 1, 1);
            area[1] = -span(0, 1, 0);
        } else {
            area[0] = cross(0, 2, 1, 3, 1, 2) / 2;
            area[1] = cross(0, 2, 1, 3, 2, 0) / 2;
            area[2] = cross(0, 2, 1, 3, 0, 1) / 2;
        }
        if (revolution.isOn()) {
            radius = revolution.weight(facet.centre().get(0)) + at[corners * size] - standing[0];
        }
        for (int k = 0; k <= corners; k++) {
            double[] pushed = ((facet.above() >> k & 1) == 0 ? this : above).forces;
            double[] growth = k == corners ? area : growth(k);
            for (int axis = 0; axis < size; axis++) {
                pushed[facet.points()[k] * size + axis] -= pressure * radius * growth[axis];
            }
            for (int axis = 0; revolution.isOn() && k < corners && axis < size; axis++) {
                pushed[facet.points()[k] * size + axis] -= pressure * growthOfRing(facet.offsets(), k, axis);
            }
        }
    }

    /** Adds the forces of the facet that has just been pressed. {@code arm} is that of its centre at rest, and is overwritten. */
    public void addLast(double pressure, double[] arm, double[] pull, Resultant total) {
        int corners = at.length / size - 1;
        for (int axis = 0; axis < size; axis++) {
            arm[axis] += at[corners * size + axis];
            pull[axis] = -pressure * radius * area[axis];
        }
        total.addForce(arm, pull);
        // The corners' forces are a couple.
        for (int k = 0; k < corners; k++) {
            System.arraycopy(at, k * size, arm, 0, size);
            System.arraycopy(growth(k), 0, pull, 0, size);
            Triples.addCross(arm, pull, -pressure, total.force, 3);
        }
    }

    /** Adds its points' forces to those of some faces, by axis. */
    public void share(Ties toFaces, double[] faceForces) {
        for (int axis = 0; axis < size; axis++) {
            for (int tie = 0; tie < toFaces.points.length; tie++) {
                faceForces[toFaces.faces[tie] * size + axis] +=
                        toFaces.weights[tie] * forces[toFaces.points[tie] * size + axis];
            }
        }
    }

    private void gather(Ties some, Layer layer) {
        for (int axis = 0; axis < size; axis++) {
            for (int tie = 0; tie < some.points.length; tie++) {
                displacements[some.points[tie] * size + axis] +=
                        some.weights[tie] * layer.displacement(some.faces[tie], axis);
            }
        }
    }

    /** Returns the derivative of the volume by a corner's place. A bilinear facet shares its area unequally among them. */
    private double[] growth(int corner) {
        if (size == 2) {
            slope[0] = (1 - 2 * corner) * standing[1];
            slope[1] = (2 * corner - 1) * standing[0];
        } else {
            slope[0] = growth(corner, 0, 1, 2);
            slope[1] = growth(corner, 1, 2, 0);
            slope[2] = growth(corner, 2, 0, 1);
        }
        return slope;
    }

    /**
     * Returns what a change of radius adds to that derivative. The outer corner has more of the facet's area. A cell feels only the middle
     * of its face, so that share at rest is taken off, which keeps a uniform pressure in balance.
     */
    private double growthOfRing(double[] offsets, int corner, int axis) {
        double areaAtRest = axis == 0 ? offsets[3] - offsets[1] : offsets[0] - offsets[2];
        double unequal = area[axis] * span(1, 0, 0) - areaAtRest * (offsets[0] - offsets[2]);
        return (1 - 2 * corner) * unequal / 12 + (axis == 0 ? (area[0] * standing[0] + area[1] * standing[1]) / 2 : 0);
    }

    /** The axes are in cyclic order. As constants, they let the JIT share the work of the three. */
    private double growth(int corner, int axis, int second, int third) {
        int next = (corner + 1) & 3;
        int last = (corner + 3) & 3;
        double turning = span(last, next, second) * standing[third] - span(last, next, third) * standing[second];
        return (cross(corner, next, corner, last, second, third) - area[axis]) * (1.0 / 12) + turning / 2;
    }

    private double cross(int from, int to, int otherFrom, int otherTo, int second, int third) {
        return span(from, to, second) * span(otherFrom, otherTo, third)
                - span(from, to, third) * span(otherFrom, otherTo, second);
    }

    private double span(int from, int to, int axis) {
        return at[to * size + axis] - at[from * size + axis];
    }
}
