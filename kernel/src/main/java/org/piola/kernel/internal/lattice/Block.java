package org.piola.kernel.internal.lattice;

import java.nio.ByteBuffer;

/** The steps that are taken between two exchanges, and what to look at before each. A step's place in it is its level. */
final class Block {
    /** Flags for what to look at. */
    static final int PROBES = 1;

    static final int ENERGY = 2;
    static final int HEALTH = 4;

    final int[] looks;
    long firstStep;
    int steps;

    Block(int depth) {
        looks = new int[depth];
    }

    long step(int level) {
        return firstStep + level;
    }

    void writeTo(ByteBuffer out) {
        out.putLong(firstStep).putInt(steps);
        for (int level = 0; level < steps; level++) {
            out.put((byte) looks[level]);
        }
    }

    void readFrom(ByteBuffer in) {
        firstStep = in.getLong();
        steps = in.getInt();
        for (int level = 0; level < steps; level++) {
            looks[level] = in.get();
        }
    }
}
