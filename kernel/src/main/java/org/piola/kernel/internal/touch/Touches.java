package org.piola.kernel.internal.touch;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.piola.kernel.internal.layout.Triples;

/** The faces that press on the surface in one step, in rising order, each with its {@link Foot}. */
final class Touches {
    /** What a touch keeps from step to step: its face, the force on that, its slip, its bearing and its gap. */
    static final int MEMORY = 9;

    int count;

    /** By touch, and one more: its first term. */
    int[] starts = new int[1];

    /** By term. A touch's first is its own face with a weight of 1, and its foot's follow with negative ones. */
    int[] faces = {};

    double[] weights = {};

    /** By touch. A bearing is the normal force that friction reckons with in a stage. */
    double[] gaps = {};

    double[] bearings = {};

    /** By touch and axis. A slip is counted from the last state of rest. */
    double[] normals = {};

    double[] forces = {};
    double[] slips = {};

    int face(int touch) {
        return faces[starts[touch]];
    }

    /** Adds one with no force, and returns its number. */
    int add(int face, Foot foot) {
        int touch = add(face, foot.size);
        for (int k = 0; k < foot.size; k++) {
            faces[starts[touch] + 1 + k] = foot.faces[k];
            weights[starts[touch] + 1 + k] = -foot.weights[k];
        }
        gaps[touch] = foot.gap;
        System.arraycopy(foot.normal, 0, normals, 3 * touch, 3);
        return touch;
    }

    /** Adds one that only follows an overlap, which no force can undo. It has no weight and no normal. */
    void addIdle(int face, double gap) {
        int touch = add(face, 0);
        weights[starts[touch]] = 0;
        gaps[touch] = gap;
        Triples.set(normals, touch, 0, 0, 0);
    }

    /** Takes over what another touch remembers. */
    void inherit(int touch, Touches from, int theirs) {
        System.arraycopy(from.forces, 3 * theirs, forces, 3 * touch, 3);
        System.arraycopy(from.slips, 3 * theirs, slips, 3 * touch, 3);
        bearings[touch] = from.bearings[theirs];
    }

    boolean presses(int touch) {
        return Triples.dot(forces, touch, forces, touch) > 0;
    }

    /** Sets the move of a touch's face against its foot, from the moves of all faces. */
    void findRelative(int touch, double[] moves, double[] out) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int term = starts[touch]; term < starts[touch + 1]; term++) {
            x += weights[term] * moves[3 * faces[term]];
            y += weights[term] * moves[3 * faces[term] + 1];
            z += weights[term] * moves[3 * faces[term] + 2];
        }
        Triples.set(out, 0, x, y, z);
    }

    void save(DoubleBuffer out) {
        out.put(count);
        for (int touch = 0; touch < count; touch++) {
            out.put(face(touch))
                    .put(forces, 3 * touch, 3)
                    .put(slips, 3 * touch, 3)
                    .put(bearings[touch])
                    .put(gaps[touch]);
        }
    }

    void load(DoubleBuffer in) {
        count = 0;
        for (int left = (int) in.get(); left > 0; left--) {
            int touch = add((int) in.get(), 0);
            in.get(forces, 3 * touch, 3).get(slips, 3 * touch, 3);
            bearings[touch] = in.get();
            gaps[touch] = in.get();
        }
    }

    private int add(int face, int others) {
        if (count == gaps.length) {
            int room = 2 * count + 16;
            starts = Arrays.copyOf(starts, room + 1);
            faces = Arrays.copyOf(faces, room * (1 + Patches.MOST_MEMBERS));
            weights = Arrays.copyOf(weights, faces.length);
            gaps = Arrays.copyOf(gaps, room);
            bearings = Arrays.copyOf(bearings, room);
            normals = Arrays.copyOf(normals, 3 * room);
            forces = Arrays.copyOf(forces, 3 * room);
            slips = Arrays.copyOf(slips, 3 * room);
        }
        faces[starts[count]] = face;
        weights[starts[count]] = 1;
        starts[count + 1] = starts[count] + 1 + others;
        Triples.set(forces, count, 0, 0, 0);
        Triples.set(slips, count, 0, 0, 0);
        bearings[count] = 0;
        return count++;
    }
}
