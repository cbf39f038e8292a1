package org.piola.kernel.internal.runtime;

import java.nio.DoubleBuffer;
import org.piola.kernel.internal.layout.Band;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.measure.ProbeNodes;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.internal.touch.SkinExchange;

/** The layers of a lattice that this process holds. */
public interface LocalStrips extends Strips, AutoCloseable {
    Layout layout();

    Tuning tuning();

    ProbeNodes probes();

    Damping damping();

    Poses poses();

    /** Only a solid has faces that use it. */
    default SkinExchange exchange() {
        return new SkinExchange();
    }

    /** Returns what tells this way of filling a saved state from any other. */
    long flags();

    /** Returns the layers of the whole state, which may have one more than the grid. */
    int layers();

    /** Returns those that this process owns. */
    Band band();

    /** Returns the band with the ghosts at its two ends. */
    Band held();

    /** Returns the ghosts on each side that one step uses up. */
    int reach();

    /** Returns those that {@link #measure} needs. */
    int ghostsToMeasure();

    /** Returns the doubles in the state of a layer that is held. */
    int stateLength(int layer);

    /** Puts them in a buffer, in an order that owes nothing to the store. */
    void save(int layer, long step, DoubleBuffer out);

    void load(int layer, long step, DoubleBuffer in);

    /** Returns the loops that every step runs, for people to read. */
    String loopSource();

    /** Returns the share of the steps' work so far that vector loops have done. */
    double vectorShare();

    @Override
    void close();
}
