package org.piola.kernel.internal.lattice;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.internal.physics.Readout;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.simulation.Sample;

/** A sample made from a tally of all the rows. */
record Measured(long step, double time, List<PointState> probes, List<Optional<Vector>> forces, Optional<Energy> energy)
        implements Sample {
    record Energies(double kinetic, double strain, double work, double dissipated) implements Energy {
        static Energies of(Tally tally) {
            return new Energies(
                    tally.energies[Readout.KINETIC].value(),
                    tally.energies[Readout.STRAIN].value(),
                    tally.energies[Readout.WORK].value(),
                    tally.energies[Readout.DISSIPATED].value());
        }
    }

    static Measured of(Blueprint blueprint, long step, Tally tally, boolean withEnergy) {
        List<Boundary> boundaries = blueprint.layout.model().boundaries();
        List<Optional<Vector>> forces = IntStream.range(0, boundaries.size())
                .mapToObj(i -> boundaries.get(i).reportsForce()
                        ? Optional.of(Vector.of(tally.forces[2 * i].value(), tally.forces[2 * i + 1].value()))
                        : Optional.<Vector>empty())
                .toList();
        return new Measured(
                step,
                step * blueprint.timeStep,
                blueprint.probeNodes.interpolate(tally.probeValues),
                forces,
                withEnergy ? Optional.of(Energies.of(tally)) : Optional.empty());
    }

    @Override
    public PointState probe(int index) {
        return probes.get(index);
    }

    @Override
    public Vector force(int boundary) {
        return forces.get(boundary)
                .orElseThrow(() -> new IllegalArgumentException("boundary " + boundary + " does not report its force"));
    }
}
