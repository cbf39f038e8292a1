package org.piola.tools.bench;

import static org.piola.tools.bench.PlaneWave.WAVENUMBER;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.harness.casefile.Law;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Row;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;

/** The benchmark's problem: a shear wave along the diagonal of the unit square or cube, with {@code size} cells on a side. */
public record ShearWave(
        int dimensions, int size, Law law, Edges edges, Scheme.Lattice lattice, Scheme.Precision precision) {
    /** What holds the sides. */
    public enum Edges {
        PERIODIC,
        /** The wave's own traction, which changes at every step, on every side. */
        TRACTION
    }

    private static final Moduli MODULI = Moduli.lame(2.0 / 3, 1);

    /** So small that the wave is exact for every law, to well within the error of any grid. */
    private static final double AMPLITUDE = 1e-10;

    public long cells() {
        return grid().cellCount();
    }

    ShearWave withSize(int cells) {
        return new ShearWave(dimensions, cells, law, edges, lattice, precision);
    }

    Model model() {
        PlaneWave displacement = displacement();
        Model.Builder model = Model.on(grid())
                .material(Material.of(law.forBenchmarks(MODULI), 1))
                .initialDisplacement(displacement)
                .initialVelocity(velocity());
        for (BoxSide side : BoxSide.values()) {
            if (edges == Edges.TRACTION && side.axis() < dimensions) {
                double stress = side.sign() * MODULI.shear() * WAVENUMBER;
                double normal = displacement.amplitude().get(side.axis());
                model.boundary(Boundary.traction(displacement.turned(component -> stress * (component + normal)))
                        .onBox(side));
            }
        }
        return model.build();
    }

    Scheme scheme() {
        return Scheme.defaults().withLattice(lattice).withPrecision(precision).withTimeStep(1 / stepsPerUnitTime());
    }

    /** Returns the relative L2 error of the velocity. At the corners of traction edges it is not second order pointwise. */
    double error(Simulation simulation) {
        PlaneWave velocity = velocity();
        double time = simulation.time();
        List<Double> errors = simulation.mapRows(row -> squaredDifference(row, velocity, time));
        return Math.sqrt(2 * errors.stream().reduce(0.0, Double::sum) / (double) cells())
                / velocity.amplitude().length();
    }

    /** Returns a bound on a sound run's error: dispersion, which is second order in the spacing, and rounding. */
    double allowedError(double time) {
        double dispersion = switch (lattice) {
            case PAPER -> 1;
            case COMPACT -> 2;
        };
        double phasePerCell = WAVENUMBER / size;
        double ulp = precision == Scheme.Precision.SINGLE ? Math.ulp(1f) : Math.ulp(1.0);
        double steps = time * stepsPerUnitTime();
        return 0.5 * dispersion * phasePerCell * phasePerCell * (1 + frequency() * time) + ulp * (10 + steps);
    }

    private Grid grid() {
        Grid grid = Grid.of(
                1.0 / size, IntStream.range(0, dimensions).map(axis -> size).toArray());
        return edges == Edges.PERIODIC
                ? grid.periodicAlong(IntStream.range(0, dimensions).toArray())
                : grid;
    }

    /** The step is about two thirds of its limit, which shrinks with the number of axes. */
    private double stepsPerUnitTime() {
        return 2.5 * dimensions * size;
    }

    private double frequency() {
        return WAVENUMBER * Math.sqrt(dimensions * MODULI.shear());
    }

    private PlaneWave displacement() {
        Vector acrossDiagonal = dimensions == 2
                ? Vector.of(AMPLITUDE, -AMPLITUDE)
                : Vector.of(AMPLITUDE, 2 * AMPLITUDE, -3 * AMPLITUDE);
        return new PlaneWave(new PlaneWave.Diagonals(size), acrossDiagonal, frequency(), 0);
    }

    private PlaneWave velocity() {
        return displacement().turned(component -> -frequency() * component);
    }

    private double squaredDifference(Row row, PlaneWave velocity, double time) {
        double[][] exact = new double[dimensions][size];
        velocity.at(row.points()).sample(time, 0, size, exact);
        double sum = 0;
        for (int axis = 0; axis < dimensions; axis++) {
            double[] computed = row.velocity(axis);
            for (int i = 0; i < size; i++) {
                sum += (computed[i] - exact[axis][i]) * (computed[i] - exact[axis][i]);
            }
        }
        return sum;
    }
}
