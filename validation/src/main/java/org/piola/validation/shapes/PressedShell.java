package org.piola.validation.shapes;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.validation.rest.Rest;

/** A ring or a hollow sphere, inflated to finite strain. It is measured by its wall. */
final class PressedShell implements RoundBody {
    static final double INNER = 3;
    static final double OUTER = 5;
    static final String NOTE =
            "The radii are 3 and 5, and n cells lie across the wall. The law is the logarithmic neo-Hookean one with lambda = 1.5 mu, and the pressure inside is 0.15 mu. The reference is the equation of radial balance.";

    static final double RISE_TIME = 9;

    private final int dimensions;
    private final double lambda;
    private final double pressure;

    PressedShell(int dimensions) {
        this(dimensions, 1.5, 0.15);
    }

    /** The shear modulus is 1. */
    PressedShell(int dimensions, double lambda, double pressure) {
        this.dimensions = dimensions;
        this.lambda = lambda;
        this.pressure = pressure;
    }

    @Override
    public Model model(int cells, Placement placement) {
        List<Integer> mirrors = IntStream.range(0, dimensions).boxed().toList();
        return pressed(cells, placement, mirrors, RISE_TIME)
                .boundary(placement.rollers(spacing(cells), mirrors))
                .build();
    }

    /** Returns the wall, with no rollers yet, under a pressure that rises over a time and reports its force. */
    Model.Builder pressed(int cells, Placement placement, List<Integer> mirrors, double riseTime) {
        return placement
                .model(dimensions, OUTER, spacing(cells), mirrors)
                .material(
                        Material.of(Laws.logNeoHookean(Moduli.lame(lambda, 1)), 1),
                        placement.between(dimensions, INNER, OUTER))
                .boundary(Boundary.pressure(Rest.raising(Field.constant(pressure), riseTime))
                        .within(Region.where(at -> Placement.radius(dimensions, at) < (INNER + OUTER) / 2))
                        .reportingForce());
    }

    static double spacing(int cells) {
        return (OUTER - INNER) / cells;
    }

    @Override
    public UnaryOperator<Vector> exact() {
        InflatedRing.Law law =
                dimensions == 3 ? InflatedRing.logNeoHookeanSphere(lambda) : InflatedRing.logNeoHookean(lambda);
        DoubleUnaryOperator radial = new InflatedRing(INNER, OUTER, law, pressure, dimensions).displacement();
        return at -> {
            double radius = Placement.radius(dimensions, at);
            double strain = radial.applyAsDouble(radius) / radius;
            return Vector.of(IntStream.range(0, dimensions)
                    .mapToDouble(axis -> strain * at.get(axis))
                    .toArray());
        };
    }
}
