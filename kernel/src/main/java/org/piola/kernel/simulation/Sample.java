package org.piola.kernel.simulation;

import java.util.Optional;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;

/** The probes, boundary forces and energies at one instant. Immutable; implemented only by Piola. */
public interface Sample {
    long step();

    double time();

    /** Returns the state at the probe with this index. */
    PointState probe(int index);

    /** Returns the force on the body, per unit thickness, of a boundary that reports it. */
    Vector force(int boundary);

    /** Returns the force on the body of an obstacle that reports it. It is the mean over the last two steps. */
    default Vector obstacleForce(int obstacle) {
        throw new IllegalArgumentException("obstacle " + obstacle + " does not report its force");
    }

    /**
     * Returns the moment on the body of a boundary that reports its force, round that boundary's reference point. It always has
     * three components, of which a plane uses the last.
     */
    default Vector moment(int boundary) {
        throw new IllegalArgumentException("boundary " + boundary + " does not report its moment");
    }

    /** Returns the same for an obstacle. */
    default Vector obstacleMoment(int obstacle) {
        throw new IllegalArgumentException("obstacle " + obstacle + " does not report its moment");
    }

    /** Returns how far a rigid boundary has moved. */
    default Motion motion(int boundary) {
        throw new IllegalArgumentException("boundary " + boundary + " is not a rigid body");
    }

    /** Returns how far an obstacle that is a rigid body has moved, beyond what its surface does by itself. */
    default Motion obstacleMotion(int obstacle) {
        throw new IllegalArgumentException("obstacle " + obstacle + " is not a rigid body");
    }

    /** Returns the energies, if they were asked for. */
    Optional<Energy> energy();

    /** How far a rigid body is from where it began. */
    interface Motion {
        /** Returns where its reference point was at time zero. */
        Vector about();

        /** Returns that of its reference point. */
        Vector displacement();

        /** Returns its rotation vector, with three components. Whole turns are counted. */
        Vector rotation();
    }

    /** The state at one point. */
    interface PointState {
        Vector displacement();

        Vector velocity();

        Tensor cauchyStress();
    }

    /** Energies of the whole body, per unit thickness. Each is computed on its own, so their balance is a check. */
    interface Energy {
        double kinetic();

        double strain();

        /** Returns what loads, boundaries and obstacles have put in since time zero. */
        double work();

        /** Returns what damping, absorbing boundaries, materials and contact have taken out since time zero. */
        double dissipated();

        /**
         * Returns what the compact lattice holds in its links and hinges, less the work of stiffening the hinges. It
         * vanishes at second order as the grid is refined, and the balance must count it. It is 0 on the paper's lattice.
         */
        default double lattice() {
            return 0;
        }
    }
}
