package org.piola.kernel.internal.rigid;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.layout.Triples;

/** Where a boundary's or an obstacle's reference point is, in cells, and for a rigid body how it is to move in this step. */
public final class Pose {
    /** Where the point is, and where it was at time zero. */
    public final double[] centre;

    public final double[] home;

    /** The rotation since then, less the identity. */
    public final double[] turned = new double[9];

    /** The body's velocity over the last step. */
    public final Shift velocity = new Shift();

    /** The step as it was foreseen, and what the forces then added to that. */
    public final Shift predicted = new Shift();

    public final Shift correction = new Shift();

    private final double[][] all;

    Pose(double[] about) {
        centre = about.clone();
        home = about.clone();
        all = new double[][] {
            centre,
            home,
            turned,
            velocity.travel,
            velocity.turn,
            predicted.travel,
            predicted.turn,
            correction.travel,
            correction.turn
        };
    }

    /** Sets the place at time zero of the body's point that is now at a place, or will be after the predicted step. */
    public void findHome(double[] place, boolean afterStep, double[] arm, double[] out) {
        Triples.combine(place, -1, centre, arm);
        if (afterStep) {
            Triples.combine(arm, -1, predicted.travel, out);
            for (int axis = 0; axis < 3; axis++) {
                arm[axis] = out[axis] + Triples.column(predicted.turn, axis, out);
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            out[axis] = home[axis] + arm[axis] + Triples.column(turned, axis, arm);
        }
    }

    int length() {
        return Arrays.stream(all).mapToInt(values -> values.length).sum();
    }

    void transfer(DoubleBuffer buffer, boolean outwards) {
        for (double[] values : all) {
            if (outwards) {
                buffer.put(values);
            } else {
                buffer.get(values);
            }
        }
    }
}
