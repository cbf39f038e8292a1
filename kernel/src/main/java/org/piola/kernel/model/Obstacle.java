package org.piola.kernel.model;

import java.util.List;
import java.util.Optional;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.geometry.Vector;

/**
 * A rigid body, still or moving, that the model's free and loaded faces cannot enter. Held and absorbing faces pass
 * through it. Immutable.
 */
public final class Obstacle {
    private final SpaceFunction surface;
    private final double friction;
    private final List<SpaceFunction> velocity;
    private final boolean reportsForce;
    private final Optional<Rigid> motion;
    private final Optional<Vector> about;

    private Obstacle(
            SpaceFunction surface,
            double friction,
            List<SpaceFunction> velocity,
            boolean reportsForce,
            Optional<Rigid> motion,
            Optional<Vector> about) {
        this.motion = motion;
        this.about = about;
        this.surface = surface;
        this.friction = friction;
        this.velocity = velocity;
        this.reportsForce = reportsForce;
    }

    /** Returns the frictionless obstacle in which a function is negative. That must have a slope at its zero, but need not be a distance. */
    public static Obstacle of(SpaceFunction surface) {
        return new Obstacle(surface, 0, List.of(), false, Optional.empty(), Optional.empty());
    }

    /** Sets Coulomb's coefficient, which serves both sticking and sliding. */
    public Obstacle withFriction(double coefficient) {
        return new Obstacle(surface, checkedFriction(coefficient), velocity, reportsForce, motion, about);
    }

    static double checkedFriction(double coefficient) {
        if (!(coefficient >= 0 && Double.isFinite(coefficient))) {
            throw new IllegalArgumentException("the friction must be finite and not negative, not " + coefficient);
        }
        return coefficient;
    }

    /**
     * Gives the velocity of its material along each axis, for friction. Without it, Piola takes the translation that the
     * surface shows, which misses a spin or the sliding of a flat plate along itself.
     */
    public Obstacle withVelocity(List<SpaceFunction> components) {
        return new Obstacle(surface, friction, List.copyOf(components), reportsForce, motion, about);
    }

    /** Returns this obstacle with its total force and moment included in every sample. */
    public Obstacle reportingForce() {
        return new Obstacle(surface, friction, velocity, true, motion, about);
    }

    /** Lets it move as a rigid body, beyond what its surface does by itself. One that turns must have a steady surface. */
    public Obstacle movedAs(Rigid body) {
        return new Obstacle(surface, friction, velocity, reportsForce, Optional.of(body), about);
    }

    /** See {@link Boundary#about}. The default is the origin, unless it is moved as a rigid body and has a mass and a finite size. */
    public Obstacle about(Vector point) {
        return new Obstacle(surface, friction, velocity, reportsForce, motion, Optional.of(point));
    }

    public Optional<Rigid> motion() {
        return motion;
    }

    /** Returns the reference point that was given. */
    public Optional<Vector> about() {
        return about;
    }

    public SpaceFunction surface() {
        return surface;
    }

    public double friction() {
        return friction;
    }

    /** Returns the velocity that was given, or an empty list. */
    public List<SpaceFunction> velocity() {
        return velocity;
    }

    public boolean reportsForce() {
        return reportsForce;
    }
}
