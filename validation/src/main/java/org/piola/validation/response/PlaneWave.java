package org.piola.validation.response;

import org.piola.kernel.geometry.Axis;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.RelativeNorm;

/**
 * A sine wave in a periodic neo-Hookean box that holds one wavelength along each axis that it varies on. With mu = 1 and
 * density 1, a shear wave of any strain is exact. A pressure wave is exact only as its strain vanishes.
 *
 * @param columns the cells along x, of unit size
 * @param rows likewise along y, or 0 for a wave along x
 * @param strain the largest gradient of the displacement
 */
record PlaneWave(Branch branch, int columns, int rows, double strain) {
    private static final double POISSON_RATIO = 0.25;
    private static final int ROWS_OF_A_STRIP = 4;

    enum Branch {
        SHEAR(1),
        PRESSURE(Math.sqrt(3));

        final double speed;

        Branch(double speed) {
            this.speed = speed;
        }
    }

    double wavenumber() {
        return waveVector().length();
    }

    double period() {
        return 2 * Math.PI / (wavenumber() * branch.speed);
    }

    Model model() {
        Grid grid = Grid.of(1, columns, rows == 0 ? ROWS_OF_A_STRIP : rows);
        return Model.on(grid.periodicIn(Axis.X, Axis.Y))
                .material(Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON_RATIO)), 1))
                .initialDisplacement(Field.of(this::displacement))
                .initialVelocity(Field.of(this::velocity))
                .build();
    }

    /** Returns the relative L2 error of the displacement. */
    double error(Simulation simulation) {
        RelativeNorm norm = new RelativeNorm();
        double time = simulation.time();
        simulation.forEachRow(row -> {
            for (int i = 0; i < columns; i++) {
                Vector exact = displacement(row.points().get(i), time);
                for (Axis axis : Axis.values()) {
                    norm.compare(row.displacement(axis)[i], exact.get(axis));
                }
            }
        });
        return norm.ratio();
    }

    /** Returns the angle by which the computed velocity is ahead of the exact one, from -pi to pi. */
    double lead(Simulation simulation) {
        double time = simulation.time();
        Vector along = polarized(-1);
        double[] sums = new double[2];
        simulation.forEachRow(row -> {
            for (int i = 0; i < columns; i++) {
                double speed = along.x() * row.velocity(Axis.X)[i] + along.y() * row.velocity(Axis.Y)[i];
                double phase = phase(row.points().get(i), time);
                sums[0] += speed * StrictMath.sin(phase);
                sums[1] += speed * StrictMath.cos(phase);
            }
        });
        return StrictMath.atan2(sums[0], sums[1]);
    }

    private Vector displacement(Vector at, double time) {
        return polarized(strain / wavenumber() * StrictMath.sin(phase(at, time)));
    }

    private Vector velocity(Vector at, double time) {
        return polarized(-strain * branch.speed * StrictMath.cos(phase(at, time)));
    }

    private double phase(Vector at, double time) {
        Vector k = waveVector();
        return k.x() * at.x() + k.y() * at.y() - 2 * Math.PI * time / period();
    }

    private Vector polarized(double size) {
        double x = size * waveVector().x() / wavenumber();
        double y = size * waveVector().y() / wavenumber();
        return branch == Branch.PRESSURE ? Vector.of(x, y) : Vector.of(-y, x);
    }

    Vector waveVector() {
        return Vector.of(2 * Math.PI / columns, rows == 0 ? 0 : 2 * Math.PI / rows);
    }
}
