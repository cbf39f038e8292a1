package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A quarter of the free bar of {@code turned-bar}, held so that it can only bend evenly about its middle, or drift. */
final class FreeBarDeck implements Recipe {
    private static final double THICKNESS = 8;
    private static final int SLENDERNESS = 6;

    /** CalculiX seeks eigenvalues near 1, so the deck's bar is a million times lighter, which puts them above that. */
    private static final double SPEED_UP = 1000;

    private static final String STEP = """
            *MATERIAL, NAME=RUBBER
            *ELASTIC
            2.6, 0.3
            *DENSITY
            1e-6
            *SOLID SECTION, ELSET=BODY, MATERIAL=RUBBER
            1.
            *BOUNDARY
            LEFT, 1, 1
            BOTTOM, 1, 1
            *STEP
            *FREQUENCY
            2
            *END STEP
            """;

    @Override
    public String name() {
        return "free-bar";
    }

    @Override
    public String heading() {
        return """
                Recorded from CalculiX, with square eight-node elements.
                A line has the elements across the bar, and its first frequency.""";
    }

    @Override
    public List<Integer> sizes() {
        return List.of(4, 8, 16);
    }

    @Override
    public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
        QuadMesh mesh = new QuadMesh(sides(SLENDERNESS * size / 2, size), sides(size / 2, size));
        // The first mode is the drift. A mode's line has its number, its eigenvalue, and its rate in radians and
        // cycles.
        return Programs.calculix(mesh.cards() + STEP, folder).stream()
                .map(line -> line.trim().split(" +", -1))
                .filter(words -> words[0].equals("2"))
                .limit(1)
                .map(words -> Double.parseDouble(words[3]) / SPEED_UP)
                .toList();
    }

    private static List<Double> sides(int elements, int size) {
        return IntStream.rangeClosed(0, elements)
                .mapToObj(i -> THICKNESS * i / size)
                .toList();
    }
}
