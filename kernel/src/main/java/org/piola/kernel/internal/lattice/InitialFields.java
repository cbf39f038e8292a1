package org.piola.kernel.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.internal.layout.Layout;
import org.piola.kernel.internal.physics.Initialisation;
import org.piola.kernel.internal.physics.Planes;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.ModelException;

/** Evaluates the initial fields and their derivatives for one row at a time, in the planes of {@link Initialisation}. */
final class InitialFields {
    final Scratch scratch;
    private final Layout layout;
    private final List<Source> sources = new ArrayList<>();
    private final double[][] sampled;

    /** A field, the plane of its first component, and the distance to that of its second. */
    record Source(Field field, int plane, int gap, ModelException.Part part) {}

    InitialFields(Layout layout) {
        this.layout = layout;
        scratch = new Scratch(layout.width(), Initialisation.INPUTS);
        sampled = new double[2][layout.width()];
        Field displacement = layout.model().initialDisplacement();
        sources.add(new Source(displacement, Initialisation.DISPLACEMENT, 1, ModelException.Part.INITIAL_DISPLACEMENT));
        addWithSlopes(layout.model().initialVelocity(), 0, 1, ModelException.Part.INITIAL_VELOCITY);
        for (Axis axis : Axis.values()) {
            addWithSlopes(
                    derivative(displacement, axis),
                    Planes.GRADIENT + axis.index(),
                    2,
                    ModelException.Part.INITIAL_DISPLACEMENT);
        }
    }

    List<Source> sources() {
        return sources;
    }

    void evaluate(int y) {
        Points points = layout.nodes().row(y);
        for (Source source : sources) {
            source.field().at(points).sample(0, 0, layout.width(), sampled);
            for (int k = 0; k < 2; k++) {
                System.arraycopy(
                        sampled[k], 0, scratch.array, scratch.start(source.plane() + k * source.gap()), layout.width());
            }
        }
    }

    private void addWithSlopes(Field field, int component, int gap, ModelException.Part part) {
        sources.add(new Source(field, Initialisation.STATE + component, gap, part));
        for (Axis axis : Axis.values()) {
            int plane = Initialisation.SLOPES + axis.index() * Planes.COMPONENTS + component;
            sources.add(new Source(derivative(field, axis), plane, gap, part));
        }
    }

    private Field derivative(Field field, Axis axis) {
        if (field.isUniform()) {
            return Field.constant(0, 0);
        }
        // Two differences of this size still stay inside the cell, where the field is sure to be defined.
        return field.derivative(axis)
                .orElseGet(
                        () -> new CentralDifference(field, axis, layout.grid().spacing() / 16));
    }

    private record CentralDifference(Field field, Axis axis, double reach) implements Field {
        @Override
        public Sampler at(Points points) {
            Sampler ahead = field.at(shifted(points, reach));
            Sampler behind = field.at(shifted(points, -reach));
            double[][] before = new double[2][points.count()];
            return (time, from, to, out) -> {
                ahead.sample(time, from, to, out);
                behind.sample(time, from, to, before);
                for (int k = 0; k < 2; k++) {
                    for (int i = from; i < to; i++) {
                        out[k][i] = (out[k][i] - before[k][i]) / (2 * reach);
                    }
                }
            };
        }

        private Points shifted(Points points, double distance) {
            double[][] coordinates = {points.coordinates(Axis.X), points.coordinates(Axis.Y)};
            coordinates[axis.index()] = Arrays.stream(points.coordinates(axis))
                    .map(value -> value + distance)
                    .toArray();
            return Points.of(coordinates);
        }
    }
}
