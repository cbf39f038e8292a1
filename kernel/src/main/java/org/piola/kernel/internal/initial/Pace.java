package org.piola.kernel.internal.initial;

import java.io.Serializable;

/**
 * What limits the time step in one material, over some of its nodes.
 *
 * @param density the least
 * @param modulus the largest that a wave meets, or that stands for another limit
 * @param viscosity the most that viscosity adds to that, times the step
 */
public record Pace(double density, double modulus, double viscosity) implements Serializable {
    static final Pace NONE = new Pace(Double.POSITIVE_INFINITY, 0, 0);

    Pace and(Pace other) {
        return new Pace(
                Math.min(density, other.density),
                Math.max(modulus, other.modulus),
                Math.max(viscosity, other.viscosity));
    }

    /** Returns the step in which the fastest disturbance goes some distance. */
    double stepFor(double distance) {
        double speed = Math.sqrt(modulus / density);
        double creeping = viscosity / (2 * density * distance);
        return distance / (creeping + StrictMath.hypot(creeping, speed));
    }
}
