package org.piola.kernel.internal.contact;

/** Tells a {@link ContactSolver} how the facet of the face in hand lies now. */
public interface FacetShape {
    /** Sets its outward unit normal. */
    void findNormal(double[] out);

    /** Returns, in cells, how far it reaches from its middle in a direction along it. */
    double reach(double[] direction);
}
