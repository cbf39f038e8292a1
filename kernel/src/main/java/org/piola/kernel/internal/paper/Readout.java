package org.piola.kernel.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.codegen.Program;
import org.piola.kernel.internal.expr.Expr;
import org.piola.kernel.internal.measure.EnergyIndex;
import org.piola.kernel.internal.runtime.Units;

/** Programs that read a node without changing it, and put results in the user's units into a stream. */
final class Readout {
    // The planes of the results of all but fields(). The energies come first.
    static final int JACOBIAN = EnergyIndex.COUNT;
    static final int SPEED_RATIO_SQUARED = JACOBIAN + 1;
    static final int MARGIN = JACOBIAN + 2;
    static final int COMPRESSION = JACOBIAN + 3;
    static final int STRETCH = JACOBIAN + 4;
    static final int PLANES = JACOBIAN + 5;

    private Readout() {}

    /** Returns the program for the {@link FieldPlanes}. */
    static Program fields(Node node) {
        Units units = node.medium.units();
        List<Expr> values = new ArrayList<>();
        values.addAll(
                Expr.list(PaperLattice.DIMENSIONS, axis -> node.integral(axis).times(units.length())));
        values.addAll(
                Expr.list(PaperLattice.DIMENSIONS, axis -> node.state(axis).times(units.velocity())));
        values.addAll(node.response.cauchy().entries());
        values.addAll(node.gradient.entries());
        values.addAll(node.response.piola(1).entries());
        values.add(node.response.jacobian());
        values.add(node.response.outOfPlaneStress());
        return new Program().storeAll(StreamIds.EXACT, values);
    }

    /** Returns the planes that {@link #energies} fills. The other energies are zero. */
    static int[] energyPlanes(Integrals integrals) {
        return IntStream.of(EnergyIndex.KINETIC, EnergyIndex.STRAIN, EnergyIndex.WORK, EnergyIndex.DISSIPATED)
                .filter(plane -> plane != EnergyIndex.WORK || integrals.hasWork())
                .filter(plane -> plane != EnergyIndex.DISSIPATED || integrals.hasDissipation())
                .toArray();
    }

    /** Returns the program for each cell's energies. */
    static Program energies(Node node) {
        Units units = node.medium.units();
        Integrals integrals = node.medium.integrals();
        Program program = new Program();
        for (int plane : energyPlanes(integrals)) {
            Expr energy = switch (plane) {
                case EnergyIndex.KINETIC -> node.speedSquared().times(units.energy() / 2);
                case EnergyIndex.STRAIN -> node.response.energy().times(units.volume());
                case EnergyIndex.WORK -> node.integral(Integrals.WORK).times(units.energy());
                default -> node.integral(integrals.dissipation()).times(units.energy());
            };
            program.store(StreamIds.SCRATCH, plane, energy);
        }
        return program;
    }

    /**
     * Returns the program for J, the fastest wave, and the compression and strain under which this lattice goes wrong. It
     * fails where the state is not admissible.
     */
    static Program health(Node node) {
        Expr speedRatioSquared =
                node.response.largestModulus().times(1 / node.medium.units().stress());
        return node.requireAdmissible(new Program())
                .requirePositive(node.speedSquared().plus(1))
                .store(StreamIds.SCRATCH, JACOBIAN, node.response.jacobian())
                .store(StreamIds.SCRATCH, SPEED_RATIO_SQUARED, speedRatioSquared)
                .store(StreamIds.SCRATCH, COMPRESSION, compression(node))
                .store(StreamIds.SCRATCH, STRETCH, node.response.strain());
    }

    /** Returns the shortening that gives a block with free sides the same mean pressure, at small strain. */
    private static Expr compression(Node node) {
        double shear = node.medium.restModulus(false);
        double longitudinal = node.medium.restModulus(true);
        double uniaxial = 4
                * shear
                * (longitudinal - shear)
                / longitudinal
                * node.medium.units().stress();
        return node.response.pressure().times(2 / uniaxial);
    }

    /** Returns the program for J, the law's margin, and the squared speed in place of the kinetic energy. */
    static Program diagnosis(Node node) {
        return new Program()
                .store(StreamIds.SCRATCH, JACOBIAN, node.response.jacobian())
                .store(StreamIds.SCRATCH, MARGIN, node.response.margin())
                .store(StreamIds.SCRATCH, EnergyIndex.KINETIC, node.speedSquared());
    }
}
