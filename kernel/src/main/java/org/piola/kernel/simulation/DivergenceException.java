package org.piola.kernel.simulation;

import org.piola.kernel.geometry.Vector;

/** The solution went wrong. Every sample before {@link #step} was delivered; the simulation can only be closed. */
public final class DivergenceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What was seen. More kinds may be added. */
    public enum Kind {
        NOT_FINITE,
        /** J is not positive: the material has turned inside out. */
        INVERTED,
        /** The strain is past the limit of the law, such as Gent's. */
        LAW_LIMIT,
        /** Stretch has raised the wave speed too far: on the paper's lattice past half a cell per step, and on the compact one past what a 64th of the first step allows. */
        STEP_LIMIT,
        /** The energy is far above what was put in. */
        ENERGY_GROWTH,
        /** The body is more than a cell inside an obstacle, or has gone where the obstacle's surface is not finite. */
        PENETRATION,
        /** A part of the body has been squeezed to under a tenth of its thickness, and could go no further. */
        CRUSHED,
        /** A stage has found no state of rest. */
        UNSETTLED,
        /** In a stage, the body or an obstacle has gone far away, since nothing holds it against its load. */
        UNHELD
    }

    private final Kind kind;
    private final long step;
    private final double time;
    private final transient Vector position;

    DivergenceException(Kind kind, long step, double time, Vector position) {
        super(kind + " at step " + step + ", time " + time + ", position " + position);
        this.kind = kind;
        this.step = step;
        this.time = time;
        this.position = position;
    }

    public Kind kind() {
        return kind;
    }

    public long step() {
        return step;
    }

    public double time() {
        return time;
    }

    /** Returns the undeformed position of the worst node. */
    public Vector position() {
        return position;
    }
}
