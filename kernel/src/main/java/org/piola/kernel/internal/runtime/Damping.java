package org.piola.kernel.internal.runtime;

/**
 * How a run takes motion out of the whole body.
 *
 * @param rate in 1/time. An automatic one starts with it.
 * @param seeksRest whether the run measures how far it is from rest, as an automatic one does
 */
public record Damping(double rate, boolean isAutomatic, boolean seeksRest) {
    public static final Damping NONE = new Damping(0, false, false);
}
