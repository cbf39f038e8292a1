package org.piola.kernel.internal.physics;

import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.simulation.Filter;
import org.piola.kernel.simulation.Scheme;

/**
 * One material under one scheme: all that the physics of a node depends on.
 *
 * @param law in the user's units
 * @param units the lattice units of this material
 * @param scheme the numerical settings
 * @param planes what a node stores
 */
public record Medium(IsotropicLaw law, Units units, Scheme scheme, Planes planes) {
    /** Returns the squared speed, at rest, of pressure waves or of shear waves. */
    double restModulus(boolean longitudinal) {
        return new PointResponse(law).restModulus(longitudinal) / units.stress();
    }

    /** Returns the damping rate per step. */
    double damping() {
        return scheme.damping() * units.time();
    }

    /** Returns the share of the changing non-equilibrium that the filter removes in a step. */
    double filterStrength() {
        return switch (scheme.filter()) {
            case NONE -> 0;
            case LIGHT -> 0.02;
            case STRONG -> 0.3;
        };
    }

    /** Returns how fast the filter's mean follows the non-equilibrium. */
    double filterRate() {
        return scheme.filter() == Filter.STRONG ? 0.1 : 0.05;
    }
}
