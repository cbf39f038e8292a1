package org.piola.kernel.internal.lattice;

import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.Function;
import org.piola.kernel.simulation.Row;

/** All the rows of a simulation, wherever they are held. */
interface Strips extends AutoCloseable {
    /** See {@link Blueprint#expect}. */
    void expect(long steps);

    void awaitWarmUp();

    /** Takes the steps of the block, and looks before each as it says. */
    void advance();

    /** Looks at the block's first level without taking a step. */
    void look();

    /** Puts what was seen at a level into a tally. Returns false, with the tally untouched, if nothing was. */
    boolean gather(int level, Tally total);

    RowView read(int y, long step, RowView view);

    <T> List<T> mapRows(long step, Function<Row, T> function);

    /** Puts a row's {@link RowState} in a buffer. */
    void save(int y, long step, DoubleBuffer out);

    void load(int y, long step, DoubleBuffer in);

    @Override
    void close();
}
