package org.piola.kernel.internal.rigid;

import java.nio.DoubleBuffer;
import java.util.Arrays;

/** The {@link Pose} of each of a model's {@link Parts}. The leader sets those of the rigid bodies between steps, and all threads read them. */
public final class Poses {
    /** What the faces of the rigid bodies are to do with new poses. */
    public enum Use {
        /** Take the predicted velocity at once, as at time zero. */
        START,
        /** Follow the prediction in the coming step. */
        PREDICT,
        /** Add the correction to the step that they have just taken. */
        CORRECT
    }

    private final Pose[] poses;
    private final int[] rigid;

    public Poses(Parts parts) {
        poses = new Pose[parts.count()];
        Arrays.setAll(poses, part -> new Pose(parts.inCells(parts.about(part).orElseGet(parts::origin))));
        rigid = parts.rigid();
    }

    public Pose of(int part) {
        return poses[part];
    }

    /** Returns the doubles that {@link #transfer} moves. */
    public int length() {
        return Arrays.stream(rigid).map(part -> poses[part].length()).sum();
    }

    public void transfer(DoubleBuffer buffer, boolean outwards) {
        for (int part : rigid) {
            poses[part].transfer(buffer, outwards);
        }
    }
}
