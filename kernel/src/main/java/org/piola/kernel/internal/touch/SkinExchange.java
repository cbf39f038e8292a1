package org.piola.kernel.internal.touch;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.layout.Band;

/** What passes between a process's layers and the leader, who alone sees the whole surface. Vectors have three values, in a plane too. */
public final class SkinExchange {
    /** What the layers are to do. */
    public enum Use {
        /** Give the range of their faces' velocities. */
        SPEEDS,
        /** Give where their faces are. */
        PLACES,
        /** Give where they were before the step that they have just taken, and how far that has taken them. */
        STEP,
        /** Take the forces as those of the coming step. */
        PREDICT,
        /** Do that, and take the last step again with them. */
        CORRECT
    }

    /** The greatest velocity along each axis, and then against it. */
    public final double[] speeds = new double[6];

    /** By face, from the first of this process. */
    public double[] positions = {};

    public double[] travels = {};

    /** By layer: what contact has taken. */
    public double[] losses = {};

    /** Whether every step is to be corrected. */
    public boolean isEngaged;

    /** The faces that have forces, in rising order. */
    public int count;

    public int[] faces = {};
    public double[] forces = {};

    private int[] firstFaces = {};
    private int base;

    /** Takes the number of each layer's first face and then the count of all, and makes room for those of some layers. */
    public void number(int[] firsts, Band layers) {
        firstFaces = firsts;
        base = firsts[layers.from()];
        positions = new double[Math.multiplyExact(3, firsts[layers.to()] - base)];
        travels = new double[positions.length];
        losses = new double[firsts.length - 1];
    }

    /** The layer may lie past a periodic side. */
    public int firstFace(int layer) {
        return firstFaces[Math.floorMod(layer, losses.length)];
    }

    /** Returns where a layer's values start among the positions and the travels. */
    public int start(int layer) {
        return 3 * (firstFaces[layer] - base);
    }

    /** Returns how fast any two faces can be nearing each other. */
    public double relativeSpeed() {
        double square = 0;
        for (int k = 0; k < 3; k++) {
            double range = Math.max(0, speeds[k] + speeds[3 + k]);
            square += range * range;
        }
        return Math.sqrt(square);
    }

    public void mergeSpeeds(double[] more) {
        for (int k = 0; k < speeds.length; k++) {
            speeds[k] = Math.max(speeds[k], more[k]);
        }
    }

    /** Returns the doubles that {@link #saveForces} gives. */
    public int lengthOfForces() {
        return 2 + 4 * count;
    }

    public void saveForces(DoubleBuffer out) {
        out.put(isEngaged ? 1 : 0).put(count);
        for (int i = 0; i < count; i++) {
            out.put(faces[i]).put(forces, 3 * i, 3);
        }
    }

    public void loadForces(DoubleBuffer in) {
        isEngaged = in.get() != 0;
        count = 0;
        for (int left = (int) in.get(); left > 0; left--) {
            append((int) in.get());
            in.get(forces, 3 * count - 3, 3);
        }
    }

    void add(int face, double[] byFace) {
        append(face);
        System.arraycopy(byFace, 3 * face, forces, 3 * count - 3, 3);
    }

    private void append(int face) {
        if (count == faces.length) {
            faces = Arrays.copyOf(faces, 2 * count + 16);
            forces = Arrays.copyOf(forces, 3 * faces.length);
        }
        faces[count++] = face;
    }
}
