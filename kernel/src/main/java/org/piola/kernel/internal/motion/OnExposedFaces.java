package org.piola.kernel.internal.motion;

import java.util.List;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;

/** Forces on exposed faces, which may depend on where those are about to go. This is {@link Leapfrog} for one face. */
abstract sealed class OnExposedFaces extends SurfaceForces permits BoundaryForces, Contacts {
    final ExposedFace[] faces;

    OnExposedFaces(Layer state, int dimensions, List<ExposedFace> faces) {
        super(
                state,
                dimensions,
                faces.stream().mapToInt(ExposedFace::slot).toArray(),
                faces.stream().mapToInt(ExposedFace::axis).toArray());
        this.faces = faces.toArray(ExposedFace[]::new);
    }

    /** Returns the velocity that a face would have after some time, under the forces so far. */
    final double velocityAfter(double time, ExposedFace face, int component, Bench bench, Instant now) {
        double last = state.velocity(face.slot(), face.axis(), component);
        double drag = (now.damping + face.drag()) * face.mass() * last;
        return last + time * (bench.force(face, component) - drag) / inertia(face, now);
    }

    /** Returns the force that it takes to give a face a unit of acceleration. */
    static double inertia(ExposedFace face, Instant now) {
        return face.mass() * (1 + (now.damping + face.drag()) * now.before / 2);
    }
}
