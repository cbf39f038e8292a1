package org.piola.kernel.internal.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.model.Model;

/** The values that graded materials have at the nodes of a layout. Safe for any thread. */
public final class Grading {
    private static final double[][] NONE = {};

    private final Layout layout;
    private final List<List<Profile>> profiles;

    public Grading(Layout layout) {
        this.layout = layout;
        profiles = layout.model().materials().stream()
                .map(material -> material.expressions().profiles())
                .toList();
    }

    /** Returns the most values that a node of a model has. */
    public static int valuesPerNode(Model model) {
        return model.materials().stream()
                .mapToInt(material -> material.expressions().profiles().size())
                .max()
                .orElseThrow();
    }

    /** Returns the values of a span by profile, and then by node from its first. */
    public double[][] of(RowPlan.Span span, int row) {
        List<Profile> own = profiles.get(span.material());
        if (own.isEmpty()) {
            return NONE;
        }
        Points points = layout.nodes()
                .points(IntStream.range(span.from(), span.to())
                        .mapToObj(x -> layout.nodes().position(layout.order().place(x, row)))
                        .toList());
        double[][] values = new double[own.size()][points.count()];
        for (int k = 0; k < values.length; k++) {
            own.get(k).sample(points, values[k]);
        }
        return values;
    }
}
