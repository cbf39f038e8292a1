package org.piola.harness.run;

/** A request from outside, such as Ctrl-C, to end a run early. */
@FunctionalInterface
public interface StopSignal {
    StopSignal NEVER = () -> false;

    /** Called once the run has something to lose. Until then the process may simply end. */
    default void listen() {}

    boolean isRaised();
}
