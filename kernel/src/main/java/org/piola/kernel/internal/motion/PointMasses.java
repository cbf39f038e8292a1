package org.piola.kernel.internal.motion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.piola.kernel.internal.layout.Triples;
import org.piola.kernel.internal.measure.EnergyIndex;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.measure.Unrest;
import org.piola.kernel.internal.rigid.Pose;
import org.piola.kernel.internal.rigid.Resultant;
import org.piola.kernel.internal.rigid.Shift;
import org.piola.kernel.internal.runtime.Units;

/**
 * A rigid body's own inertia, as a few equal points. Each takes its steps as a held face does, and so has the same balance of
 * momentum and energy. All is in lattice units.
 */
final class PointMasses {
    private final double mass;

    /** By point: its arm at time zero and now, its last velocity, and its coming one. */
    private final double[][] homes;

    private final double[][] arms;
    private final double[][] velocities;
    private final double[][] coming;

    /** By point: its displacement, and its force per mass, at the last check of a search for rest. */
    private final double[][] noted;

    private final double[] force = new double[3];

    /** The work that has been done on them, what the damping has taken, and what changes of the step have added. */
    private final double[] booked = new double[3];

    PointMasses(List<double[]> homes, double total) {
        this.homes = total > 0 ? homes.toArray(double[][]::new) : new double[0][];
        mass = total / homes.size();
        arms = new double[this.homes.length][3];
        velocities = new double[arms.length][3];
        coming = new double[arms.length][3];
        noted = new double[arms.length][6];
    }

    /** Returns all that it remembers, as arrays that can be filled. */
    Stream<double[]> memory() {
        return Stream.of(velocities, noted, new double[][] {booked}).flatMap(Arrays::stream);
    }

    /** Sets the coming velocities for a step. {@code drift} is what an obstacle's formula adds to it. */
    void move(Pose pose, Shift step, double[] drift, Instant now) {
        for (int point = 0; point < arms.length; point++) {
            for (int k = 0; k < 3; k++) {
                arms[point][k] = homes[point][k] + Triples.row(pose.turned, k, homes[point]);
            }
            for (int k = 0; k < 3; k++) {
                coming[point][k] = (step.at(arms[point], k) + drift[k]) / now.after;
            }
        }
    }

    /** Returns the mass of each component of each point. */
    DoubleStream masses() {
        return DoubleStream.generate(() -> mass).limit(3L * homes.length);
    }

    /** Puts the points' displacements in a vector, and returns the next entry. {@code turned} is the rotation less the identity. */
    int read(double[] displacement, double[] turned, double[] out, int first) {
        for (int entry = 0; entry < 3 * homes.length; entry++) {
            out[first + entry] = displacement[entry % 3] + Triples.row(turned, entry % 3, homes[entry / 3]);
        }
        return first + 3 * homes.length;
    }

    /** Takes the points' velocities from a multiple of a vector, and returns the next entry. */
    int launch(double[] vector, double factor, int first) {
        for (int entry = 0; entry < 3 * homes.length; entry++) {
            velocities[entry / 3][entry % 3] = factor * vector[first + entry];
        }
        return first + 3 * homes.length;
    }

    /** Takes the coming velocities as those of time zero. */
    void start() {
        for (int point = 0; point < arms.length; point++) {
            System.arraycopy(coming[point], 0, velocities[point], 0, 3);
        }
    }

    /** Adds the forces that the coming velocities take, and the inertia against a change of them. */
    void addNeeds(Instant now, Resultant total) {
        for (int point = 0; point < arms.length; point++) {
            findForce(point, now);
            total.addForce(arms[point], force);
            total.addPoint(arms[point], inertia(now));
        }
    }

    /** Adds their energies at the present instant to a tally. */
    void addEnergies(Instant now, Tally tally, Units units) {
        double kinetic = 0;
        double stagger = 0;
        for (int point = 0; point < arms.length; point++) {
            for (int k = 0; k < 3; k++) {
                double rise = acceleration(point, k, now) * now.before / 2;
                kinetic += mass * (velocities[point][k] + rise) * (velocities[point][k] + rise) / 2;
                stagger += mass * rise * rise / 2;
            }
        }
        tally.energy(EnergyIndex.KINETIC).add(kinetic * units.energy());
        tally.energy(EnergyIndex.LATTICE).add(-(stagger + booked[2]) * units.energy());
        tally.stagger().add(stagger * units.energy());
        tally.energy(EnergyIndex.WORK).add((booked[0] + work(now, 0, false)) * units.energy());
        tally.energy(EnergyIndex.DISSIPATED).add((booked[1] + work(now, 0, true)) * units.energy());
    }

    /** Adds their part of the sums of {@link Unrest}, and notes them afresh. */
    void addUnrest(Instant now, double[] displacement, Tally tally) {
        for (int point = 0; point < arms.length; point++) {
            findForce(point, now);
            for (int k = 0; k < 3; k++) {
                double moved = displacement[k] + arms[point][k] - homes[point][k];
                double travel = moved - noted[point][k];
                double perMass = force[k] / mass;
                tally.unrest(Unrest.VELOCITY).add(mass * coming[point][k] * coming[point][k]);
                tally.unrest(Unrest.FORCE).add(mass * perMass * perMass);
                tally.unrest(Unrest.DISPLACEMENT).add(mass * moved * moved);
                tally.unrest(Unrest.TRAVEL).add(mass * travel * travel);
                tally.unrest(Unrest.RESISTANCE).add(mass * travel * (noted[point][3 + k] - perMass));
                tally.unrest(Unrest.NET_FORCE + k).add(force[k]);
                tally.displacement.offer(Math.abs(moved), 0);
                tally.travel.offer(Math.abs(travel), 0);
                noted[point][k] = moved;
                noted[point][3 + k] = perMass;
            }
        }
    }

    /** Takes the step. In stages the damping is no part of the answer, and is not booked. */
    void finish(Instant now, boolean booksDrag) {
        booked[0] += work(now, now.after, false);
        booked[1] += booksDrag ? work(now, now.after, true) : 0;
        for (int entry = 0; entry < 3 * arms.length; entry++) {
            double acceleration = acceleration(entry / 3, entry % 3, now);
            booked[2] += mass * acceleration * acceleration * (now.before * now.before - now.after * now.after) / 8;
        }
        start();
    }

    /** Returns what the present forces, or the drag alone, do in half of the last step and half of some time after it. */
    private double work(Instant now, double after, boolean ofDrag) {
        double work = 0;
        for (int point = 0; point < arms.length; point++) {
            findForce(point, now);
            for (int k = 0; k < 3; k++) {
                double pull = force[k] - (ofDrag ? mass * acceleration(point, k, now) : 0);
                work += pull * (velocities[point][k] * now.before + coming[point][k] * after) / 2;
            }
        }
        return work;
    }

    private void findForce(int point, Instant now) {
        for (int k = 0; k < 3; k++) {
            force[k] = inertia(now) * acceleration(point, k, now) + now.damping * mass * velocities[point][k];
        }
    }

    private double acceleration(int point, int axis, Instant now) {
        return (coming[point][axis] - velocities[point][axis]) / now.kick();
    }

    private double inertia(Instant now) {
        return mass * (1 + now.damping * now.before / 2);
    }
}
