package org.piola.kernel.internal.runtime;

import java.util.List;
import java.util.function.Function;
import org.piola.kernel.internal.measure.Block;
import org.piola.kernel.internal.measure.Clock;
import org.piola.kernel.internal.measure.FieldRow;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.touch.SkinExchange;

/** All the rows of a simulation, wherever they are held. */
public interface Strips {
    /** Starts compiling the vector loops that these steps will repay. */
    void expect(long steps);

    void awaitWarmUp();

    /** Sets the automatic damping, per step. The velocity that is read from a row depends on it too. */
    void damp(double rate);

    /** Says how the steps of the coming blocks lie in time. A block's steps are the clock's parts. */
    void pace(Clock clock);

    /** Has the faces of the rigid bodies use the leader's {@link LocalStrips#poses}. */
    default void steer(Poses.Use use) {}

    /** Has the exposed faces give to the leader's {@link LocalStrips#exchange}, or take from it. */
    default void touch(SkinExchange.Use use) {}

    /** Takes the steps of a block, and measures before each as it says. */
    void advance(Block block);

    /** Measures a block's first level without taking a step. */
    void measure(Block block);

    /** Puts what was seen at a level of the last block into a tally. Returns false, and leaves it, if nothing was. */
    boolean gather(Block block, int level, Tally total);

    /** A measurement of the {@link Block#FIELDS} must come first, for this and the next. */
    FieldRow read(int y, long step, FieldRow fields);

    <T> List<T> mapRows(long step, Function<FieldRow, T> function);
}
