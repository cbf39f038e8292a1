package org.piola.validation.published;

import java.util.List;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** An octant of a hollow sphere about the origin, under a small inner pressure, against Lamé's solution. */
final class HollowSphereStudy implements Study {
    static final double INNER = 3;
    static final double OUTER = 5;

    private static final int CELLS_ACROSS = 13;
    private static final double PRESSURE = 1e-5;
    private static final Moduli MODULI = Moduli.shearAndPoisson(1, 0.3);
    private static final double BREATHING_RATE = 0.7;
    private static final double RISE_TIME = 9;
    private static final List<String> NOTES = List.of(
            "The sphere has radii of 3 and 5, mu = 1, nu = 0.3 and density 1, with smooth edges and n cells across its wall. An octant lies between three rollers, and is settled under a pressure of 1e-5.",
            "The error is the relative L2 norm of the displacement over all nodes, against Lamé's solution. It is of first order, and may be 1% at n = 13.");

    @Override
    public String name() {
        return "hollow-sphere";
    }

    @Override
    public String title() {
        return "A hollow sphere in 3D, settled under inner pressure";
    }

    @Override
    public Findings run(Effort effort) {
        Region formula = Region.where(at -> INNER < at.length() && at.length() < OUTER);
        return new Findings(NOTES, checks("from a formula", formula, effort), List.of(), List.of());
    }

    /** Settles the sphere's wall, however its shape is given, and judges it. */
    static List<Check> checks(String label, Region wall, Effort effort) {
        effort.progress().accept(label);
        int across = effort.coarse() ? CELLS_ACROSS / 2 : CELLS_ACROSS;
        double spacing = (OUTER - INNER) / across;
        int cells = (int) Math.ceil(OUTER / spacing);
        Model model = Model.on(Grid.of(spacing, cells, cells, cells))
                .material(Material.of(Laws.neoHookean(MODULI), 1), wall)
                .boundary(Boundary.pressure(Rest.raising(Field.constant(PRESSURE), RISE_TIME))
                        .within(Region.where(at -> at.length() < (INNER + OUTER) / 2)))
                .boundary(Boundary.roller().onBox(BoxSide.LEFT, BoxSide.BOTTOM, BoxSide.BACK))
                .build();
        List<Node> nodes = Rest.read(model, effort.execution(), Node::allOf);
        double error = Node.radialError(nodes, HollowSphereStudy::radialDisplacement);
        // The error is of first order.
        double allowed = 0.01 * CELLS_ACROSS / across;
        return List.of(
                new Check("u error, n = " + across + ", " + label, error, 0, "Lamé", new Check.Near(allowed)),
                Node.atRest(label, nodes, BREATHING_RATE, radialDisplacement(INNER)));
    }

    private static double radialDisplacement(double radius) {
        double meanStress = PRESSURE * cube(INNER) / (cube(OUTER) - cube(INNER));
        return meanStress * radius * (1 / (3 * MODULI.bulk()) + cube(OUTER / radius) / (4 * MODULI.shear()));
    }

    private static double cube(double length) {
        return length * length * length;
    }
}
