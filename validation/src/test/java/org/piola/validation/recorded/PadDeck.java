package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A quarter of the pad of {@code examples/squeezed-pad.toml}, in mm and MPa. CalculiX's material CIARLET_EL is Piola's
 * {@code neo-hookean}.
 *
 * @param squeeze the share of its height that the pad loses
 */
record PadDeck(String name, double squeeze, List<Integer> sizes) implements Recipe {
    private static final double HALF_WIDTH = 10;
    private static final double TO_NEWTONS_PER_METRE = 1000;
    private static final String STEP = """
            *MATERIAL, NAME=CIARLET_EL
            *USER MATERIAL, CONSTANTS=2
            2.98, 0.49
            *SOLID SECTION, ELSET=BODY, MATERIAL=CIARLET_EL
            1.
            *STEP, NLGEOM
            *STATIC
            0.25, 1.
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
    public String heading() {
        return """
                Recorded from CalculiX, with eight-node elements that shrink towards the pad's corners.
                A line has the pad's half width over the size of the corner's element, and the force of the plate in N/m.""";
    }

    @Override
    public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
        List<Double> sides = sides(size);
        List<String> printed =
                Programs.calculix(new QuadMesh(sides, sides).cards() + STEP.formatted(-squeeze * HALF_WIDTH), folder);
        return List.of(-2 * Programs.lastLine(printed, 1) * TO_NEWTONS_PER_METRE);
    }

    /** Each finer mesh halves the elements at the corner, whose singular stress makes nearly all of the error. */
    private static List<Double> sides(int size) {
        Stream<Double> fromCorner = DoubleStream.concat(
                        DoubleStream.of(1, 0.75, 0.5, 0.375, 0.25, 0.1875),
                        DoubleStream.iterate(0.125, gap -> gap * size >= 1, gap -> gap / 2))
                .filter(gap -> gap * size == Math.rint(gap * size))
                .boxed();
        return Stream.concat(fromCorner, Stream.of(0.0))
                .map(gap -> HALF_WIDTH * (1 - gap))
                .toList();
    }
}
