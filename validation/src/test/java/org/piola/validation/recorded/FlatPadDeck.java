package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A quarter of a bonded pad of 4 x 1 at small strain, with mu = 1 and K = 1000. */
final class FlatPadDeck implements Recipe {
    private static final double HALF_WIDTH = 2;
    private static final String STEP = """
            *STEP
            *STATIC
            *BOUNDARY
            LEFT, 1, 1
            BOTTOM, 2, 2
            TOP, 1, 1
            TOP, 2, 2, -0.5
            *NODE PRINT, NSET=BOTTOM, TOTALS=ONLY
            RF
            *END STEP
            """;

    @Override
    public String name() {
        return "flat-pad";
    }

    @Override
    public String heading() {
        return """
                Recorded from CalculiX, with eight-node elements that shrink towards the pad's corners.
                A line has the elements in half the pad's height, and its mean pressure over its strain.""";
    }

    @Override
    public List<Integer> sizes() {
        return List.of(4, 8, 16);
    }

    @Override
    public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
        QuadMesh mesh = new QuadMesh(
                QuadMesh.sides(2 * size, share -> HALF_WIDTH * share * (2 - share)),
                QuadMesh.sides(size, share -> share * (2 - share) / 2));
        List<String> printed = Programs.calculix(mesh.cards() + Programs.elastic(1000, 1) + STEP, folder);
        return List.of(Programs.lastLine(printed, 1) / HALF_WIDTH);
    }
}
