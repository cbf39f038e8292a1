package org.piola.kernel.material;

/** The forms in which programs write a term of Ogden's law, with s for the sum of the volume-free stretches to the power alpha. */
public enum OgdenConvention {
    /** Ogden's own: {@code mu / alpha (s - 3)}. */
    OGDEN,
    /** That of Abaqus and CalculiX: {@code 2 mu / alpha^2 (s - 3)}. */
    ABAQUS,
    /** That of FEBio, which calls them c and m: {@code mu / alpha^2 (s - 3)}. */
    FEBIO;

    /** Returns what a term adds to the shear modulus at rest. */
    public double shearModulus(double mu, double alpha) {
        return switch (this) {
            case OGDEN -> mu * alpha / 2;
            case ABAQUS -> mu;
            case FEBIO -> mu / 2;
        };
    }
}
