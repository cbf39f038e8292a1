package org.piola.kernel.internal.paper;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.piola.kernel.internal.codegen.NodeRule;
import org.piola.kernel.internal.codegen.Streams;

/** Free faces or bonds of one row, in order. A curved edge has a great many, so they are held as plain arrays. */
final class Links {
    private static final Links NONE = new Links(new int[0], new NodeRule[0]);

    private final int[] columns;
    private final NodeRule[] rules;

    private Links(int[] columns, NodeRule[] rules) {
        this.columns = columns;
        this.rules = rules;
    }

    static <T> Links of(List<T> links, ToIntFunction<T> column, Function<T, NodeRule> rule) {
        return links.isEmpty()
                ? NONE
                : new Links(
                        links.stream().mapToInt(column).toArray(),
                        links.stream().map(rule).toArray(NodeRule[]::new));
    }

    boolean isEmpty() {
        return columns.length == 0;
    }

    /** Applies the rules of the nodes {@code from <= x < to}. */
    void apply(Streams streams, int from, int to) {
        for (int i = LiveRow.countBelow(columns, from); i < columns.length && columns[i] < to; i++) {
            rules[i].apply(streams, columns[i]);
        }
    }
}
