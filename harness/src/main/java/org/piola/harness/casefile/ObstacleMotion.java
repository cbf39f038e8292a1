package org.piola.harness.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.formats.formula.Formula;
import org.piola.formats.formula.FormulaFunction;
import org.piola.formats.formula.Variable;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Obstacle;

/** Follows the surface of an obstacle through a run, at the points of it that lie next to some places. */
final class ObstacleMotion {
    /**
     * One point of the surface at one time.
     *
     * @param advance the speed of the surface along its normal
     * @param givenSpeed the size of the obstacle's {@code velocity}, or 0
     * @param givenAdvance the part of that velocity along the normal
     */
    record Spot(Vector place, double time, double advance, double givenSpeed, double givenAdvance) {
        double speed() {
            return Math.max(Math.abs(advance), givenSpeed);
        }
    }

    private static final int INSTANTS = 40;
    private static final int MOST_ITERATIONS = 12;

    private final SpaceFunction level;
    private final SpaceFunction rate;
    private final List<SpaceFunction> gradient;
    private final List<SpaceFunction> velocity;
    private final double tolerance;

    private ObstacleMotion(Formula surface, List<SpaceFunction> velocity, Grid grid) {
        this.velocity = velocity;
        tolerance = 1e-3 * grid.spacing();
        level = function(surface);
        rate = function(surface.derivative(Variable.T));
        gradient = Grids.axes(grid)
                .mapToObj(axis -> function(surface.derivative(axis)))
                .toList();
    }

    /** It is empty for an obstacle that stands still. */
    static List<Spot> of(Obstacle obstacle, Grid grid, List<Vector> places, double end) {
        if (!(obstacle.surface() instanceof FormulaFunction surface)
                || (surface.isSteady() && obstacle.velocity().isEmpty())) {
            return List.of();
        }
        ObstacleMotion motion = new ObstacleMotion(surface.formula(), obstacle.velocity(), grid);
        // The offset keeps clear of round times, at which a motion may have a kink.
        return LoadPeak.SHARES_OF_RUN.stream()
                .flatMap(share ->
                        IntStream.range(0, INSTANTS).mapToObj(i -> end * share * (i + 1 / Math.PI) / INSTANTS))
                .flatMap(time -> places.stream().flatMap(place -> motion.nextTo(place, time).stream()))
                .toList();
    }

    private static SpaceFunction function(Formula formula) {
        return new FormulaFunction(formula).forOneThread();
    }

    /** Goes down the gradient by Newton's method, which need not arrive. */
    private Optional<Spot> nextTo(Vector start, double time) {
        double[] point = new double[3];
        Arrays.setAll(point, axis -> axis < start.dimensions() ? start.get(axis) : 0);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] slopes = valuesOf(gradient, point, time);
            double slope = length(slopes);
            double distance = valueOf(level, point, time) / slope;
            if (Math.abs(distance) < tolerance) {
                double[] given = valuesOf(velocity, point, time);
                double along = IntStream.range(0, given.length)
                        .mapToDouble(axis -> given[axis] * slopes[axis] / slope)
                        .sum();
                double advance = -valueOf(rate, point, time) / slope;
                return Double.isFinite(along + advance)
                        ? Optional.of(new Spot(start, time, advance, length(given), along))
                        : Optional.empty();
            }
            for (int axis = 0; axis < slopes.length; axis++) {
                point[axis] -= distance * slopes[axis] / slope;
            }
        }
        return Optional.empty();
    }

    private static double length(double[] parts) {
        return Math.sqrt(Arrays.stream(parts).map(part -> part * part).sum());
    }

    private static double[] valuesOf(List<SpaceFunction> functions, double[] point, double time) {
        return functions.stream()
                .mapToDouble(function -> valueOf(function, point, time))
                .toArray();
    }

    private static double valueOf(SpaceFunction function, double[] point, double time) {
        return function.at(point[0], point[1], point[2], time);
    }
}
