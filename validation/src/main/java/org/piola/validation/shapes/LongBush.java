package org.piola.validation.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.rest.Rest;

/** A bonded bush in plane strain, whose core is pushed sideways by a little. It is measured by its wall. */
final class LongBush implements RoundBody {
    static final double INNER = 1;
    static final double OUTER = 2;
    static final Moduli MODULI = Moduli.bulkAndShear(1000, 1);
    static final Material RUBBER = Material.of(Laws.mooneyRivlin(MODULI, 0), 1);

    private static final double PUSH = 1e-6;
    private static final double RISE_TIME = 1;
    private static final double KOLOSOV = (MODULI.lambda() + 3) / (MODULI.lambda() + 1);
    private static final double SQUARES = INNER * INNER + OUTER * OUTER;

    @Override
    public Model model(int cells, Placement placement) {
        List<Integer> mirrors = List.of(1);
        double spacing = (OUTER - INNER) / cells;
        Model.Builder half =
                placement.model(2, OUTER, spacing, mirrors).material(RUBBER, placement.between(2, INNER, OUTER));
        return bonded(half, placement.gridDimensions(2))
                .boundary(placement.rollers(spacing, mirrors))
                .build();
    }

    /** Returns the whole of it, with its axis 0.3 of a cell off a corner of the grid. */
    static Model whole(int cells, Material rubber) {
        Placement placement = new Placement(Vector.of(-0.3, -0.3, 0), Placement.Source.FORMULA);
        return bonded(
                        placement
                                .model(2, OUTER + (OUTER - INNER) / cells, (OUTER - INNER) / cells, List.of())
                                .material(rubber, placement.between(2, INNER, OUTER)),
                        2)
                .build();
    }

    /** Bonds the faces to the sleeve and to the core, whose force is reported. */
    static Model.Builder bonded(Model.Builder model, int dimensions) {
        Field push = Field.constant(Arrays.copyOf(new double[] {PUSH}, dimensions));
        return model.boundary(Boundary.clamped())
                .boundary(Boundary.displacement(Rest.raising(push, RISE_TIME))
                        .within(Region.where(at -> Placement.radius(2, at) < (INNER + OUTER) / 2))
                        .reportingForce());
    }

    /** Returns the force on the core of a bush that {@link #bonded} holds, over its push. */
    static double stiffness(Simulation settled) {
        return settled.sample().force(1).x() / PUSH;
    }

    /** Per unit of length, for an incompressible rubber. */
    static double incompressibleStiffness() {
        return 4 * Math.PI / (StrictMath.log(OUTER / INNER) - (OUTER * OUTER - INNER * INNER) / SQUARES);
    }

    /** This is from Kolosov's potentials {@code A ln z + B z²} and {@code -κ A ln z + C / z²}. */
    @Override
    public UnaryOperator<Vector> exact() {
        return at -> {
            double square = at.x() * at.x() + at.y() * at.y();
            double scale = PUSH / shape(INNER);
            double twice = (square + INNER * INNER * OUTER * OUTER / square - SQUARES) / SQUARES / square;
            return Vector.of(
                    scale * (shape(Math.sqrt(square)) + twice * (at.x() * at.x() - at.y() * at.y())),
                    scale * twice * 2 * at.x() * at.y());
        };
    }

    /** Returns the mean displacement round a circle, up to a factor. */
    private static double shape(double radius) {
        return 2 * KOLOSOV * StrictMath.log(radius / OUTER)
                + 2 * (OUTER * OUTER - radius * radius) / (KOLOSOV * SQUARES);
    }
}
