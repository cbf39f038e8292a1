package org.piola.kernel.internal.touch;

/** What the forces of contact must know of the step that has just been taken. */
public final class Step {
    /** How far a unit of force has moved a unit of mass in it. */
    public double mobility;

    /** The damping times its length. */
    public double damping;

    /** The work that contact may do, in the solid's units. */
    public double spareEnergy;

    /** Whether friction opposes all the slip since the last state of rest, and whether this step makes a new one. */
    public boolean remembersSlip;

    public boolean forgetsSlip;
}
