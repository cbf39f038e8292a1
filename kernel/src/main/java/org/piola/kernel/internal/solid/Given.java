package org.piola.kernel.internal.solid;

import org.piola.kernel.internal.expr.Expr;

/** The values that all of a step's programs are given, by their places in that stream. */
public final class Given {
    /** Half of the step before and of the one after, their sum, and the one after. */
    public static final int HALF_BEFORE = 0;

    public static final int HALF_AFTER = 1;
    public static final int KICK = 2;
    public static final int AFTER = 3;
    public static final int DAMPING = 4;

    /** The parts of an {@link org.piola.kernel.internal.constitutive.Interval}. */
    public static final int SINCE_REST = 5;

    public static final int COMMITS = 6;
    public static final int PRESSURE_RATE = 7;

    /** The factors on a hinge's old stiffness and on the one that its stress asks for. It takes the larger. */
    public static final int OLD_HINGE = 8;

    public static final int NEW_HINGE = 9;
    public static final int COUNT = 10;

    private Given() {}

    public static Expr of(int index) {
        return Expr.uniform(SolidStreams.GIVEN, index);
    }
}
