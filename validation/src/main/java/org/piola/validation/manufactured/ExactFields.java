package org.piola.validation.manufactured;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.model.Field;

/** The exact solution, as the fields that a model takes. */
final class ExactFields {
    private ExactFields() {}

    static Field displacement() {
        return new Motion(Mode.UX, Mode.UY, ModeCursor::value);
    }

    static Field velocity() {
        return new Motion(Mode.UX, Mode.UY, ModeCursor::dt);
    }

    static Field bodyForce() {
        return RowForce::new;
    }

    /** Returns the traction on faces whose outward normal points along an axis. */
    static Field traction(Axis normal) {
        return points -> {
            ExactState exact = new ExactState(points);
            return (time, from, to, out) -> {
                exact.setTime(time);
                for (int i = from; i < to; i++) {
                    exact.moveTo(i);
                    out[0][i] = exact.piolaStress(Axis.X, normal);
                    out[1][i] = exact.piolaStress(Axis.Y, normal);
                }
            };
        };
    }

    private record Motion(Mode x, Mode y, ToDoubleFunction<ModeCursor> quantity) implements Field {
        @Override
        public Sampler at(Points points) {
            ModeCursor[] components = {new ModeCursor(x, points), new ModeCursor(y, points)};
            return (time, from, to, out) -> {
                for (int component = 0; component < components.length; component++) {
                    ModeCursor cursor = components[component];
                    cursor.setTime(time);
                    for (int i = from; i < to; i++) {
                        cursor.moveTo(i);
                        out[component][i] = quantity.applyAsDouble(cursor);
                    }
                }
            };
        }

        @Override
        public Optional<Field> derivative(Axis axis) {
            return Optional.of(new Motion(x.derivative(axis), y.derivative(axis), quantity));
        }
    }
}
