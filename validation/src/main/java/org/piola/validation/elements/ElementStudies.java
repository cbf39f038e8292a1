package org.piola.validation.elements;

import java.util.List;
import org.piola.validation.study.Study;

/** The studies whose reference is a finite-element solution. */
public final class ElementStudies {
    private ElementStudies() {}

    /** Returns tension, shear and the cantilever. */
    public static List<Study> all() {
        return List.of(
                new SquareStudy(
                        "tension",
                        "Uniaxial tension of a square, against finite elements",
                        "The unit square (mu = 1) is pulled at its top and bottom by a traction that rises to alpha at t = 2: SVK with nu = 0.2 and alpha = 0.175, and neo-Hookean with nu = -0.1 and alpha = 0.35.",
                        SquareCase.tension()),
                new SquareStudy(
                        "shear",
                        "Simple shear of a square, against finite elements",
                        "The unit square (mu = 1) is held at its bottom, and its top slides by 4 alpha / pi until t = 2: SVK with nu = 0 and alpha = 0.03, and neo-Hookean with nu = 0.2 and alpha = 0.1.",
                        SquareCase.shear()),
                new CantileverStudy());
    }
}
