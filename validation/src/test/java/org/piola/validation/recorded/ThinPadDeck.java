package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A quarter of a long bonded pad of 10 x 1, with mu = 1 and K = 2000, which is squeezed by 6% and then by 15%. */
final class ThinPadDeck implements Recipe {
    private static final String STEP = """
            *MATERIAL, NAME=RUBBER
            *HYPERELASTIC, NEO HOOKE
            0.5, 0.001
            *SOLID SECTION, ELSET=BODY, MATERIAL=RUBBER
            1.
            *STEP, NLGEOM, INC=400
            *STATIC
            0.03, 1., 1e-4, 0.04
            *BOUNDARY
            LEFT, 1, 1
            BOTTOM, 2, 2
            TOP, 1, 1
            TOP, 2, 2, %s
            *NODE PRINT, NSET=BOTTOM, TOTALS=ONLY
            RF
            *END STEP
            """;

    @Override
    public String name() {
        return "thin-pad";
    }

    @Override
    public String heading() {
        return """
                Recorded from CalculiX, with eight-node elements of equal size.
                A line has the elements in half the height, and the mean pressure over mu at 6% and at 15%.""";
    }

    /** With four elements or more, CalculiX fails between 10% and 15%, as the one at the corner turns over. */
    @Override
    public List<Integer> sizes() {
        return List.of(2, 3);
    }

    @Override
    public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
        String mesh = new QuadMesh(
                        QuadMesh.sides(10 * size, share -> 5 * share), QuadMesh.sides(size, share -> share / 2))
                .cards();
        List<Double> pressures = new ArrayList<>();
        for (String travel : List.of("-0.03", "-0.075")) {
            pressures.add(Programs.lastLine(Programs.calculix(mesh + STEP.formatted(travel), folder), 1) / 5);
        }
        return pressures;
    }
}
