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

    /** In a stage: the {@link Bearing} of the first wall, as a push. Otherwise it is NaN. */
    public double bearing = Double.NaN;

    private final Surface[] surfaces;
    private final Wall[] walls = Stream.generate(Wall::new).limit(MOST_WALLS).toArray(Wall[]::new);
    private final double[] point = new double[3];
    private final double[] normal = new double[3];

    /** By obstacle: how far the last face ends its step from it, or 0 near a thin part. */
    private final double[] clearances;

    private final ThinParts thin = new ThinParts();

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
        clearances = new double[surfaces.length];
    }

    /** Changes the velocity, and returns the number of walls that the face has met. */
    public int solve(long step, FacetShape facet) {
        count = 0;
        for (int before = -1; before < count && count < MOST_WALLS; ) {
            before = count;
            depth = 0;
            for (int obstacle = 0; obstacle < surfaces.length && count < MOST_WALLS; obstacle++) {
                meet(obstacle, step, facet);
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

    /** Returns the part of a wall's push along its normal. */
    public double pressing(int wall) {
        return Triples.dot(walls[wall].push, walls[wall].normal);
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

            steps = (int) Math.max(0, Math.min(steps, SHARE_OF_CLEARANCE * clearances[obstacle] / speed - 1));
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

    private void meet(int obstacle, long step, FacetShape facet) {
        Surface surface = surfaces[obstacle];
        surface.begin(step);
        Triples.combine(position, 1, velocity, point);
        double level = surface.level(point, step + 1.0);
        double distance = level >= 0
                ? surface.roughDistance(point, step + 1.0, level, normal)
                : surface.distance(point, step + 1.0, normal);
        boolean isThin = distance < ThinParts.NEAR && thin.isThin(surface, point, distance, normal, step);
        clearances[obstacle] = isThin ? 0 : distance;
        Wall wall = walls[count];
        if (isThin
                && (thin.meetOnPath(surface, position, velocity, step, wall)
                        || (level >= 0 && thin.meetOnFacet(surface, point, velocity, normal, facet, step, wall)))) {
            depth = Math.max(depth, thin.depth);
            raise(wall, obstacle);
        } else if (!(level >= 0)) {
            depth = Math.max(depth, -distance);
            if (distance < 0 && Double.isFinite(distance) && isNew(obstacle, normal)) {
                System.arraycopy(normal, 0, wall.normal, 0, 3);
                surface.velocity(point, step, normal, wall.velocity);
                wall.gap = Math.max(0, distance + Triples.dot(wall.velocity, normal) - Triples.dot(velocity, normal));
                raise(wall, obstacle);
            }
        }
    }

    /** Counts the next wall, whose plane has been set, unless the face has met it already. */
    private void raise(Wall wall, int obstacle) {
        if (isNew(obstacle, wall.normal)) {
            wall.obstacle = obstacle;
            wall.friction = surfaces[obstacle].friction;
            wall.bearing = count == 0 ? bearing : Double.NaN;
            Arrays.fill(wall.push, 0);
            Triples.combine(slid, -Triples.dot(slid, wall.normal), wall.normal, wall.slid);
            count++;
        }
    }

    private boolean isNew(int obstacle, double[] direction) {
        for (int wall = 0; wall < count; wall++) {
            if (walls[wall].obstacle == obstacle && Triples.dot(walls[wall].normal, direction) > ALIKE) {
                return false;
            }
        }
        return true;
    }
}
