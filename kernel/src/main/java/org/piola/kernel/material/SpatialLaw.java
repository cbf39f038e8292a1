package org.piola.kernel.material;

import java.util.Optional;

/**
 * An isotropic law that also holds in space. There it has a third argument, the triaxial strain {@code e = -det(C - I)}, and
 * its distortion is {@code d = tr C - 3 - 2j}. In plane strain e is zero, and d and j are those of an {@link IsotropicLaw}.
 */
interface SpatialLaw extends IsotropicLaw {
    /** Returns {@code dW/de} in plane strain. All built-in laws but Ogden's are linear in e, so this is all that they add. */
    default Term triaxialResponse(Term d, Term j) {
        return d.constant(0);
    }

    default Term energy(Term d, Term j, Term e) {
        return energy(d, j).plus(triaxialResponse(d, j).times(e));
    }

    default Term shearResponse(Term d, Term j, Term e) {
        return shearResponse(d, j)
                .plus(triaxialResponse(d, j).derivative(d).times(e).times(2));
    }

    default Term volumeResponse(Term d, Term j, Term e) {
        return volumeResponse(d, j).plus(triaxialResponse(d, j).derivative(j).times(e));
    }

    default Term triaxialResponse(Term d, Term j, Term e) {
        return triaxialResponse(d, j);
    }

    default Term margin(Term d, Term j, Term e) {
        return margin(d, j);
    }

    /** This is the stress in space, at a third stretch of 1. */
    @Override
    default Optional<Term> outOfPlaneStress(Term d, Term j) {
        Term triaxial = triaxialResponse(d, j).times(j.squared().minus(d)).times(2);
        return Optional.of(volumeResponse(d, j)
                .minus(shearResponse(d, j).times(j).plus(triaxial).dividedBy(j.plus(1))));
    }
}
