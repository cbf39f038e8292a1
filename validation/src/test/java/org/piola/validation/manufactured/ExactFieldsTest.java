package org.piola.validation.manufactured;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.piola.validation.manufactured.Factor.K;

import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Field;

/** The reference is checked on its own, against the paper's formulas and by finite differences. */
class ExactFieldsTest {
    @Property(seed = "1", tries = 50)
    void theDisplacementIsThePapers(
            @ForAll @DoubleRange(max = 1) double x,
            @ForAll @DoubleRange(max = 1) double y,
            @ForAll @DoubleRange(max = 1) double t) {
        double ux = 0.08 * sin(K * (x - 0.23 * t)) * cos(K * (y - 0.17 * t)) * sin(K * (t - 0.11));
        double uy = 0.08 * cos(K * (x + 0.19 * t)) * sin(K * (y - 0.29 * t)) * cos(K * (t + 0.07));
        assertThat(value(ExactFields.displacement(), Axis.X, x, y, t)).isCloseTo(ux, within(1e-15));
        assertThat(value(ExactFields.displacement(), Axis.Y, x, y, t)).isCloseTo(uy, within(1e-15));
    }

    @Property(seed = "1", tries = 50)
    void theFieldsBalanceMomentum(
            @ForAll Axis i,
            @ForAll @DoubleRange(max = 1) double x,
            @ForAll @DoubleRange(max = 1) double y,
            @ForAll @DoubleRange(max = 1) double t) {
        assertThat(value(ExactFields.velocity(), i, x, y, t))
                .isCloseTo(slope(s -> value(ExactFields.displacement(), i, x, y, s), t), within(1e-8));
        double acceleration = slope(s -> value(ExactFields.velocity(), i, x, y, s), t);
        double divergence = slope(s -> value(ExactFields.traction(Axis.X), i, s, y, t), x)
                + slope(s -> value(ExactFields.traction(Axis.Y), i, x, s, t), y);
        assertThat(value(ExactFields.bodyForce(), i, x, y, t)).isCloseTo(acceleration - divergence, within(1e-7));
    }

    @Property(seed = "1", tries = 1000)
    void theTabledLogarithmIsAccurate(@ForAll @DoubleRange(min = 0.1, max = 5) @Scale(12) double value) {
        assertThat(TabledLog.of(value)).isCloseTo(StrictMath.log(value), within(1e-15));
    }

    private static double slope(DoubleUnaryOperator function, double at) {
        double step = 1e-6;
        return (function.applyAsDouble(at + step) - function.applyAsDouble(at - step)) / (2 * step);
    }

    private static double value(Field field, Axis component, double x, double y, double time) {
        double[][] out = new double[2][1];
        field.at(Points.of(Vector.of(x, y))).sample(time, 0, 1, out);
        return out[component == Axis.X ? 0 : 1][0];
    }
}
