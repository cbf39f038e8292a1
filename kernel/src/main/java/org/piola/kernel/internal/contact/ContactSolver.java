package org.piola.kernel.internal.contact;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.rigid.Poses;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;

/**
 * Keeps one face at a time out of the obstacles, for one thread. Each obstacle that it would enter becomes a
 * {@link Wall}, and a groove's corner becomes two or three.
 */
public final class ContactSolver {
    private static final int MOST_WALLS = 4;

    /** The rounds in which several walls come to agree. */
    private static final int ROUNDS = 24;

    /** The cosine above which two walls of one obstacle are the same. */
    private static final double ALIKE = 0.99;

    /** In cells per step: how fast a face may suddenly start to move. It is a large part of the speed of a wave. */
    private static final double SUDDEN_SPEED = 0.2;

    private static final int LONGEST_SLEEP = 64;

    /** What a sleeping face may use up. The rest is for the obstacle's own motion. */
    private static final double SHARE_OF_CLEARANCE = 0.9;

    /** The face's position at the start of the step, and its velocity, which {@link #solve} changes. */
    public final double[] position = new double[3];

    public final double[] velocity = new double[3];

    /** In a stage: how far the face has slid since the last state of rest, which {@link #solve} brings up to date. */
    public final double[] slid = new double[3];

    private final Surface[] surfaces;
    private final Wall[] walls = Stream.generate(Wall::new).limit(MOST_WALLS).toArray(Wall[]::new);
    private final double[] point = new double[3];
    private final double[] normal = new double[3];

    /** By obstacle: the value of its surface where the last face ends its step. */
    private final double[] levels;

    private int count;
    private double depth;

    /** {@code time} gives the case's time at a step. */
    public ContactSolver(Model model, DoubleUnaryOperator time, Poses poses) {
        Parts parts = new Parts(model);
        surfaces = new Surface[model.obstacles().size()];
        Arrays.setAll(surfaces, index -> {
            Obstacle obstacle = model.obstacles().get(index);
            return new Surface(
                    obstacle,
                    model.grid(),
                    time,
                    obstacle.motion().isPresent() ? poses.of(parts.ofObstacle(index)) : null);
        });
        levels = new double[surfaces.length];
    }

    /** Changes the velocity, and returns the number of walls that the face has met. */
    public int solve(long step) {
        count = 0;
        for (int before = -1; before < count && count < MOST_WALLS; ) {
            before = count;
            depth = 0;
            for (int obstacle = 0; obstacle < surfaces.length && count < MOST_WALLS; obstacle++) {
                meet(obstacle, step);
            }
            for (int round = 0; count > before && round < (count == 1 ? 1 : ROUNDS); round++) {
                for (int wall = 0; wall < count; wall++) {
                    walls[wall].act(velocity);
                }
            }
        }
        if (count > 0 && walls[0].friction > 0) {
            Triples.combine(velocity, -1, walls[0].velocity, slid);
            Triples.combine(slid, -Triples.dot(slid, walls[0].normal), walls[0].normal, slid);
            Triples.combine(slid, 1, walls[0].slid, slid);
        } else {
            Arrays.fill(slid, 0);
        }
        return count;
    }

    /** Returns how far inside an obstacle the last face ends its step. It is NaN if a surface is not finite there. */
    public double depth() {
        return depth;
    }

    public int obstacle(int wall) {
        return walls[wall].obstacle;
    }

    public boolean presses(int wall) {
        return walls[wall].presses;
    }

    public boolean sticks(int wall) {
        return walls[wall].sticks;
    }

    public double normal(int wall, int axis) {
        return walls[wall].normal[axis];
    }

    /** Returns the change that a wall has made to the velocity. */
    public double push(int wall, int axis) {
        return walls[wall].push[axis];
    }

    /** Returns a wall's push times its own velocity. */
    public double work(int wall) {
        return Triples.dot(walls[wall].push, walls[wall].velocity);
    }

    /** Returns the further steps in which the last face, which has met no wall, cannot reach one. */
    public int safeSteps(long step) {
        double speed = SUDDEN_SPEED + 2 * Math.sqrt(Triples.dot(velocity, velocity));
        for (Surface surface : surfaces) {
            speed += 2 * surface.carriedSpeed(position);
        }
        int steps = LONGEST_SLEEP;
        for (int obstacle = 0; obstacle < surfaces.length && steps > 0; obstacle++) {
            double clearance = surfaces[obstacle].roughDistance(point, step + 1.0, levels[obstacle], normal);
            steps = (int) Math.max(0, Math.min(steps, SHARE_OF_CLEARANCE * clearance / speed - 1));
        }
        while (steps > 0 && !staysClear(speed * (steps + 1), step + 1, steps)) {
            steps /= 2;
        }
        return steps;
    }

    /** A formula need not be a distance, and an obstacle may be on its way, so this tries the place that the face could get to. */
    private boolean staysClear(double reach, long step, int steps) {
        for (Surface surface : surfaces) {
            double end = (double) (step + steps);
            double distance = surface.roughDistance(position, end, surface.level(position, end), normal);
            Triples.combine(position, -reach, normal, point);
            if (!(distance > reach && surface.level(point, end) > 0 && surface.level(point, step + 0.5 * steps) > 0)) {
                return false;
            }
        }
        return true;
    }

    private void meet(int obstacle, long step) {
        Surface surface = surfaces[obstacle];
        surface.begin(step);
        Triples.combine(position, 1, velocity, point);
        levels[obstacle] = surface.level(point, step + 1.0);
        if (levels[obstacle] >= 0) {
            return;
        }
        double distance = surface.distance(point, step + 1.0, normal);
        depth = Math.max(depth, -distance);
        if (distance < 0 && Double.isFinite(distance) && isNew(obstacle)) {
            Wall wall = walls[count++];
            wall.obstacle = obstacle;
            wall.friction = surface.friction;
            System.arraycopy(normal, 0, wall.normal, 0, 3);
            surface.velocity(point, step, normal, wall.velocity);
            wall.gap = Math.max(0, distance + Triples.dot(wall.velocity, normal) - Triples.dot(velocity, normal));
            Arrays.fill(wall.push, 0);
            Triples.combine(slid, -Triples.dot(slid, normal), normal, wall.slid);
        }
    }

    private boolean isNew(int obstacle) {
        for (int wall = 0; wall < count; wall++) {
            if (walls[wall].obstacle == obstacle && Triples.dot(walls[wall].normal, normal) > ALIKE) {
                return false;
            }
        }
        return true;
    }
}
