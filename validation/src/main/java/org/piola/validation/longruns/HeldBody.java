package org.piola.validation.longruns;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.validation.study.Check;

/**
 * A body that is strained, and then held with no damping.
 *
 * @param label what is done to it
 * @param step the time step, which leaves room for the waves to speed up under the strain
 * @param exactEnergy the strain energy, where it is known
 * @param drift for the change of the total energy, over the energy of the motion
 */
record HeldBody(
        String label, Model model, double step, Scheme.Edges edges, OptionalDouble exactEnergy, Check.Target drift) {

    /** The loads have stopped changing by this time. */
    static final double LOADED = 40;

    private static final String SMALL_CELLS =
            "Where the hole meets a roller, squeezed fitted cells turn against each other and ring at about the rate of the step.";
    private static final int CELLS = 24;
    private static final Grid SQUARE = Grid.of(1.0 / CELLS, CELLS, CELLS);
    private static final double RUBBER_POISSON_RATIO = 0.45;
    private static final double HOLE_RADIUS = 0.4;

    private HeldBody(String label, Model model, double step) {
        this(label, model, step, Scheme.Edges.SMOOTH);
    }

    private HeldBody(String label, Model model, double step, Scheme.Edges edges) {
        this(label, model, step, edges, OptionalDouble.empty(), EnergyHistory.CONSERVED);
    }

    static List<HeldBody> all() {
        return List.of(
                onRollers("block on rollers, compressed by 35%", SQUARE, 0.65, 0.08 / CELLS),
                new HeldBody("plate with a hole, compressed by 20%", plate(-0.2), 0.16 / CELLS)
                        .withDrift(EnergyHistory.knownToDrift(0.01, SMALL_CELLS)),
                new HeldBody("plate with a hole, stretched by 100%", plate(1), 0.08 / CELLS),
                new HeldBody("the plate on stairs, compressed by 20%", plate(-0.2), 0.16 / CELLS, Scheme.Edges.STAIRS),
                new HeldBody("the plate on stairs, stretched by 100%", plate(1), 0.08 / CELLS, Scheme.Edges.STAIRS),
                new HeldBody("stiff insert, compressed by 15%", insert(), 0.02 / CELLS));
    }

    HeldBody withDrift(Check.Target target) {
        return new HeldBody(label, model, step, edges, exactEnergy, target);
    }

    static HeldBody cubeOnRollers(int cells) {
        return onRollers("cube on rollers, compressed by 30%", cube(cells), 0.7, 0.06 / cells);
    }

    static HeldBody bondedCube(int cells) {
        Model bonded = Model.on(cube(cells))
                .material(rubber(1, RUBBER_POISSON_RATIO))
                .boundary(Boundary.clamped().on(Side.BOTTOM))
                .boundary(grip(3, -0.25))
                .build();
        return new HeldBody("bonded cube, compressed by 25%", bonded, 0.06 / cells);
    }

    private static Grid cube(int cells) {
        return Grid.of(1.0 / cells, cells, cells, cells);
    }

    /** Starts in the exact uniform state, with a ripple in the velocity that holds short waves and long. */
    private static HeldBody onRollers(String label, Grid grid, double stretch, double step) {
        int dimensions = grid.dimensions();
        double halfLambda = RUBBER_POISSON_RATIO / (1 - 2 * RUBBER_POISSON_RATIO);
        // The free sides need a^2 - 1 + lambda (J^2 - 1) / 2 = 0, for a stretch a across. J is a or a^2 times that
        // along.
        double weight = halfLambda * stretch * stretch;
        double across = Math.sqrt(
                dimensions == 2
                        ? (1 + halfLambda) / (1 + weight)
                        : (Math.sqrt(1 + 4 * weight * (1 + halfLambda)) - 1) / (2 * weight));
        Model model = Model.on(grid)
                .material(rubber(1, RUBBER_POISSON_RATIO))
                .initialDisplacement(Field.of(
                        dimensions,
                        (at, time) -> vector(dimensions, axis -> ((axis == 1 ? stretch : across) - 1) * at.get(axis))))
                .initialVelocity(Field.of(dimensions, (at, time) -> vector(dimensions, axis -> ripple(at, axis))))
                .boundary(Boundary.roller().on(Side.BOTTOM, Side.TOP))
                .build();
        double energy = NeoHookean.of(1, RUBBER_POISSON_RATIO)
                .energy(
                        stretch * stretch - 1 + (dimensions - 1) * (across * across - 1),
                        stretch * StrictMath.pow(across, dimensions - 1));
        return new HeldBody(
                label, model, step, Scheme.Edges.SMOOTH, OptionalDouble.of(energy), EnergyHistory.CONSERVED);
    }

    private static double ripple(Vector at, int axis) {
        double first = at.get(axis);
        double second = at.get((axis + 1) % at.dimensions());
        return 1e-3 * StrictMath.sin(40 * first * first + 30 * second * second * second + 20 * at.z() * at.x());
    }

    private static Model plate(double strain) {
        return gripped(strain)
                .material(rubber(1, 0.3))
                .hole(Region.where(at -> at.length() < HOLE_RADIUS))
                .selfContact(false)
                .build();
    }

    private static Model insert() {
        return gripped(-0.15)
                .material(rubber(1, 0.3))
                .material(rubber(100, 0.3), Region.where(at -> at.length() < HOLE_RADIUS))
                .build();
    }

    /** Returns a quarter of a plate, between its planes of symmetry and a grip on top. */
    private static Model.Builder gripped(double strain) {
        return Model.on(SQUARE)
                .boundary(Boundary.roller().on(Side.LEFT, Side.BOTTOM))
                .boundary(grip(2, strain));
    }

    private static Boundary grip(int dimensions, double strain) {
        return Boundary.displacement(Field.of(
                        dimensions,
                        (at, time) ->
                                vector(dimensions, axis -> axis == 1 ? strain * UnitBlock.ramp(time / LOADED) : 0)))
                .on(Side.TOP);
    }

    private static Vector vector(int dimensions, IntToDoubleFunction component) {
        double[] components = new double[dimensions];
        Arrays.setAll(components, component);
        return Vector.of(components);
    }

    private static Material rubber(double shearModulus, double poissonRatio) {
        return Material.of(Laws.neoHookean(Moduli.shearAndPoisson(shearModulus, poissonRatio)), 1);
    }
}
