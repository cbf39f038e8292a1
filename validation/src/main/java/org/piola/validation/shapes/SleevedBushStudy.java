package org.piola.validation.shapes;

import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Rigid;
import org.piola.kernel.simulation.Sample;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.recorded.Recording;
import org.piola.validation.recorded.Refinement;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** The four stiffnesses of a whole short bush from an STL file, between rigid sleeves. */
final class SleevedBushStudy implements Study {
    private static final double INNER = 10;
    private static final double OUTER = 20;
    private static final double HALF_LENGTH = 15;
    private static final int JUDGED = 12;
    private static final double GOAL = 0.015;
    private static final int CORE = 1;

    /** In mm and in radians. The four motions are small, and by symmetry none causes the force of another. */
    private static final double PUSH = 1e-5;

    private static final double TURN = 1e-6;
    private static final List<String> NOTES = List.of(
            "The bush is that of short-bush, read from an STL file, with n cells through the rubber. Its core is pushed along x and z, and turned round y and z, all at once.",
            "The references are recorded from CalculiX, and extrapolated from three meshes. That for torsion is exact. The goal is 1.5% at n = 12, and grows with the square of the spacing.");

    @Override
    public String name() {
        return "sleeved-bush";
    }

    @Override
    public String title() {
        return "Four stiffnesses of a bush from an STL file, with rigid sleeves, against CalculiX";
    }

    @Override
    public Findings run(Effort effort) {
        int cells = effort.coarse() ? 4 : JUDGED;
        Sample settled = Rest.stage(model(cells), effort.execution(), Simulation::sample);
        List<Refinement> elements = Recording.named("short-bush").refinements();
        Check.Target goal = new Check.Within(GOAL * JUDGED * JUDGED / (cells * cells));
        double torsion = 8 * Math.PI * HALF_LENGTH / (1 / (INNER * INNER) - 1 / (OUTER * OUTER));
        String grid = ", n = " + cells;
        return new Findings(
                NOTES,
                List.of(
                        new Check(
                                "radial, in N/mm" + grid,
                                settled.force(CORE).x() / PUSH,
                                elements.get(0).limit(),
                                "CalculiX",
                                goal),
                        new Check(
                                "axial, in N/mm" + grid,
                                settled.force(CORE).z() / PUSH,
                                elements.get(1).limit(),
                                "CalculiX",
                                goal),
                        new Check(
                                "conical, in N mm" + grid,
                                settled.moment(CORE).y() / TURN,
                                elements.get(2).limit(),
                                "CalculiX",
                                goal),
                        new Check(
                                "torsional, in N mm" + grid,
                                settled.moment(CORE).z() / TURN,
                                torsion,
                                "closed form",
                                new Check.Within(GOAL * JUDGED / cells))),
                List.of(),
                List.of());
    }

    private static Model model(int cells) {
        double spacing = (OUTER - INNER) / cells;
        double reach = OUTER + spacing;
        Grid grid = Grid.of(spacing, 4 * cells + 2, 4 * cells + 2, 3 * cells)
                .withOrigin(Vector.of(-reach, -reach, -HALF_LENGTH));
        Rigid core = Rigid.held()
                .withDisplacement(Rest.growing(Field.constant(PUSH, 0, PUSH)))
                .withRotation(Rest.growing(Field.constant(0, TURN, TURN)));
        double middle = (INNER + OUTER) / 2;
        return Model.on(grid)
                .material(LongBush.RUBBER, RoundMesh.tube(INNER, OUTER, HALF_LENGTH))
                .boundary(Boundary.rigid(Rigid.held()).filling(Region.where(at -> Placement.radius(2, at) > middle), 0))
                .boundary(Boundary.rigid(core)
                        .filling(Region.where(at -> Placement.radius(2, at) < middle), 0)
                        .about(Vector.of(0, 0, 0))
                        .reportingForce())
                .build();
    }
}
