package org.piola.validation.recorded;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A rectangle of eight-node elements in plane strain, for CalculiX.
 *
 * @param xs where the elements' sides lie, in rising order
 * @param ys likewise
 */
record QuadMesh(List<Double> xs, List<Double> ys) {
    /** Returns the sides of some elements, from where each share of them ends. */
    static List<Double> sides(int elements, DoubleUnaryOperator place) {
        return IntStream.rangeClosed(0, elements)
                .mapToObj(i -> place.applyAsDouble((double) i / elements))
                .toList();
    }

    /** Returns the nodes, the elements as the set BODY, and the node sets LEFT, RIGHT, BOTTOM and TOP. */
    String cards() {
        StringBuilder cards = new StringBuilder("*NODE\n");
        for (int j = 0; j < rows(); j++) {
            for (int i = 0; i < columns(); i += 1 + j % 2) {
                cards.append(String.format(Locale.ROOT, "%d, %.12g, %.12g\n", node(i, j), place(xs, i), place(ys, j)));
            }
        }
        cards.append("*ELEMENT, TYPE=CPE8R, ELSET=BODY\n");
        int element = 0;
        for (int j = 1; j < rows(); j += 2) {
            for (int i = 1; i < columns(); i += 2) {
                cards.append(++element).append(", ").append(nodesAround(i, j)).append('\n');
            }
        }
        return cards
                + set("LEFT", IntStream.range(0, rows()).map(j -> node(0, j)))
                + set("RIGHT", IntStream.range(0, rows()).map(j -> node(columns() - 1, j)))
                + set("BOTTOM", IntStream.range(0, columns()).map(i -> node(i, 0)))
                + set("TOP", IntStream.range(0, columns()).map(i -> node(i, rows() - 1)));
    }

    private String nodesAround(int i, int j) {
        return joined(
                IntStream.of(
                        node(i - 1, j - 1),
                        node(i + 1, j - 1),
                        node(i + 1, j + 1),
                        node(i - 1, j + 1),
                        node(i, j - 1),
                        node(i + 1, j),
                        node(i, j + 1),
                        node(i - 1, j)),
                ", ");
    }

    private int columns() {
        return 2 * xs.size() - 1;
    }

    private int rows() {
        return 2 * ys.size() - 1;
    }

    private int node(int i, int j) {
        return 1 + i + j * columns();
    }

    private static double place(List<Double> sides, int index) {
        return (sides.get(index / 2) + sides.get((index + 1) / 2)) / 2;
    }

    private static String set(String name, IntStream nodes) {
        return "*NSET, NSET=" + name + "\n" + joined(nodes, "\n") + "\n";
    }

    private static String joined(IntStream nodes, String separator) {
        return nodes.mapToObj(Integer::toString).collect(Collectors.joining(separator));
    }
}
