package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A cantilever of 5 x 1 under a unit weight per volume, at small strain, with lambda = 1.5 and mu = 1. */
final class SaggingBeamDeck implements Recipe {
    private static final double LENGTH = 5;
    private static final String STEP = """
            *STEP
            *STATIC
            *BOUNDARY
            LEFT, 1, 2
            *DLOAD
            BODY, GRAV, 1., 0., -1., 0.
            *EL PRINT, ELSET=BODY, TOTALS=ONLY
            ELSE
            *END STEP
            """;

    @Override
    public String name() {
        return "sagging-beam";
    }

    @Override
    public String heading() {
        return """
                Recorded from CalculiX, with eight-node elements that shrink towards the corners of the clamp.
                A line has the elements across the beam, and its mean deflection under a unit weight per volume.""";
    }

    @Override
    public List<Integer> sizes() {
        return List.of(4, 8, 16);
    }

    /** The weight times the deflection is twice the stored energy. */
    @Override
    public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
        QuadMesh mesh = new QuadMesh(
                QuadMesh.sides(3 * size, share -> LENGTH * share * share),
                QuadMesh.sides(size, share -> (1 - StrictMath.cos(Math.PI * share)) / 2));
        List<String> printed = Programs.calculix(mesh.cards() + Programs.elastic(1.5 + 2.0 / 3, 1) + STEP, folder);
        return List.of(2 * Programs.lastLine(printed, 0) / LENGTH);
    }
}
