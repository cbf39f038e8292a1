package org.piola.validation.materials;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Profile;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Fibres;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.validation.refinement.Node;
import org.piola.validation.rest.Rest;
import org.piola.validation.shapes.InflatedRing;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A tube wound with two helical families of fibres, under a pressure that follows its bore. */
final class FibreTubeStudy implements Study {
    private static final double INNER = 1;
    private static final double OUTER = 1.5;
    private static final double LAMBDA = 4;
    private static final double K1 = 1;
    private static final double K2 = 0.8;
    private static final double PITCH = Math.toRadians(30);
    private static final double PRESSURE = 0.5;
    private static final double BREATHING_RATE = 2;
    private static final double RISE_TIME = Math.PI;
    private static final List<String> NOTES = List.of(
            "A quarter of a tube with radii of 1 and 1.5 lies between rollers, in plane strain, with n cells across its wall. Its matrix is logarithmic neo-Hookean (lambda = 4, mu = 1, density 1), and the pressure is 0.5.",
            "The fibres (k1 = 1, k2 = 0.8) wind at 30 degrees to either side of the hoop, out of the plane. Damping settles the tube.",
            "The error is the relative L2 norm over the nodes. The radial equation is integrated from stresses that share no code with the kernel. A curved edge is of first order, and the goal is 1% at n = 24.");

    /** By symmetry the two families act alike, and their shear stresses cancel. */
    private record Wall(double dispersion) implements InflatedRing.Law {
        @Override
        public double stress(double radial, double hoop) {
            return matrix(radial, hoop) + tension(radial, hoop) * 2 * dispersion * radial;
        }

        @Override
        public double hoopStress(double hoop, double radial) {
            return matrix(hoop, radial) + tension(radial, hoop) * 2 * hoopWeight() * hoop;
        }

        private static double matrix(double along, double across) {
            return along + (LAMBDA * StrictMath.log(along * across) - 1) / along;
        }

        /** Returns the derivative of both families' energy by their strain. */
        private double tension(double radial, double hoop) {
            double strain = Math.max(0, dispersion * (radial * radial - 1) + hoopWeight() * (hoop * hoop - 1));
            return 2 * K1 * strain * StrictMath.exp(K2 * strain * strain);
        }

        private double hoopWeight() {
            double cosine = StrictMath.cos(PITCH);
            return dispersion + (1 - 3 * dispersion) * cosine * cosine;
        }
    }

    @Override
    public String name() {
        return "fibre-tube";
    }

    @Override
    public String title() {
        return "An inflated tube with two helical families of fibres, against its radial equation";
    }

    @Override
    public Findings run(Effort effort) {
        // The error of a curved edge is of first order, so the tests' grid, a third as fine, may have three times as
        // much.
        List<Check> checks = effort.coarse()
                ? checks(0.1, 8, 0.03, effort)
                : Stream.of(0.0, 0.1)
                        .flatMap(dispersion -> checks(dispersion, 24, 0.01, effort).stream())
                        .toList();
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> checks(double dispersion, int cells, double tolerance, Effort effort) {
        String label = "dispersion " + dispersion + ", n = " + cells;
        effort.progress().accept(label);
        DoubleUnaryOperator exact = new InflatedRing(INNER, OUTER, new Wall(dispersion), PRESSURE).displacement();
        double spacing = (OUTER - INNER) / cells;
        int side = (int) Math.round(OUTER / spacing) + 1;
        Material material = Material.of(Laws.logNeoHookean(Moduli.lame(LAMBDA, 1)), 1)
                .withFibres(family(PITCH).withDispersion(dispersion))
                .withFibres(family(-PITCH).withDispersion(dispersion));
        Model model = Model.on(Grid.of(spacing, side, side))
                .material(material, Region.where(at -> INNER < at.length() && at.length() < OUTER))
                .boundary(Boundary.pressure(Rest.raising(Field.constant(PRESSURE), RISE_TIME))
                        .within(Region.where(at -> at.length() < (INNER + OUTER) / 2)))
                .boundary(Boundary.roller().on(Side.LEFT, Side.BOTTOM))
                .probe(Vector.of(INNER, 0))
                .build();
        // The step leaves room for the waves to speed up as the fibres stiffen.
        Scheme scheme = Scheme.defaults().withTimeStep(0.12 * spacing);
        return Rest.read(Setup.of(model, effort.execution()), scheme, simulation -> {
            List<Node> nodes = Node.allOf(simulation);
            double growth = exact.applyAsDouble(INNER);
            return List.of(
                    new Check(
                            "growth of the bore, " + label,
                            simulation.sample().probe(0).displacement().x(),
                            growth,
                            "radial equation",
                            new Check.Within(tolerance)),
                    new Check(
                            "error of u, " + label,
                            Node.radialError(nodes, exact),
                            0,
                            "radial equation",
                            new Check.Near(tolerance)),
                    Node.atRest(label, nodes, BREATHING_RATE, growth));
        });
    }

    /** The direction is left as long as the radius over the cosine of the pitch, for Piola to normalise. */
    private static Fibres family(double pitch) {
        return Fibres.of(
                List.of(
                        Profile.of(at -> -at.y()),
                        Profile.of(Vector::x),
                        Profile.of(at -> at.length() * StrictMath.tan(pitch))),
                Profile.constant(K1),
                K2);
    }
}
