package org.piola.harness.casefile;

/** What holds across the thickness of a 2D body. A 3D case has the default, which then means nothing. */
public enum Plane {
    STRAIN,
    STRESS,
    AXISYMMETRIC
}
