package org.piola.kernel.simulation;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.constitutive.Tensors;
import org.piola.kernel.internal.layout.Vectors;
import org.piola.kernel.internal.measure.EnergyIndex;
import org.piola.kernel.internal.measure.FieldPlanes;
import org.piola.kernel.internal.measure.Tally;
import org.piola.kernel.internal.rigid.Parts;
import org.piola.kernel.internal.runtime.LocalStrips;

/** A sample made from a tally of all the rows. Its lists of boundaries and obstacles are by their numbers among the {@link Parts}. */
record Measured(
        long step,
        double time,
        List<PointState> probes,
        int boundaries,
        List<Optional<Reaction>> reactions,
        List<Optional<Motion>> motions,
        Optional<Energy> energy)
        implements Sample {

    private record Energies(double kinetic, double strain, double work, double dissipated, double lattice)
            implements Energy {}

    private record State(Vector displacement, Vector velocity, Tensor cauchyStress) implements PointState {}

    private record Moved(Vector about, Vector displacement, Vector rotation) implements Motion {}

    record Reaction(Vector force, Vector moment) {}

    static Measured of(Stepping stepping, long step, double time, boolean withEnergy) {
        LocalStrips strips = stepping.local;
        Tally tally = stepping.total;
        int size = strips.layout().dimensions();
        FieldPlanes planes = new FieldPlanes(size);
        List<PointState> probes = strips.probes().interpolate(tally.probeValues).stream()
                .<PointState>map(values -> new State(
                        Tensors.vector(size, values, planes.displacement()),
                        Tensors.vector(size, values, planes.velocity()),
                        Tensors.fromEntries(size, values, planes.cauchy())))
                .toList();
        Parts parts = new Parts(strips.layout().model());
        return new Measured(
                step,
                time,
                probes,
                parts.ofObstacle(0),
                IntStream.range(0, parts.count())
                        .mapToObj(part -> Optional.of(part)
                                .filter(parts::reportsForce)
                                .map(own -> new Reaction(
                                        Vectors.of(
                                                size,
                                                axis -> tally.force(own, axis).value()),
                                        Vectors.of(
                                                3,
                                                axis -> tally.force(own, 3 + axis)
                                                        .value()))))
                        .toList(),
                IntStream.range(0, parts.count())
                        .mapToObj(part -> motion(stepping, part))
                        .toList(),
                withEnergy ? Optional.of(energies(tally, strips.damping().isStaged())) : Optional.empty());
    }

    private static Optional<Motion> motion(Stepping stepping, int part) {
        Grid grid = stepping.local.layout().grid();
        return Optional.ofNullable(stepping.bodies)
                .flatMap(bodies -> bodies.coordinates(part))
                .map(values -> new Moved(
                        Vectors.of(
                                grid.dimensions(),
                                axis -> grid.coordinate(
                                        axis, stepping.local.poses().of(part).home[axis])),
                        Tensors.vector(grid.dimensions(), values, 0),
                        Tensors.vector(3, values, 3)));
    }

    /** In stages, the loads also work against a drag that is no part of the answer, so their work is what the body has got. */
    private static Energy energies(Tally tally, boolean isStaged) {
        double strain = tally.energy(EnergyIndex.STRAIN).value();
        double dissipated = tally.energy(EnergyIndex.DISSIPATED).value();
        double lattice = tally.energy(EnergyIndex.LATTICE).value();
        return isStaged
                ? new Energies(0, strain, strain + lattice + dissipated, dissipated, lattice)
                : new Energies(
                        tally.energy(EnergyIndex.KINETIC).value(),
                        strain,
                        tally.energy(EnergyIndex.WORK).value(),
                        dissipated,
                        lattice);
    }

    @Override
    public PointState probe(int index) {
        return probes.get(index);
    }

    @Override
    public Vector force(int boundary) {
        return ofBoundary(reactions, boundary)
                .orElseThrow(() -> new IllegalArgumentException("boundary " + boundary + " does not report its force"))
                .force;
    }

    @Override
    public Vector moment(int boundary) {
        return ofBoundary(reactions, boundary).map(Reaction::moment).orElseGet(() -> Sample.super.moment(boundary));
    }

    @Override
    public Motion motion(int boundary) {
        return ofBoundary(motions, boundary).orElseGet(() -> Sample.super.motion(boundary));
    }

    @Override
    public Vector obstacleForce(int obstacle) {
        return ofObstacle(reactions, obstacle)
                .map(Reaction::force)
                .orElseGet(() -> Sample.super.obstacleForce(obstacle));
    }

    @Override
    public Vector obstacleMoment(int obstacle) {
        return ofObstacle(reactions, obstacle)
                .map(Reaction::moment)
                .orElseGet(() -> Sample.super.obstacleMoment(obstacle));
    }

    @Override
    public Motion obstacleMotion(int obstacle) {
        return ofObstacle(motions, obstacle).orElseGet(() -> Sample.super.obstacleMotion(obstacle));
    }

    private <T> T ofBoundary(List<T> all, int boundary) {
        return all.subList(0, boundaries).get(boundary);
    }

    private <T> T ofObstacle(List<T> all, int obstacle) {
        return all.subList(boundaries, all.size()).get(obstacle);
    }
}
