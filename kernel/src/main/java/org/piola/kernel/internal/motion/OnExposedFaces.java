package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.layout.Place;
import org.piola.kernel.internal.rigid.Pose;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.Solid;

/** Forces on exposed faces, which may depend on where those are about to go. This is {@link Leapfrog} for one face. */
abstract sealed class OnExposedFaces extends SurfaceForces permits BoundaryForces, Contacts, SkinForces {
    final ExposedFace[] faces;

    /** By face and axis: where it is with no stored displacement. */
    private final double[] homes;

    // Room for the work on one face, and on their sum.
    final double[] arm = new double[3];
    final double[] pull = new double[3];
    final Resultant resultant = new Resultant();

    // What every step reads of the faces, side by side.
    private final int[] behind;
    private final boolean[] isBelow;
    private final double[] masses;
    private final double[] drags;

    OnExposedFaces(Layer state, Solid solid, List<ExposedFace> faces) {
        super(
                state,
                solid.dimensions(),
                faces.stream()
                        .mapToInt(face -> state.place(face.slot(), face.axis()))
                        .toArray());
        this.faces = faces.toArray(ExposedFace[]::new);
        behind = faces.stream()
                .mapToInt(face -> state.place(face.behind(), face.axis()))
                .toArray();
        masses = faces.stream().mapToDouble(ExposedFace::mass).toArray();
        drags = faces.stream().mapToDouble(ExposedFace::drag).toArray();
        homes = new double[forces.length];
        Arrays.setAll(homes, entry -> {
            Place centre = faces.get(entry / dimensions).centre();
            return centre.get(entry % dimensions) + solid.unstored(entry % dimensions, centre::get);
        });
        isBelow = new boolean[places.length];
        int through = solid.order().through();
        IntStream.range(0, places.length)
                .forEach(face -> isBelow[face] = faces.get(face).axis() == through);
    }

    final double position(int face, int axis) {
        return homes[face * dimensions + axis] + state.displacement(places[face], axis);
    }

    /** Sets the arm to where a face is, from a reference point. */
    final void findArm(int face, Pose pose) {
        for (int k = 0; k < dimensions; k++) {
            arm[k] = position(face, k) - pose.centre[k];
        }
    }

    /** Makes a face's last step longer by a distance along an axis. */
    final void lengthenStep(int face, int axis, double distance, Instant now) {
        state.setVelocity(places[face], axis, state.velocity(places[face], axis) + distance / now.after);
        state.setDisplacement(places[face], axis, state.displacement(places[face], axis) + distance);
    }

    /** Returns the forces so far on a face, less the damping at its last velocity. */
    final double netForce(int face, int component, Bench bench, Instant now) {
        return bench.force(places[face], behind[face], isBelow[face], component)
                - (now.damping + drags[face]) * masses[face] * state.velocity(places[face], component);
    }

    /** Returns the velocity that a face would have after some time, under the forces so far. */
    final double velocityAfter(double time, int face, int component, Bench bench, Instant now) {
        return state.velocity(places[face], component)
                + time * netForce(face, component, bench, now) / inertia(face, now);
    }

    /** Returns the force that it takes to give a face a unit of acceleration. */
    final double inertia(int face, Instant now) {
        return masses[face] * (1 + (now.damping + drags[face]) * now.before / 2);
    }
}
