package org.piola.kernel.internal.measure;

import java.nio.ByteBuffer;

/** The steps that are taken between two exchanges, and what to measure before each. A step's place in it is its level. */
public final class Block {
    /** Flags for what to measure. */
    public static final int PROBES = 1;

    public static final int ENERGY = 2;
    public static final int HEALTH = 4;

    /** What the solid does to the rigid bodies. */
    public static final int RIGID = 8;

    /** For the search for rest. Only a step does this, and no sample. */
    public static final int UNREST = 16;

    /** Only a sample does these: find just what limits the step, or get ready to have rows read. */
    public static final int PACE = 32;

    public static final int FIELDS = 64;

    private final long firstStep;
    private final byte[] measures;

    /** The block keeps the array, which has the flags of each level. */
    public Block(long firstStep, byte[] measures) {
        this.firstStep = firstStep;
        this.measures = measures;
    }

    public static Block readFrom(ByteBuffer in) {
        Block block = new Block(in.getLong(), new byte[in.getInt()]);
        in.get(block.measures);
        return block;
    }

    public void writeTo(ByteBuffer out) {
        out.putLong(firstStep).putInt(measures.length).put(measures);
    }

    public int steps() {
        return measures.length;
    }

    public long step(int level) {
        return firstStep + level;
    }

    /** Returns whether any of some things is measured at a level. */
    public boolean measures(int level, int flags) {
        return (measures[level] & flags) != 0;
    }

    public boolean measuresAnything(int level) {
        return measures[level] != 0;
    }
}
