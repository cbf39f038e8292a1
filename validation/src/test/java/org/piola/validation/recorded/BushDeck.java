package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;

/**
 * An eighth of a bonded bush of radii 10 and 20 and length 30, in mm and MPa, at small strain. Its core is pushed along
 * x, then along z, and then turned round y. Each plane of the cut is one of symmetry or of antisymmetry, as that motion has it.
 */
final class BushDeck implements Recipe {
    private static final double INNER = 10;
    private static final double WALL = 10;
    private static final double HALF_LENGTH = 15;
    private static final int SECTORS = 4;

    /** The twenty nodes of a brick in CalculiX's order, each by its half steps along the radius, the hoop and z. */
    static final List<String> BRICK =
            List.of("000 200 220 020 002 202 222 022 100 210 120 010 102 212 122 012 001 201 221 021".split(" ", -1));

    private static final String STEP = """
            *STEP
            *STATIC
            *BOUNDARY
            SLEEVE, 1, 3
            %s
            *EL PRINT, ELSET=BODY, TOTALS=ONLY
            ELSE
            *END STEP
            """;

    /** A motion of the core, at a point x and z, with the directions that are held on the planes y = 0, x = 0 and z = 0. */
    private record Motion(
            DoubleBinaryOperator alongX, DoubleBinaryOperator alongZ, String onY, String onX, String onZ) {}

    private static final List<Motion> MOTIONS = List.of(
            new Motion((x, z) -> 1, (x, z) -> 0, "2, 2", "2, 3", "3, 3"),
            new Motion((x, z) -> 0, (x, z) -> 1, "2, 2", "1, 1", "1, 2"),
            new Motion((x, z) -> z, (x, z) -> -x, "2, 2", "2, 3", "1, 2"));

    private record Node(int radial, int hoop, int axial) {
        int number() {
            return 1 + radial + 100 * (hoop + (2 * SECTORS + 1) * axial);
        }
    }

    @Override
    public String name() {
        return "short-bush";
    }

    @Override
    public String heading() {
        return """
                Recorded from CalculiX, with twenty-node bricks that shrink towards the edges of the bonds.
                A line has the elements through the rubber, the radial and the axial stiffness in N/mm, and the conical one in N mm.""";
    }

    @Override
    public List<Integer> sizes() {
        return List.of(4, 8, 16);
    }

    @Override
    public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
        List<List<Node>> bricks = IntStream.range(0, size * size * SECTORS)
                .mapToObj(i -> brick(i % size, i / size % SECTORS, i / size / SECTORS))
                .toList();
        List<Node> nodes = bricks.stream().flatMap(List::stream).distinct().toList();
        StringBuilder cards = new StringBuilder("*NODE\n");
        nodes.forEach(node -> cards.append(card(node, size)));
        cards.append("*ELEMENT, TYPE=C3D20R, ELSET=BODY\n");
        for (int i = 0; i < bricks.size(); i++) {
            List<Node> brick = bricks.get(i);
            cards.append("%d, %s,\n%s\n"
                    .formatted(i + 1, joined(brick.subList(0, 10), ", "), joined(brick.subList(10, 20), ", ")));
        }
        cards.append(set("SLEEVE", nodes, node -> node.radial == 2 * size))
                .append(set("ONY", nodes, node -> node.hoop == 0))
                .append(set("ONX", nodes, node -> node.hoop == 2 * SECTORS))
                .append(set("ONZ", nodes, node -> node.axial == 0))
                .append(Programs.elastic(1000, 1));
        List<Double> stiffnesses = new ArrayList<>();
        for (Motion motion : MOTIONS) {
            String held = Stream.concat(
                            Stream.of("ONY, " + motion.onY, "ONX, " + motion.onX, "ONZ, " + motion.onZ),
                            nodes.stream().filter(node -> node.radial == 0).map(node -> moved(node, size, motion)))
                    .collect(Collectors.joining("\n"));
            // Twice the energy of eight such parts.
            stiffnesses.add(16 * Programs.lastLine(Programs.calculix(cards + STEP.formatted(held), folder), 0));
        }
        return stiffnesses;
    }

    private static String moved(Node node, int size, Motion motion) {
        Vector at = position(node, size);
        return String.format(
                Locale.ROOT,
                "%1$d, 1, 1, %2$.10f\n%1$d, 2, 2\n%1$d, 3, 3, %3$.10f",
                node.number(),
                motion.alongX.applyAsDouble(at.x(), at.z()),
                motion.alongZ.applyAsDouble(at.x(), at.z()));
    }

    private static List<Node> brick(int radial, int hoop, int axial) {
        return BRICK.stream()
                .map(steps -> new Node(
                        2 * radial + steps.charAt(0) - '0',
                        2 * hoop + steps.charAt(1) - '0',
                        2 * axial + steps.charAt(2) - '0'))
                .toList();
    }

    private static String card(Node node, int size) {
        Vector at = position(node, size);
        return String.format(Locale.ROOT, "%d, %.10f, %.10f, %.10f\n", node.number(), at.x(), at.y(), at.z());
    }

    private static Vector position(Node node, int size) {
        double radius = INNER + WALL * place(node.radial, size, share -> (1 - StrictMath.cos(Math.PI * share)) / 2);
        double z = HALF_LENGTH * place(node.axial, size, share -> StrictMath.sin(Math.PI / 2 * share));
        double angle = Math.PI / 4 * node.hoop / SECTORS;
        return Vector.of(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), z);
    }

    /** The nodes on the bricks' edges stay in the middle of them. */
    static double place(int halfSteps, int size, DoubleUnaryOperator grading) {
        return IntStream.of(halfSteps / 2, (halfSteps + 1) / 2)
                        .mapToDouble(side -> grading.applyAsDouble((double) side / size))
                        .sum()
                / 2;
    }

    private static String set(String name, List<Node> nodes, Predicate<Node> test) {
        return "*NSET, NSET=" + name + "\n" + joined(nodes.stream().filter(test).toList(), "\n") + "\n";
    }

    private static String joined(List<Node> nodes, String separator) {
        return nodes.stream().map(node -> Integer.toString(node.number())).collect(Collectors.joining(separator));
    }
}
