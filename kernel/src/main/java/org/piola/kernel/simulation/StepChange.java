package org.piola.kernel.simulation;

import org.piola.kernel.geometry.Vector;

/**
 * A point from which a run on the compact lattice went on with a shorter step, because the body had stiffened.
 *
 * @param step the first one at the new pace
 * @param time at which that step starts
 * @param timeStep the length of each step from then on. Only {@link Scheme#withShrinkingStep} lets it change.
 * @param parts the equal parts in which each step is taken from then on
 * @param position the undeformed position of the stiffest cell
 */
public record StepChange(long step, double time, double timeStep, int parts, Vector position) {}
