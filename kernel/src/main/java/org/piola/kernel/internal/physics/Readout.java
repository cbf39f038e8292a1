package org.piola.kernel.internal.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.internal.code.Program;

/** Programs that read a node without changing it, and put results in the user's units into the scratch stream. */
public final class Readout {
    // The first planes of the results of fields().
    public static final int DISPLACEMENT = 0;
    public static final int VELOCITY = 2;
    public static final int CAUCHY = 4;
    public static final int GRADIENT = 8;
    public static final int PIOLA = 12;
    public static final int JACOBIAN = 16;
    public static final int OUT_OF_PLANE = 17;
    public static final int FIELDS = 18;

    // The planes of the results of energies(), and then of health().
    public static final int KINETIC = 0;
    public static final int STRAIN = 1;
    public static final int WORK = 2;
    public static final int DISSIPATED = 3;
    public static final int ENERGIES = 4;
    public static final int HEALTH_JACOBIAN = 4;
    public static final int SPEED_RATIO_SQUARED = 5;

    private Readout() {}

    public static Program fields(Medium medium, Forcing forcing) {
        Node node = Node.fromPopulations(medium, forcing);
        List<Expr> values = new ArrayList<>();
        IntStream.range(0, 2)
                .forEach(k -> values.add(node.integral(k).times(medium.units().length())));
        IntStream.range(0, 2)
                .forEach(k -> values.add(node.state(k).times(medium.units().velocity())));
        values.addAll(node.response().cauchy().entries());
        IntStream.range(Planes.GRADIENT, Planes.COMPONENTS).forEach(k -> values.add(node.state(k)));
        values.addAll(node.response().piola(1).entries());
        values.add(node.response().jacobian());
        values.add(node.response().outOfPlaneStress());
        return new Program().storeAll(Planes.SCRATCH, values);
    }

    /** Returns the program for each cell's energies. It leaves out work and dissipation where no plane holds them. */
    public static Program energies(Medium medium, Forcing forcing) {
        return energies(medium, Node.fromPopulations(medium, forcing));
    }

    /** Returns the program for the energies, J and the fastest wave. It fails where the state is not admissible. */
    public static Program health(Medium medium, Forcing forcing) {
        Node node = Node.fromPopulations(medium, forcing);
        Expr speedSquared =
                node.response().largestModulus().times(1 / medium.units().stress());
        return node.requireAdmissible(energies(medium, node))
                .requirePositive(node.speedSquared().plus(1))
                .store(Planes.SCRATCH, HEALTH_JACOBIAN, node.response().jacobian())
                .store(Planes.SCRATCH, SPEED_RATIO_SQUARED, speedSquared);
    }

    /** Returns the program for J, the law's margin and the squared speed. It serves just after a collision too. */
    public static Program diagnosis(Medium medium) {
        Node node = Node.fromPopulations(medium, Forcing.NONE);
        return new Program()
                .storeAll(
                        Planes.SCRATCH,
                        List.of(node.response().jacobian(), node.response().margin(), node.speedSquared()));
    }

    private static Program energies(Medium medium, Node node) {
        Units units = medium.units();
        Planes planes = medium.planes();
        Program program = new Program()
                .store(Planes.SCRATCH, KINETIC, node.speedSquared().times(units.energy() / 2))
                .store(Planes.SCRATCH, STRAIN, node.response().energy().times(units.length() * units.length()));
        if (planes.work()) {
            program.store(Planes.SCRATCH, WORK, node.integral(2).times(units.energy()));
        }
        if (planes.dissipation()) {
            program.store(
                    Planes.SCRATCH,
                    DISSIPATED,
                    node.integral(planes.integrals() - 1).times(units.energy()));
        }
        return program;
    }
}
