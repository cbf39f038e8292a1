package org.piola.validation.shapes;

import java.util.List;
import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.validation.rest.Rest;

/**
 * An insert of unit radius, bonded in a ring twice as wide that is pressed from outside, at small strain. It is measured
 * by that radius. The insert's density is in proportion to its moduli, so that both take the same step.
 *
 * @param contrast the insert's moduli over the ring's
 */
record CoatedDisc(double contrast) implements RoundBody {
    private static final double OUTER = 2;
    private static final double LAMBDA = 1.5;
    private static final double PRESSURE = 1e-6;
    private static final double RISE_TIME = 3;

    @Override
    public Model model(int cells, Placement placement) {
        List<Integer> mirrors = List.of(0, 1);
        return placement
                .model(2, OUTER, 1.0 / cells, mirrors)
                .material(material(1), placement.between(2, 0, OUTER))
                .material(material(contrast), placement.between(2, 0, 1))
                .boundary(Boundary.pressure(Rest.raising(Field.constant(PRESSURE), RISE_TIME)))
                .boundary(placement.rollers(1.0 / cells, mirrors))
                .build();
    }

    private static Material material(double shear) {
        return Material.of(Laws.logNeoHookean(Moduli.lame(LAMBDA * shear, shear)), shear);
    }

    /** Lamé's strain is {@code a + b / r²} in the ring, and {@code a + b} in the insert. */
    @Override
    public UnaryOperator<Vector> exact() {
        double planeBulk = LAMBDA + 1;
        double ratio = planeBulk * (1 - contrast) / (contrast * planeBulk + 1);
        double a = -PRESSURE / 2 / (planeBulk - ratio / (OUTER * OUTER));
        return at -> {
            double strain = a * (1 + ratio / Math.max(1, at.x() * at.x() + at.y() * at.y()));
            return Vector.of(strain * at.x(), strain * at.y());
        };
    }
}
