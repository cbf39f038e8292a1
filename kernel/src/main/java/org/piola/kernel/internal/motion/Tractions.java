package org.piola.kernel.internal.motion;

import java.util.List;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;

/** A given force per undeformed area. */
final class Tractions extends BoundaryForces {
    Tractions(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, faces, sources);
    }

    @Override
    void prepare(Instant now) {
        double[][] traction = given.at(now.level, now.time);
        double scale = now.share / units.stress();
        for (int face = 0; face < faces.length; face++) {
            for (int k = 0; k < dimensions; k++) {
                forces[face * dimensions + k] =
                        scale * faces[face].size() * faces[face].weight() * traction[k][given.indexOf(face)];
            }
        }
    }
}
