package org.piola.kernel.simulation;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.constitutive.Tensors;
import org.piola.kernel.internal.measure.EnergyIndex;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.parallel.ExactSum;
import org.piola.kernel.internal.runtime.LocalStrips;
import org.piola.kernel.model.Model;

/** A sample made from a tally of all the rows. */
record Measured(
        long step,
        double time,
        List<PointState> probes,
        List<Optional<Vector>> forces,
        List<Optional<Vector>> obstacleForces,
        Optional<Energy> energy)
        implements Sample {
    private record Energies(double kinetic, double strain, double work, double dissipated, double lattice)
            implements Energy {}

    private record State(Vector displacement, Vector velocity, Tensor cauchyStress) implements PointState {}

    static Measured of(LocalStrips strips, long step, double time, Tally tally, boolean withEnergy) {
        FieldPlanes planes = new FieldPlanes(strips.layout().dimensions());
        List<PointState> probes = strips.probes().interpolate(tally.probeValues).stream()
                .<PointState>map(values -> new State(
                        Tensors.vector(planes.dimensions(), values, planes.displacement()),
                        Tensors.vector(planes.dimensions(), values, planes.velocity()),
                        Tensors.fromEntries(planes.dimensions(), values, planes.cauchy())))
                .toList();
        Model model = strips.layout().model();
        List<Optional<Vector>> forces = IntStream.range(0, model.boundaries().size())
                .mapToObj(i -> force(
                        model.boundaries().get(i).reportsForce(), planes.dimensions(), axis -> tally.force(i, axis)))
                .toList();
        List<Optional<Vector>> obstacleForces = IntStream.range(
                        0, model.obstacles().size())
                .mapToObj(i -> force(
                        model.obstacles().get(i).reportsForce(),
                        planes.dimensions(),
                        axis -> tally.obstacleForce(i, axis)))
                .toList();
        return new Measured(
                step,
                time,
                probes,
                forces,
                obstacleForces,
                withEnergy ? Optional.of(energies(tally)) : Optional.empty());
    }

    private static Optional<Vector> force(boolean isReported, int dimensions, IntFunction<ExactSum> sum) {
        return isReported
                ? Optional.of(Vector.of(IntStream.range(0, dimensions)
                        .mapToObj(sum)
                        .mapToDouble(ExactSum::value)
                        .toArray()))
                : Optional.empty();
    }

    private static Energy energies(Tally tally) {
        return new Energies(
                tally.energy(EnergyIndex.KINETIC).value(),
                tally.energy(EnergyIndex.STRAIN).value(),
                tally.energy(EnergyIndex.WORK).value(),
                tally.energy(EnergyIndex.DISSIPATED).value(),
                tally.energy(EnergyIndex.LATTICE).value());
    }

    @Override
    public PointState probe(int index) {
        return probes.get(index);
    }

    @Override
    public Vector obstacleForce(int obstacle) {
        return obstacleForces.get(obstacle).orElseGet(() -> Sample.super.obstacleForce(obstacle));
    }

    @Override
    public Vector force(int boundary) {
        return forces.get(boundary)
                .orElseThrow(() -> new IllegalArgumentException("boundary " + boundary + " does not report its force"));
    }
}
