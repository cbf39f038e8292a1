package org.piola.kernel.internal.motion;

import java.util.List;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.solid.ExposedFace;
import org.piola.kernel.internal.solid.Layer;

/**
 * The reactions that keep some faces on a rigid body. They take the step that the body is predicted to take. Once its forces
 * have been gathered from every layer, they take its correction too, which is the same as having solved for it first.
 */
final class Bonds extends Supports {
    /** By face and axis: where it was before the step, from the body's reference point. */
    private final double[] arms;

    private final boolean isFree;

    Bonds(Layer state, List<ExposedFace> faces, Sources sources) {
        super(state, faces, sources);
        arms = new double[forces.length];
        isFree = new Parts(sources.solid.model()).freeOf(index).length > 0;
    }

    @Override
    void prepare(Instant now) {
        for (int face = 0; face < places.length; face++) {
            findArm(face, pose);
            for (int k = 0; k < dimensions; k++) {
                arms[face * dimensions + k] = arm[k];
                wanted[face * dimensions + k] = pose.predicted.at(arm, k) / now.after;
            }
        }
    }

    @Override
    void couple(Tally tally, Instant now) {
        resultant.clear();
        for (int face = 0; isFree && face < places.length; face++) {
            System.arraycopy(arms, face * dimensions, arm, 0, dimensions);
            System.arraycopy(forces, face * dimensions, pull, 0, dimensions);
            resultant.addForce(arm, pull);
            resultant.addPoint(arm, inertia(face, now));
        }
        tally.addCoupling(index, resultant);
    }

    @Override
    void correct(Instant now, Ledger ledger) {
        for (int face = 0; isFree && face < places.length; face++) {
            System.arraycopy(arms, face * dimensions, arm, 0, dimensions);
            for (int k = 0; k < dimensions; k++) {
                lengthenStep(face, k, pose.correction.at(arm, k), now);
            }
        }
    }
}
