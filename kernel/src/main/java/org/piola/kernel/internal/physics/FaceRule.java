package org.piola.kernel.internal.physics;

import org.piola.kernel.model.Boundary;

/**
 * Finds the population that enters a node through a face, from the one that leaves through it. The caller fills the
 * inputs, calls a rule, and reads the results. Each thread has its own.
 */
public final class FaceRule {
    /** Input: the population that leaves. */
    public final double[] outgoing = new double[Planes.COMPONENTS];

    /** Input: the prescribed velocity, traction or pressure at the middle of the step. */
    public final double[] given = new double[2];

    /** Result: the population that enters. */
    public final double[] incoming = new double[Planes.COMPONENTS];

    /** Result: the velocity of the face. */
    public final double[] velocity = new double[2];

    private final double[] implied = new double[2];
    private int axis;
    private int sign;

    /** Sets the outward normal. */
    public void face(int direction) {
        axis = Direction.axis(direction);
        sign = Direction.sign(direction);
    }

    /** Returns a component of the traction that the face has carried. */
    public double traction(int k) {
        return incoming[k] - outgoing[k];
    }

    /** Closes an exposed face. */
    public void close(Boundary.Type type, FaceMaterial material) {
        if (type == Boundary.Type.PRESSURE) {
            pressureToTraction();
        }
        int along = 1 - axis;
        boolean tangentGiven = prescribesVelocity(type);
        boolean normalGiven = tangentGiven || type == Boundary.Type.ROLLER;
        boolean absorbing = type == Boundary.Type.ABSORBING;
        move(axis, normalGiven ? given[axis] : freeVelocity(axis) * (absorbing ? material.normalYield : 1));
        move(along, tangentGiven ? given[along] : freeVelocity(along) * (absorbing ? material.tangentYield : 1));
        if (!tangentGiven) {
            findImpliedTraction(material);
        }
        reflectGradient(axis, normalGiven ? velocity[axis] : correctedVelocity(axis));
        reflectGradient(along, tangentGiven ? velocity[along] : correctedVelocity(along));
    }

    /** Closes both sides of a face between two bonded materials. */
    public static void bond(FaceRule one, FaceMaterial oneMaterial, FaceRule other, FaceMaterial otherMaterial) {
        double oneDensity = oneMaterial.units.density();
        double otherDensity = otherMaterial.units.density();
        for (int k = 0; k < 2; k++) {
            double momentum = oneDensity * one.outgoing[k] + otherDensity * other.outgoing[k];
            one.move(k, 4 * momentum / (oneDensity + otherDensity));
            other.move(k, one.velocity[k]);
        }
        one.findImpliedTraction(oneMaterial);
        other.findImpliedTraction(otherMaterial);
        double oneModulus = oneDensity * oneMaterial.longitudinalModulus;
        double otherModulus = otherDensity * otherMaterial.longitudinalModulus;
        for (int k = 0; k < 2; k++) {
            double oneImplied = oneDensity * one.implied[k];
            double otherImplied = otherDensity * other.implied[k];
            double shared = (otherModulus * oneImplied - oneModulus * otherImplied) / (oneModulus + otherModulus);
            double corrected = one.velocity[k] - (oneImplied + otherImplied) / (4 * (oneModulus + otherModulus));
            one.incoming[k] += (shared / oneDensity - one.traction(k)) / 2;
            other.incoming[k] += (-shared / otherDensity - other.traction(k)) / 2;
            one.reflectGradient(k, corrected);
            other.reflectGradient(k, corrected);
        }
    }

    /** Closes a traction face by Feng and Chu's rule. Its node's state gives the tangential column of H. */
    public void closeByNewton(FaceMaterial material, double[] state) {
        System.arraycopy(state, Planes.GRADIENT, material.gradient, 0, 4);
        TractionSolver.solve(material, axis, sign * given[0], sign * given[1]);
        for (int k = 0; k < 2; k++) {
            incoming[k] = outgoing[k] + given[k];
            velocity[k] = 2 * (incoming[k] + outgoing[k]);
        }
        for (int entry = 0; entry < 4; entry++) {
            incoming[Planes.GRADIENT + entry] = material.gradient[entry] / 2 - outgoing[Planes.GRADIENT + entry];
        }
    }

    private static boolean prescribesVelocity(Boundary.Type type) {
        return type == Boundary.Type.CLAMPED || type == Boundary.Type.VELOCITY || type == Boundary.Type.DISPLACEMENT;
    }

    /** Returns the velocity at which the face carries the given traction. */
    private double freeVelocity(int k) {
        return 4 * outgoing[k] + 2 * given[k];
    }

    /** Without this pull of the implied traction towards the carried one, inner corners blow up. */
    private double correctedVelocity(int k) {
        return velocity[k] - 2 * (implied[k] - traction(k));
    }

    /** {@code T = -p cof(F) N}. It needs only the tangential column of F, which the outgoing population holds. */
    private void pressureToTraction() {
        int along = 1 - axis;
        double pressure = sign * given[0];
        given[axis] = -pressure * (1 + 4 * outgoing[Planes.GRADIENT + 2 * along + along]);
        given[along] = pressure * 4 * outgoing[Planes.GRADIENT + 2 * axis + along];
    }

    private void move(int k, double faceVelocity) {
        velocity[k] = faceVelocity;
        incoming[k] = faceVelocity / 2 - outgoing[k];
    }

    /** Finds the traction that the rows of H imply, if the face moves at its velocity. */
    private void findImpliedTraction(FaceMaterial material) {
        for (int entry = 0; entry < 4; entry++) {
            material.gradient[entry] = 4 * outgoing[Planes.GRADIENT + entry];
        }
        material.gradient[axis] += 2 * sign * velocity[0];
        material.gradient[2 + axis] += 2 * sign * velocity[1];
        material.evaluate();
        implied[0] = sign * material.stress[axis];
        implied[1] = sign * material.stress[2 + axis];
    }

    private void reflectGradient(int k, double faceVelocity) {
        int row = Planes.GRADIENT + 2 * k;
        incoming[row + axis] = outgoing[row + axis] + sign * faceVelocity;
        incoming[row + 1 - axis] = outgoing[row + 1 - axis];
    }
}
