package org.piola.harness.casefile;

import java.util.List;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;

/** A material at rest, in the terms that users know it by. */
public record Stiffness(double density, double pressureSpeed, double shearSpeed) {
    public static Stiffness of(Material material) {
        Vector zero = Vector.of(0, 0);
        List<Material.Wave> waves = material.waves(Tensor.ofRows(zero, zero), Vector.of(1, 0));
        return new Stiffness(
                material.density(), waves.get(1).speed(), waves.get(0).speed());
    }

    double speedRatio() {
        return pressureSpeed / shearSpeed;
    }

    double poissonRatio() {
        double squared = speedRatio() * speedRatio();
        return (squared - 2) / (2 * squared - 2);
    }

    double youngsModulus() {
        return 2 * density * shearSpeed * shearSpeed * (1 + poissonRatio());
    }
}
