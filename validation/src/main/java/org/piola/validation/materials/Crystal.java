package org.piola.validation.materials;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Stiffness;
import org.piola.validation.study.Vectors;

/**
 * An orthotropic crystal, and the plane waves in the plane of its first two axes. The constants are those of the examples
 * of SEISMIC_CPML, in SI units.
 */
record Crystal(String label, double c11, double c22, double c12, double c66, double density) {
    static final Crystal BECACHE = new Crystal("Becache's medium I", 4e10, 20e10, 3.8e10, 2e10, 4000);
    static final Crystal APATITE = new Crystal("apatite", 16.7e10, 14e10, 6.6e10, 6.63e10, 3200);

    /** A plane wave, with its unit polarization. */
    record Wave(double speed, Vector polarization) {}

    /** The fast and the slow wave in one direction. */
    record Waves(Wave fast, Wave slow) {
        List<Wave> both() {
            return List.of(fast, slow);
        }

        /** Returns the sum of the two polarizations, each times a size. */
        Vector superposed(ToDoubleFunction<Wave> size) {
            return Vectors.sum(
                    size.applyAsDouble(fast), fast.polarization(), size.applyAsDouble(slow), slow.polarization());
        }
    }

    Stiffness inPlane() {
        return Stiffness.zero().with(1, 1, c11).with(2, 2, c22).with(1, 2, c12).with(6, 6, c66);
    }

    /** Adds made-up constants for the third axis, on which the waves in the plane do not depend. */
    Stiffness inSpace() {
        return inPlane()
                .with(3, 3, (c11 + c22) / 2)
                .with(1, 3, c12 / 2)
                .with(2, 3, c12 / 3)
                .with(4, 4, 1.2 * c66)
                .with(5, 5, 0.8 * c66);
    }

    /** Returns the waves along a unit direction, when the crystal's axes lie along two unit vectors. */
    Waves waves(Vector direction, Vector firstAxis, Vector secondAxis) {
        double n1 = Vectors.dot(direction, firstAxis);
        double n2 = Vectors.dot(direction, secondAxis);
        // The Christoffel matrix, in the crystal's own axes.
        double first = c11 * n1 * n1 + c66 * n2 * n2;
        double second = c66 * n1 * n1 + c22 * n2 * n2;
        double mixed = (c12 + c66) * n1 * n2;
        double mean = (first + second) / 2;
        double radius = StrictMath.hypot((first - second) / 2, mixed);
        double angle = StrictMath.atan2(mixed, (first - second) / 2) / 2;
        double cosine = StrictMath.cos(angle);
        double sine = StrictMath.sin(angle);
        return new Waves(
                new Wave(Math.sqrt((mean + radius) / density), Vectors.sum(cosine, firstAxis, sine, secondAxis)),
                new Wave(Math.sqrt((mean - radius) / density), Vectors.sum(-sine, firstAxis, cosine, secondAxis)));
    }
}
