package org.piola.jmh.step;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts the work done, so that JMH reports a line of node updates per second. */
@State(Scope.Thread)
@AuxCounters
public class NodeUpdates {
    public long nodeUpdates;

    @Setup(Level.Iteration)
    public void reset() {
        nodeUpdates = 0;
    }
}
