package org.piola.tools.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.model.Obstacle;

/**
 * Where the obstacles are in each frame of a report, as their depth at evenly spaced points round all that the body visits.
 * They follow from their formulas and their poses, so a checkpoint need not hold them.
 *
 * @param low the first point
 * @param frames for each frame, or once for all if nothing moves: a byte for each point, packed, with x changing fastest.
 *     The surface lies half-way through a byte's range, and the inside above that.
 */
record ObstacleFrames(List<Double> low, double spacing, List<Integer> counts, List<String> frames) {
    private static final int POINTS_IN_PLANE = 200 * 200;
    private static final int POINTS_IN_SPACE = 36 * 36 * 36;
    private static final int MOST_CHARACTERS = 1_500_000;

    /** The room round the body, as a share of the longest side of all that it visits. */
    private static final double MARGIN = 0.15;

    /** The depth, in spacings, beyond which bytes do not tell depths apart. */
    private static final double DEEPEST = 2;

    /** Returns null if there is nothing to draw. */
    static @Nullable ObstacleFrames of(List<Obstacle> obstacles, Animation animation) {
        if (obstacles.isEmpty() || animation.frames.isEmpty() || animation.nodes.solidPoints() == 0) {
            return null;
        }
        List<Range> visited = animation.visited();
        double margin =
                MARGIN * visited.stream().mapToDouble(Range::width).max().orElseThrow();
        List<Range> box = visited.stream()
                .map(range -> new Range(range.low() - margin, range.high() + margin))
                .toList();
        boolean areStill = IntStream.range(0, obstacles.size()).allMatch(animation.obstacles::isStill);
        List<Frame> frames = areStill ? animation.frames.subList(0, 1) : animation.frames;
        for (int points = box.size() == 3 ? POINTS_IN_SPACE : POINTS_IN_PLANE; ; points /= 2) {
            ObstacleFrames sampled = pointsIn(box, points).filled(animation.obstacles, frames);
            if (sampled.frames.stream().mapToInt(String::length).sum() <= MOST_CHARACTERS) {
                return sampled;
            }
        }
    }

    private static ObstacleFrames pointsIn(List<Range> box, int points) {
        double volume = box.stream().mapToDouble(Range::width).reduce(1, (a, b) -> a * b);
        double spacing = StrictMath.pow(volume / points, 1.0 / box.size());
        List<Integer> counts = box.stream()
                .map(range -> (int) Math.ceil(range.width() / spacing) + 1)
                .toList();
        List<Double> low = IntStream.range(0, box.size())
                .mapToObj(axis -> (box.get(axis).low() + box.get(axis).high() - spacing * (counts.get(axis) - 1)) / 2)
                .toList();
        return new ObstacleFrames(low, spacing, counts, List.of());
    }

    private ObstacleFrames filled(MovedObstacles moved, List<Frame> instants) {
        Map<Boolean, List<Integer>> bySteadiness =
                IntStream.range(0, moved.obstacles().size()).boxed().collect(Collectors.partitioningBy(moved::isStill));
        byte[] still = new byte[counts.stream().reduce(1, (a, b) -> a * b)];
        bySteadiness
                .getOrDefault(true, List.of())
                .forEach(index -> add(moved.surface(index, instants.get(0)), 0, still));
        List<String> packed = new ArrayList<>();
        for (Frame frame : instants) {
            byte[] depths = still.clone();
            bySteadiness
                    .getOrDefault(false, List.of())
                    .forEach(index -> add(moved.surface(index, frame), frame.time, depths));
            packed.add(PageData.packed(depths));
        }
        return new ObstacleFrames(low, spacing, counts, packed);
    }

    /** A formula need not be a distance, so each value is divided by the slope there. */
    private void add(SpaceFunction surface, double time, byte[] depths) {
        double[] values = valuesOf(surface, time);
        int[] sizes = counts.stream().mapToInt(Integer::intValue).toArray();
        Range scale = new Range(-DEEPEST, DEEPEST);
        for (int point = 0; point < values.length; point++) {
            double squaredSlope = 0;
            for (int axis = 0, stride = 1; axis < sizes.length; stride *= sizes[axis++]) {
                int along = point / stride % sizes[axis];
                double before = along > 0 ? values[point] - values[point - stride] : 0;
                double after = along + 1 < sizes[axis] ? values[point + stride] - values[point] : 0;
                squaredSlope += Math.max(before * before, after * after);
            }
            double depth = -values[point] / Math.sqrt(squaredSlope);
            int level =
                    Double.isFinite(depth) ? scale.level(depth, Range.COARSE) : values[point] < 0 ? Range.COARSE : 0;
            depths[point] = (byte) Math.max(level, Byte.toUnsignedInt(depths[point]));
        }
    }

    private double[] valuesOf(SpaceFunction surface, double time) {
        double[][] places = {{0}, {0}, {0}};
        for (int axis = 0; axis < counts.size(); axis++) {
            double first = low.get(axis);
            places[axis] = IntStream.range(0, counts.get(axis))
                    .mapToDouble(i -> first + i * spacing)
                    .toArray();
        }
        double[] values = new double[places[0].length * places[1].length * places[2].length];
        int point = 0;
        for (double z : places[2]) {
            for (double y : places[1]) {
                for (double x : places[0]) {
                    values[point++] = surface.at(x, y, z, time);
                }
            }
        }
        return values;
    }
}
