package org.piola.kernel.internal.contact;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.rigid.Pose;
import org.piola.kernel.model.Obstacle;

/** An obstacle as one thread sees it. Points are in cells from the grid's first node, and times in steps. */
final class Surface {
    /** In cells: the reach of a difference. */
    private static final double REACH = 1e-3;

    final double friction;
    final int dimensions;
    private final SpaceFunction level;
    private final SpaceFunction[] velocity;
    private final double spacing;
    private final DoubleUnaryOperator time;
    private final double[] origin = new double[3];
    private final double[] shifted = new double[3];
    private final double[] arm = new double[3];
    private final double[] home = new double[3];
    private final double[] earlierHome = new double[3];

    /** Null unless it is moved as a rigid body. Its pose is that before the step in hand. */
    private final @Nullable Pose pose;

    private long present;

    private final @Nullable Translation translation;

    /** The length of the gradient where a distance was last found. */
    private double slope;

    /** {@code time} gives the case's time at a step. */
    Surface(Obstacle obstacle, Grid grid, DoubleUnaryOperator time, @Nullable Pose pose) {
        this.time = time;
        this.pose = pose;
        friction = obstacle.friction();
        dimensions = grid.dimensions();
        spacing = grid.spacing();
        level = obstacle.surface().forOneThread();
        velocity = obstacle.velocity().stream().map(SpaceFunction::forOneThread).toArray(SpaceFunction[]::new);
        Arrays.setAll(origin, axis -> axis < dimensions ? grid.coordinate(axis, 0) : 0);
        translation =
                friction > 0 && velocity.length == 0 && !obstacle.surface().isSteady()
                        ? new Translation(obstacle, grid, time)
                        : null;
    }

    /** Returns whether friction needs a velocity in a step that the surface does not show. */
    boolean hidesItsMotion(long step) {
        return translation != null && !translation.find(step, new double[3]);
    }

    /** Says which step is being taken. A rigid body is taken to stay where that leaves it. */
    void begin(long step) {
        present = step;
    }

    /** Returns how fast a rigid body carries a point, and 0 for any other obstacle. */
    double carriedSpeed(double[] point) {
        Arrays.fill(home, 0);
        addCarried(point, home);
        return Math.sqrt(Triples.dot(home, home));
    }

    private void addCarried(double[] point, double[] out) {
        for (int axis = 0; pose != null && axis < 3; axis++) {
            Triples.combine(point, -1, pose.centre, arm);
            out[axis] += pose.predicted.at(arm, axis);
        }
    }

    double level(double[] point, double step) {
        if (pose == null) {
            return valueOf(level, point, step);
        }
        pose.findHome(point, step > (double) present, arm, home);
        double share = step - (double) present;
        if (share > 0 && share < 1) {
            pose.findHome(point, false, arm, earlierHome);
            Triples.scale(home, share);
            Triples.combine(home, 1 - share, earlierHome, home);
        }
        return valueOf(level, home, step);
    }

    double slope() {
        return slope;
    }

    /** Returns the value over the slope, which near the surface is the distance, and sets the outward normal. */
    double distance(double[] point, double step, double[] normal) {
        gradient(point, step, normal);
        slope = Math.sqrt(Triples.dot(normal, normal));
        Triples.scale(normal, slope > 0 ? 1 / slope : 0);
        return level(point, step) / slope;
    }

    /** Does the same in half the time, and well enough to tell that a point is far away. It is given the value there. */
    double roughDistance(double[] point, double step, double value, double[] normal) {
        System.arraycopy(point, 0, shifted, 0, 3);
        normal[2] = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            shifted[axis] = point[axis] + REACH;
            normal[axis] = (level(shifted, step) - value) * (1 / REACH);
            shifted[axis] = point[axis];
        }
        double perLength = 1 / Math.sqrt(Triples.dot(normal, normal));
        Triples.scale(normal, Double.isFinite(perLength) ? perLength : 0);
        return value * perLength;
    }

    void gradient(double[] point, double step, double[] out) {
        System.arraycopy(point, 0, shifted, 0, 3);
        out[2] = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            shifted[axis] = point[axis] + REACH;
            double ahead = level(shifted, step);
            shifted[axis] = point[axis] - REACH;
            out[axis] = (ahead - level(shifted, step)) / (2 * REACH);
            shifted[axis] = point[axis];
        }
    }

    /** Sets its velocity in a step, at the point and with the normal of the last {@link #distance}. */
    void velocity(double[] point, long step, double[] normal, double[] out) {
        double timeStep = time.applyAsDouble(step + 1.0) - time.applyAsDouble((double) step);
        double advance =
                level.isSteady() && pose == null ? 0 : (level(point, (double) step) - level(point, step + 1.0)) / slope;
        for (int axis = 0; axis < 3; axis++) {
            out[axis] = axis < velocity.length ? valueOf(velocity[axis], point, step + 0.5) * timeStep / spacing : 0;
        }
        if (translation != null) {
            translation.find(step, out);
        }
        addCarried(point, out);
        Triples.combine(out, advance - Triples.dot(out, normal), normal, out);
    }

    private double valueOf(SpaceFunction function, double[] point, double step) {
        return function.at(
                origin[0] + spacing * point[0],
                origin[1] + spacing * point[1],
                origin[2] + spacing * point[2],
                time.applyAsDouble(step));
    }
}
