package org.piola.validation.materials;

import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.material.Stiffness;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.refinement.Node;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** An isotropic stiffness is the Saint Venant-Kirchhoff law, however it is turned. */
final class IsotropicStiffnessStudy implements Study {
    private static final double LAMBDA = 1.5;
    private static final int CELLS = 8;
    private static final double STRETCH = 1.1;
    private static final double DURATION = 4;
    private static final List<String> NOTES = List.of(
            "A unit block (lambda = 1.5, mu = 1, density 1) of 8 cells a side is clamped on its left, and a sudden traction on its right moves that side by up to about a quarter. It runs until t = 4 with the Saint Venant-Kirchhoff law, and with the same moduli as a turned stiffness, at the same step.",
            "A strip of the turned stiffness, which cannot narrow, is also settled under the dead load (lambda + 2 mu) s (s^2 - 1) / 2, which should stretch it by s = 1.1.");

    @Override
    public String name() {
        return "isotropic-stiffness";
    }

    @Override
    public String title() {
        return "An isotropic stiffness against the isotropic law, at finite strain";
    }

    @Override
    public Findings run(Effort effort) {
        Stiffness inPlane = isotropic().turned(0.4);
        Stiffness inSpace = isotropic().turned(Vector.of(1, 2, 2), Vector.of(2, 1, -2));
        List<Check> checks = List.of(
                check(2, inPlane, effort),
                check(3, inSpace, effort),
                stretch(2, inPlane, effort),
                stretch(3, inSpace, effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check check(int dimensions, Stiffness stiffness, Effort effort) {
        List<Node> expected =
                swing(dimensions, Material.of(Laws.saintVenantKirchhoff(Moduli.lame(LAMBDA, 1)), 1), effort);
        List<Node> found = swing(dimensions, Material.ofStiffness(stiffness, 1), effort);
        RelativeNorm gap = new RelativeNorm();
        for (int i = 0; i < expected.size(); i++) {
            for (int axis = 0; axis < dimensions; axis++) {
                gap.compare(
                        found.get(i).displacement().get(axis),
                        expected.get(i).displacement().get(axis));
            }
        }
        return new Check(dimensions + "D: gap in u", gap.ratio(), 0, "isotropic law", new Check.Near(1e-10));
    }

    private static Check stretch(int dimensions, Stiffness stiffness, Effort effort) {
        double load = (LAMBDA + 2) * STRETCH * (STRETCH * STRETCH - 1) / 2;
        Field traction = Field.of(
                dimensions, (at, time) -> Vectors.along(dimensions, 0, load * UnitBlock.ramp(time / DURATION)));
        Model model = Model.on(Strip.along(dimensions, 0, CELLS, 1))
                .material(Material.ofStiffness(stiffness, 1))
                .boundary(Boundary.clamped().on(Side.LEFT))
                .boundary(Boundary.traction(traction).on(Side.RIGHT))
                .build();
        Node last = Rest.read(model, effort.execution(), Node::allOf).get(CELLS - 1);
        return new Check(
                dimensions + "D: strain under a dead load",
                last.displacement().x() / last.position().x(),
                STRETCH - 1,
                "closed form",
                new Check.Within(0.001));
    }

    private static Stiffness isotropic() {
        Stiffness stiffness = Stiffness.zero();
        for (int i = 1; i <= 3; i++) {
            stiffness =
                    stiffness.with(i, i, LAMBDA + 2).with(i, i % 3 + 1, LAMBDA).with(i + 3, i + 3, 1);
        }
        return stiffness;
    }

    private static List<Node> swing(int dimensions, Material material, Effort effort) {
        int[] cells = new int[dimensions];
        Arrays.fill(cells, CELLS);
        Field traction = Field.of(dimensions, (at, time) -> Vectors.of(dimensions, axis -> axis == 1 ? 0.05 : 0.02));
        Model model = Model.on(Grid.of(1.0 / CELLS, cells))
                .material(material)
                .boundary(Boundary.clamped().on(Side.LEFT))
                .boundary(Boundary.traction(traction).on(Side.RIGHT))
                .build();
        Scheme scheme = Scheme.defaults().withTimeStep(0.12 / CELLS);
        try (Simulation simulation = Simulation.start(model, scheme, effort.execution())) {
            simulation.advance(UnitBlock.steps(simulation, DURATION));
            return Node.allOf(simulation);
        }
    }
}
