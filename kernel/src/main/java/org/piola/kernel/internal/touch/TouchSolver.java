package org.piola.kernel.internal.touch;

import org.piola.kernel.internal.contact.Bearing;
import org.piola.kernel.internal.layout.Triples;

/**
 * Finds the forces with which all {@link Touches} end a step with no overlap, under Coulomb's friction. It starts from those of the step
 * before. Each round changes every touch at once, so their order does not matter.
 */
final class TouchSolver {
    /**
     * A touch yields by this share of what its force would move a face in the first step. Each of two surfaces presses on the other, and
     * this decides how they share the load.
     */
    private static final double YIELD = 0.1;

    /**
     * In cells: an overlap that is held and not undone. The normals are smoother than the patches, so a face that slides sinks and rises
     * a little. Pushing it out each time would drive a body along.
     */
    private static final double FORGIVEN = 0.03;

    /** In cells for each step: how fast a deeper one is undone. */
    private static final double RECOVERY = 0.002;

    /** The rounds end when they change the forces by less than this share. The next step goes on from there. */
    private static final double TOLERANCE = 1e-3;

    private static final int FEWEST_ROUNDS = 2;
    private static final int MOST_ROUNDS = 40;

    private final RestingSkin skin;
    private final SkinExchange exchange;
    private final double friction;

    /** By face: the sum of the sizes of its weights, and its force. Both are zero between steps. */
    private final double[] shares;

    private final double[] forces;

    /** By touch: how far it yields to a unit of force, a bound on how far that moves it, the gap that it aims at, and its last change. */
    private double[] yields = {};

    private double[] bounds = {};
    private double[] aims = {};
    private double[] changes = {};
    private final double[] move = new double[3];
    private final double[] grip = new double[3];
    private Step step = new Step();

    TouchSolver(RestingSkin skin, SkinExchange exchange, double friction) {
        this.skin = skin;
        this.exchange = exchange;
        this.friction = friction;
        shares = new double[skin.count];
        forces = new double[3 * skin.count];
    }

    /** Replaces the exchange's forces, with which its travels have been taken. */
    void solve(Touches touches, Step taken) {
        step = taken;
        for (int i = 0; i < exchange.count; i++) {
            Triples.add(exchange.forces, i, -mobility(exchange.faces[i]), exchange.travels, exchange.faces[i]);
        }
        prepare(touches);
        System.arraycopy(touches.forces, 0, changes, 0, 3 * touches.count);
        apply(touches);
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            boolean isDone = improve(touches);
            apply(touches);
            if (isDone && round >= FEWEST_ROUNDS) {
                break;
            }
        }
        finish(touches);
    }

    private double mobility(int face) {
        return step.mobility / skin.masses[face];
    }

    private void prepare(Touches touches) {
        if (yields.length < touches.count) {
            yields = new double[touches.gaps.length];
            bounds = new double[yields.length];
            aims = new double[yields.length];
            changes = new double[3 * yields.length];
        }
        double pressing = 0;
        for (int term = 0; term < touches.starts[touches.count]; term++) {
            shares[touches.faces[term]] += Math.abs(touches.weights[term]);
        }
        for (int touch = 0; touch < touches.count; touch++) {
            double lightness = 0;
            double bound = 0;
            for (int term = touches.starts[touch]; term < touches.starts[touch + 1]; term++) {
                double own = Math.abs(touches.weights[term]) / skin.masses[touches.faces[term]];
                lightness += own;
                bound += own * shares[touches.faces[term]];
            }
            yields[touch] = lightness > 0 ? YIELD * lightness / 2 : 1;
            bounds[touch] = bound * step.mobility + yields[touch];
            pressing +=
                    Math.max(0, Triples.dot(touches.forces, touch, touches.normals, touch)) + RECOVERY / yields[touch];
        }
        // Undoing an overlap does work, which must not be more than contact has taken.
        double recovery = step.spareEnergy > RECOVERY * pressing ? RECOVERY : 0;
        for (int touch = 0; touch < touches.count; touch++) {
            double pressed = Math.max(0, Triples.dot(touches.forces, touch, touches.normals, touch));
            double unloaded = touches.gaps[touch] + yields[touch] * pressed;
            aims[touch] = Math.min(0, Math.max(unloaded, Math.min(-FORGIVEN, unloaded + recovery)));
        }
    }

    /** Returns whether the forces have hardly changed. */
    private boolean improve(Touches touches) {
        double largest = 0;
        double change = 0;
        for (int touch = 0; touch < touches.count; touch++) {
            touches.findRelative(touch, exchange.travels, move);
            double pressed = Triples.dot(touches.forces, touch, touches.normals, touch);
            double excess = touches.gaps[touch]
                    + Triples.dot(move, 0, touches.normals, touch)
                    + yields[touch] * pressed
                    - aims[touch];
            double pressing = Math.max(0, pressed - excess / bounds[touch]);
            Triples.set(grip, 0, 0, 0, 0);
            if (friction > 0) {
                findGrip(
                        touches,
                        touch,
                        friction * (step.remembersSlip ? Bearing.of(touches.bearings[touch], pressing) : pressing));
            }
            Triples.add(touches.normals, touch, pressing, grip, 0);
            for (int k = 0; k < 3; k++) {
                changes[3 * touch + k] = grip[k] - touches.forces[3 * touch + k];
                touches.forces[3 * touch + k] = grip[k];
            }
            largest = Math.max(largest, pressing * pressing);
            change = Math.max(change, Triples.dot(changes, touch, changes, touch));
        }
        return change <= TOLERANCE * TOLERANCE * largest;
    }

    /** Finds the force along the surface that would stop the move, or as much of it as friction can give. */
    private void findGrip(Touches touches, int touch, double limit) {
        if (step.remembersSlip) {
            Triples.add(touches.slips, touch, 1, move, 0);
            Triples.add(touches.forces, touch, yields[touch], move, 0);
        }
        Triples.add(touches.forces, touch, 1, grip, 0);
        Triples.add(move, 0, -1 / bounds[touch], grip, 0);
        Triples.add(touches.normals, touch, -Triples.dot(grip, 0, touches.normals, touch), grip, 0);
        double sticking = Math.sqrt(Triples.dot(grip, grip));
        Triples.scale(grip, sticking > limit ? limit / sticking : 1);
    }

    private void apply(Touches touches) {
        for (int touch = 0; touch < touches.count; touch++) {
            for (int term = touches.starts[touch]; term < touches.starts[touch + 1]; term++) {
                int face = touches.faces[term];
                Triples.add(changes, touch, touches.weights[term] * mobility(face), exchange.travels, face);
            }
        }
    }

    private void finish(Touches touches) {
        for (int touch = 0; touch < touches.count; touch++) {
            for (int term = touches.starts[touch]; term < touches.starts[touch + 1]; term++) {
                Triples.add(touches.forces, touch, touches.weights[term], forces, touches.faces[term]);
            }
            touches.bearings[touch] = Bearing.next(
                    touches.bearings[touch], Triples.dot(touches.forces, touch, touches.normals, touch), step.damping);
            if (step.remembersSlip && !step.forgetsSlip && friction > 0) {
                touches.findRelative(touch, exchange.travels, move);
                Triples.add(move, 0, 1, touches.slips, touch);
                Triples.add(
                        touches.normals,
                        touch,
                        -Triples.dot(touches.slips, touch, touches.normals, touch),
                        touches.slips,
                        touch);
            } else {
                Triples.set(touches.slips, touch, 0, 0, 0);
            }
        }
        exchange.count = 0;
        for (int face = 0; touches.count > 0 && face < shares.length; face++) {
            if (shares[face] > 0 && Triples.dot(forces, face, forces, face) > 0) {
                exchange.add(face, forces);
                Triples.set(forces, face, 0, 0, 0);
            }
            shares[face] = 0;
        }
    }
}
