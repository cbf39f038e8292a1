package org.piola.kernel.internal.motion;

import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Pose;
import org.piola.kernel.internal.runtime.Units;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;
import org.piola.kernel.model.Boundary;

/** The forces of one boundary on its faces in a layer. */
abstract sealed class BoundaryForces extends OnExposedFaces permits Tractions, Supports, Dashpots {
    final Boundary boundary;
    final Prescribed given;
    final Units units;
    final int index;
    final Pose pose;

    BoundaryForces(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, sources.solid, faces);
        index = faces.get(0).boundary();
        boundary = sources.solid.model().boundaries().get(index);
        given = sources.boundary(index, faces.stream().map(ExposedFace::centre).toList());
        units = sources.solid.units();
        pose = sources.poses.of(index);
    }

    /** Returns what one boundary does to some of its faces. */
    static Stream<BoundaryForces> of(Layer state, List<ExposedFace> faces, Sources sources) {
        Boundary boundary = sources.solid.model().boundaries().get(faces.get(0).boundary());
        return switch (boundary.type()) {
            case FREE, PRESSURE -> Stream.of();
            case TRACTION -> Stream.of(new Tractions(state, faces, sources));
            case CLAMPED, ROLLER, DISPLACEMENT, VELOCITY -> Stream.of(new Supports(state, faces, sources));
            case RIGID -> Stream.of(new Bonds(state, faces, sources));
            case ABSORBING ->
                boundary.carriesTraction()
                        ? Stream.of(new Tractions(state, faces, sources), new Dashpots(state, faces, sources))
                        : Stream.of(new Dashpots(state, faces, sources));
        };
    }

    @Override
    final void report(Tally tally, Units scale) {
        if (boundary.reportsForce()) {
            addUp();
            tally.report(index, resultant.force, scale.force(), scale.length());
        }
    }

    /** Sets the resultant to that of the forces, round the boundary's reference point. */
    final void addUp() {
        resultant.clear();
        for (int face = 0; face < faces.length; face++) {
            findArm(face, pose);
            System.arraycopy(forces, face * dimensions, pull, 0, dimensions);
            resultant.addForce(arm, pull);
        }
    }
}
