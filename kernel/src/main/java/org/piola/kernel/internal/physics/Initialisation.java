package org.piola.kernel.internal.physics;

import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.internal.code.Expr;
import org.piola.kernel.internal.code.Program;
import org.piola.kernel.internal.code.Variation;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.simulation.Scheme;

/** Sets a node's planes from the initial fields and their derivatives, which it reads from the scratch stream. */
public final class Initialisation {
    /** The first scratch planes of: the displacement; the state (v, H); and the state's derivatives along x, then y. */
    public static final int DISPLACEMENT = 0;

    public static final int STATE = 2;
    public static final int SLOPES = STATE + Planes.COMPONENTS;
    public static final int INPUTS = SLOPES + 2 * Planes.COMPONENTS;

    private final Medium medium;
    private final Node node;

    private Initialisation(Medium medium, Forcing forcing) {
        this.medium = medium;
        node = new Node(
                medium,
                forcing,
                inLatticeUnits(STATE, 1).stream().map(Expr::asVariable).toList());
    }

    public static Program of(Medium medium, Forcing forcing) {
        return new Initialisation(medium, forcing).describe();
    }

    /** Returns the program that puts J, the law's margin and the largest modulus in the node's own planes. */
    public static Program check(IsotropicLaw law) {
        Response response = new Response(law, Matrix.of(Planes.loads(Planes.SCRATCH, STATE + Planes.GRADIENT, 4), 0));
        return new Program()
                .storeAll(Planes.OWN, List.of(response.jacobian(), response.margin(), response.largestModulus()));
    }

    private Program describe() {
        Program program = new Program();
        List<Expr> rates = node.rates();
        for (int plane = 0; plane < rates.size(); plane++) {
            Expr start = plane < 2
                    ? Expr.load(Planes.SCRATCH, DISPLACEMENT + plane)
                            .times(1 / medium.units().length())
                    : Expr.ZERO;
            program.store(Planes.OWN, plane, start.minus(rates.get(plane).times(0.5)));
        }
        List<Variation> slopes = List.of(along(slope(0)), along(slope(1)));
        for (int direction = 0; direction < Direction.COUNT; direction++) {
            Variation flight = along(changeInFlight(direction, slopes));
            for (int k = 0; k < Planes.COMPONENTS; k++) {
                Expr population = node.equilibrium(direction, k, 1);
                if (medium.scheme().start() == Scheme.Start.SECOND_ORDER) {
                    population = population.minus(flight.of(population).times(0.5));
                }
                program.store(direction, k, population);
                if (medium.planes().filtered() && direction < Planes.FILTERED_DIRECTIONS) {
                    program.store(
                            Planes.OWN,
                            medium.planes().mean(direction, k),
                            node.nonEquilibrium(population, direction, k));
                }
            }
        }
        return program;
    }

    /** Returns how the state changes over one step along a population's path. The equations of motion give the rate. */
    private List<Expr> changeInFlight(int direction, List<Variation> slopes) {
        return IntStream.range(0, Planes.COMPONENTS)
                .mapToObj(k -> slopes.get(0)
                        .of(node.flux(0, k))
                        .plus(slopes.get(1).of(node.flux(1, k)))
                        .plus(node.source(k))
                        .plus(slope(Direction.axis(direction)).get(k).times(Direction.sign(direction))))
                .toList();
    }

    private Variation along(List<Expr> change) {
        Variation variation = new Variation();
        for (int k = 0; k < Planes.COMPONENTS; k++) {
            variation.seed(node.state(k), change.get(k));
        }
        return variation;
    }

    private List<Expr> slope(int axis) {
        return inLatticeUnits(SLOPES + axis * Planes.COMPONENTS, medium.units().length());
    }

    private List<Expr> inLatticeUnits(int firstPlane, double scale) {
        return IntStream.range(0, Planes.COMPONENTS)
                .mapToObj(k -> Expr.load(Planes.SCRATCH, firstPlane + k)
                        .times(k < Planes.GRADIENT ? scale / medium.units().velocity() : scale))
                .toList();
    }
}
