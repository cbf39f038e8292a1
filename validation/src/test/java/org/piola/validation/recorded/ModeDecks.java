package org.piola.validation.recorded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Vector;

/** Natural frequencies from CalculiX. */
final class ModeDecks {
    private static final String STEP = "*STEP\n*FREQUENCY\n%d\n*END STEP\n";

    private ModeDecks() {}

    /** The nodes of some elements, numbered as they are first met. A node is known by its half steps along each axis. */
    private static final class Mesh {
        private final Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
        private final StringBuilder elements = new StringBuilder();
        private int count;

        void begin(String type, String set) {
            elements.append("*ELEMENT, TYPE=" + type + ", ELSET=" + set + "\n");
        }

        void add(Stream<List<Integer>> nodes) {
            elements.append(++count);
            List<List<Integer>> all = nodes.toList();
            for (int i = 0; i < all.size(); i++) {
                elements.append(i == 10 ? ",\n" : ", ")
                        .append(numbers.computeIfAbsent(all.get(i), fresh -> numbers.size() + 1));
            }
            elements.append('\n');
        }

        String cards(Function<List<Integer>, Vector> place) {
            StringBuilder cards = new StringBuilder("*NODE\n");
            numbers.forEach((node, number) -> {
                Vector at = place.apply(node);
                cards.append(String.format(Locale.ROOT, "%d, %.10f, %.10f, %.10f\n", number, at.x(), at.y(), at.z()));
            });
            return cards.append(elements).toString();
        }
    }

    private static List<Double> frequencies(String cards, int count, Path folder)
            throws IOException, InterruptedException {
        return Programs.calculix(cards + STEP.formatted(count), folder).stream()
                .map(line -> line.trim().split(" +", -1))
                .filter(words -> words.length == 5 && words[0].matches("\\d+"))
                .map(words -> Double.valueOf(words[3]))
                .limit(count)
                .toList();
    }

    /** A block of 20 x 16 x 20 mm, with mu = 1 and K = 50 MPa, is bonded to a base and to a stiff plate of 4 mm and 1 kg. */
    record Mount() implements Recipe {
        private static final String MATERIALS = """
                *MATERIAL, NAME=RUBBER
                *ELASTIC
                2.980132450, 0.490066225
                *DENSITY
                1.1e-9
                *MATERIAL, NAME=PLATE
                *ELASTIC
                2e6, 0.3
                *DENSITY
                6.25e-7
                *SOLID SECTION, ELSET=RUBBER, MATERIAL=RUBBER
                *SOLID SECTION, ELSET=PLATE, MATERIAL=PLATE
                """;

        @Override
        public String name() {
            return "mount-modes";
        }

        @Override
        public String heading() {
            return """
                    Recorded from CalculiX, with twenty-node bricks that shrink towards the edges of the rubber.
                    A line has the elements along an edge, and the six lowest frequencies in Hz.""";
        }

        @Override
        public List<Integer> sizes() {
            return List.of(3, 6, 12);
        }

        @Override
        public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
            Mesh mesh = new Mesh();
            for (int y = 0; y <= size; y++) {
                mesh.begin("C3D20R", y < size ? "RUBBER" : "PLATE");
                for (int i = 0; i < size * size; i++) {
                    List<Integer> first = List.of(i % size, y, i / size);
                    mesh.add(BushDeck.BRICK.stream()
                            .map(steps -> IntStream.range(0, 3)
                                    .mapToObj(axis -> 2 * first.get(axis) + steps.charAt(axis) - '0')
                                    .toList()));
                }
            }
            IntToDoubleFunction graded =
                    steps -> BushDeck.place(steps, size, share -> (1 - StrictMath.cos(Math.PI * share)) / 2);
            String cards = mesh.cards(node -> Vector.of(
                    20 * graded.applyAsDouble(node.get(0)),
                    node.get(1) <= 2 * size
                            ? 16 * graded.applyAsDouble(node.get(1))
                            : 16 + 2 * (node.get(1) - 2 * size),
                    20 * graded.applyAsDouble(node.get(2))));
            String base = mesh.numbers.entrySet().stream()
                    .filter(node -> node.getKey().get(1) == 0)
                    .map(node -> node.getValue() + ", 1, 3\n")
                    .collect(Collectors.joining());
            return frequencies(cards + "*BOUNDARY\n" + base + MATERIALS, 6, folder);
        }
    }

    /** A free ring in plane strain, with radii of 0.8 and 1, mu = 1, nu = 0.3 and a density of 1. */
    record Ring() implements Recipe {
        private static final int ZERO_MODES = 3;
        private static final List<String> QUAD = List.of("00", "20", "22", "02", "10", "21", "12", "01");

        @Override
        public String name() {
            return "ring-modes";
        }

        @Override
        public String heading() {
            return """
                    Recorded from CalculiX, with eight-node elements, of which 24 times as many lie round the ring as across it.
                    A line has the elements across, and the six lowest frequencies that are not zero.""";
        }

        @Override
        public List<Integer> sizes() {
            return List.of(2, 4, 8);
        }

        @Override
        public List<Double> solve(int size, Path folder) throws IOException, InterruptedException {
            int round = 24 * size;
            Mesh mesh = new Mesh();
            mesh.begin("CPE8", "BODY");
            IntStream.range(0, size * round)
                    .forEach(i -> mesh.add(QUAD.stream()
                            .map(steps -> List.of(
                                    2 * (i % size) + steps.charAt(0) - '0',
                                    (2 * (i / size) + steps.charAt(1) - '0') % (2 * round)))));
            String cards = mesh.cards(node -> {
                double radius = 0.8 + 0.1 * node.get(0) / size;
                double angle = Math.PI * node.get(1) / round;
                return Vector.of(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
            });
            return frequencies(cards + Programs.elastic(2.6 / 1.2, 1), ZERO_MODES + 6, folder)
                    .subList(ZERO_MODES, ZERO_MODES + 6);
        }
    }
}
