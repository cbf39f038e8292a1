package org.piola.validation.contact;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Sample;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.study.Vectors;
import org.piola.validation.waves.Signal;

/**
 * Gravity on a slope, as seen by a body that lies on it. Its part into the slope comes on smoothly, and then its part along
 * the slope, so that the body does not hop.
 *
 * @param downhill a unit vector in the surface
 * @param normal the surface's, which points out of the obstacle
 */
record Slope(double gravity, double degrees, double friction, Vector downhill, Vector normal) {
    private static final double RISE_TIME = 40;

    /** When gravity is fully on. */
    static final double LOADED = 2 * RISE_TIME;

    static Slope alongX(double gravity, double degrees, double friction) {
        return new Slope(gravity, degrees, friction, Vector.of(1, 0), Vector.of(0, 1));
    }

    /** Returns gravity's part along the slope. */
    double pull() {
        return gravity * StrictMath.sin(Math.toRadians(degrees));
    }

    /** Returns gravity's part into the slope. */
    double press() {
        return gravity * StrictMath.cos(Math.toRadians(degrees));
    }

    /** Returns the acceleration of a rigid body that slips. */
    double slipping() {
        return pull() - friction * press();
    }

    /** Adds gravity, and a surface through the origin. */
    Model.Builder under(Model.Builder body) {
        return body.load(Load.acceleration(new Signal(
                        downhill, time -> pull() * UnitBlock.ramp(Math.max(0, time / RISE_TIME - 1)))))
                .load(Load.acceleration(new Signal(normal, time -> -press() * UnitBlock.ramp(time / RISE_TIME))))
                .obstacle(Obstacle.of((x, y, z, time) -> normal.x() * x + normal.y() * y + normal.z() * z)
                        .withFriction(friction)
                        .reportingForce());
    }

    /** Returns the acceleration of the first probe downhill. */
    double acceleration(List<Sample> samples) {
        return acceleration(samples, i -> travel(samples.get(i)));
    }

    /** Returns that of the parabola which best fits a quantity, given at each of some evenly spaced samples. */
    static double acceleration(List<Sample> samples, IntToDoubleFunction quantity) {
        double middle = (samples.get(0).time() + samples.get(samples.size() - 1).time()) / 2;
        ToDoubleFunction<Sample> square = sample -> (sample.time() - middle) * (sample.time() - middle);
        double meanSquare = samples.stream().mapToDouble(square).average().orElseThrow();
        double projection = 0;
        double norm = 0;
        for (int i = 0; i < samples.size(); i++) {
            double shape = square.applyAsDouble(samples.get(i)) - meanSquare;
            projection += shape * quantity.applyAsDouble(i);
            norm += shape * shape;
        }
        return 2 * projection / norm;
    }

    /** Returns how far the first probe has moved downhill. */
    double travel(Sample sample) {
        return Vectors.dot(sample.probe(0).displacement(), downhill);
    }
}
