package org.piola.tools.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Obstacle;
import org.piola.kernel.simulation.Simulation;

/** Where the obstacles that are rigid bodies have got to in a frame. Each has its reference point, its displacement and its rotation vector. */
record MovedObstacles(List<Obstacle> obstacles) {
    private static final int VALUES = 9;

    /** Returns the values that a frame has. */
    int length() {
        return VALUES * before(obstacles.size());
    }

    double[] in(Simulation simulation) {
        return IntStream.range(0, obstacles.size())
                .filter(index -> obstacles.get(index).motion().isPresent())
                .mapToObj(index -> simulation.sample().obstacleMotion(index))
                .flatMap(motion -> Stream.of(motion.about(), motion.displacement(), motion.rotation()))
                .flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .toArray();
    }

    boolean isStill(int index) {
        return obstacles.get(index).surface().isSteady()
                && obstacles.get(index).motion().isEmpty();
    }

    /** Returns an obstacle's surface as it lies in a frame, for one thread. */
    SpaceFunction surface(int index, Frame frame) {
        SpaceFunction own = obstacles.get(index).surface().forOneThread();
        if (obstacles.get(index).motion().isEmpty()) {
            return own;
        }
        double[] pose = Arrays.copyOfRange(frame.poses, VALUES * before(index), VALUES * before(index + 1));
        double angle = Vector.of(pose[6], pose[7], pose[8]).length();
        double[] axis = IntStream.range(6, VALUES)
                .mapToDouble(i -> angle == 0 ? 0 : pose[i] / angle)
                .toArray();
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        return (x, y, z, time) -> {
            double[] arm = {x - pose[0] - pose[3], y - pose[1] - pose[4], z - pose[2] - pose[5]};
            double along = (1 - cosine) * (axis[0] * arm[0] + axis[1] * arm[1] + axis[2] * arm[2]);
            // Rodrigues' formula, for the turn back.
            IntToDoubleFunction home = i -> pose[i]
                    + cosine * arm[i]
                    + along * axis[i]
                    - sine * (axis[(i + 1) % 3] * arm[(i + 2) % 3] - axis[(i + 2) % 3] * arm[(i + 1) % 3]);
            return own.at(home.applyAsDouble(0), home.applyAsDouble(1), home.applyAsDouble(2), time);
        };
    }

    private int before(int index) {
        return (int) obstacles.stream()
                .limit(index)
                .filter(obstacle -> obstacle.motion().isPresent())
                .count();
    }
}
