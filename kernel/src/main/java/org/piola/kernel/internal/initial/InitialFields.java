package org.piola.kernel.internal.initial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.codegen.Scratch;
import org.piola.kernel.internal.codegen.Values;
import org.piola.kernel.internal.expr.Precision;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.ModelException;

/** Evaluates the initial fields and their derivatives for one row at a time, in the {@link InitialPlanes}. */
public final class InitialFields {
    public final Scratch scratch;
    private final InitialPlanes planes;
    private final Layout layout;
    private final List<Source> sources = new ArrayList<>();
    private final double[][] sampled;

    /** A field, the plane of its first component, and the distance from each component's to the next's. */
    record Source(Field field, int plane, int gap, ModelException.Part part) {}

    public InitialFields(Layout layout, int stride) {
        this.layout = layout;
        planes = new InitialPlanes(layout.dimensions());
        scratch = new Scratch(Precision.DOUBLE, stride, planes.count());
        sampled = new double[layout.dimensions()][layout.width()];
        Field displacement = layout.model().initialDisplacement();
        sources.add(new Source(displacement, planes.displacement(0), 1, ModelException.Part.INITIAL_DISPLACEMENT));
        addWithSlopes(layout.model().initialVelocity(), 0, 1, ModelException.Part.INITIAL_VELOCITY);
        for (int axis = 0; axis < layout.dimensions(); axis++) {
            addWithSlopes(
                    derivative(displacement, axis),
                    planes.gradient(0, axis),
                    layout.dimensions(),
                    ModelException.Part.INITIAL_DISPLACEMENT);
        }
    }

    List<Source> sources() {
        return sources;
    }

    public void evaluate(int y) {
        Points points = layout.nodes().row(y);
        for (Source source : sources) {
            source.field().at(points).sample(0, 0, layout.width(), sampled);
            for (int k = 0; k < sampled.length; k++) {
                Values.over(sampled[k])
                        .copyTo(0, scratch.values, scratch.start(source.plane() + k * source.gap()), layout.width());
            }
        }
    }

    private void addWithSlopes(Field field, int component, int gap, ModelException.Part part) {
        sources.add(new Source(field, planes.state(component), gap, part));
        for (int axis = 0; axis < layout.dimensions(); axis++) {
            sources.add(new Source(derivative(field, axis), planes.slope(axis, component), gap, part));
        }
    }

    private Field derivative(Field field, int axis) {
        if (field.isUniform()) {
            return Field.constant(new double[layout.dimensions()]);
        }
        // Two differences of this size still stay inside the cell, where the field is sure to be defined.
        return field.derivative(axis)
                .orElseGet(
                        () -> new CentralDifference(field, axis, layout.grid().spacing() / 16));
    }

    private record CentralDifference(Field field, int axis, double reach) implements Field {
        @Override
        public Sampler at(Points points) {
            Sampler ahead = field.at(shifted(points, reach));
            Sampler behind = field.at(shifted(points, -reach));
            double[][] before = new double[points.dimensions()][points.count()];
            return (time, from, to, out) -> {
                ahead.sample(time, from, to, out);
                behind.sample(time, from, to, before);
                for (int k = 0; k < before.length; k++) {
                    for (int i = from; i < to; i++) {
                        out[k][i] = (out[k][i] - before[k][i]) / (2 * reach);
                    }
                }
            };
        }

        private Points shifted(Points points, double distance) {
            double[][] coordinates = IntStream.range(0, points.dimensions())
                    .mapToObj(points::coordinates)
                    .toArray(double[][]::new);
            coordinates[axis] = Arrays.stream(points.coordinates(axis))
                    .map(value -> value + distance)
                    .toArray();
            return Points.of(coordinates);
        }
    }
}
