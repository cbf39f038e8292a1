package org.piola.kernel.internal.motion;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.internal.solid.Solid;

/** Forces on exposed faces, which may depend on where those are about to go. This is {@link Leapfrog} for one face. */
abstract sealed class OnExposedFaces extends SurfaceForces permits BoundaryForces, Contacts {
    final ExposedFace[] faces;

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
        isBelow = new boolean[places.length];
        int through = solid.order().through();
        IntStream.range(0, places.length)
                .forEach(face -> isBelow[face] = faces.get(face).axis() == through);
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
