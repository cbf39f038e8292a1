package org.piola.validation.shapes;

import java.util.List;
import java.util.stream.Stream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Model;
import org.piola.validation.recorded.Recording;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** A bonded bush whose rubber can bulge from its ends. */
final class ShortBushStudy implements Study {
    private static final double HALF_LENGTH = 1.5;
    private static final double WALL_IN_MM = 10;
    private static final int JUDGED = 10;
    private static final double GOAL = 0.013;
    private static final List<String> NOTES = List.of(
            "The bush has radii of 10 and 20 mm and a length of 30 mm, with mu = 1 MPa and K = 1000 mu. Its core is pushed sideways by a little. A quarter of it is settled, with n cells through the rubber.",
            "The reference is recorded from CalculiX, and extrapolated from three meshes. The goal is 1.3% at n = 10, and grows with the square of the spacing.");

    @Override
    public String name() {
        return "short-bush";
    }

    @Override
    public String title() {
        return "The radial stiffness of a short bonded bush in 3D, against CalculiX";
    }

    @Override
    public Findings run(Effort effort) {
        Recording elements = Recording.named(name());
        List<Check> checks = (effort.coarse() ? Stream.of(4) : Stream.of(4, JUDGED))
                .map(cells -> new Check(
                        "stiffness in N/mm, n = " + cells,
                        4 * WALL_IN_MM * Rest.stage(quarter(cells), effort.execution(), LongBush::stiffness),
                        elements.refinements().get(0).limit(),
                        "CalculiX",
                        new Check.Within(GOAL * JUDGED * JUDGED / (cells * cells))))
                .toList();
        Table table = elements.table(
                "elements through the rubber", "CalculiX's radial stiffness in N/mm", "axial", "conical in N mm");
        return new Findings(NOTES, checks, List.of(table), List.of());
    }

    /** The box ends at the free end of the bush. */
    private static Model quarter(int cells) {
        double spacing = 1.0 / cells;
        Grid grid = Grid.of(spacing, 4 * cells + 3, 2 * cells + 1, (int) Math.round(HALF_LENGTH * cells))
                .withOrigin(Vector.of(-LongBush.OUTER - 1.3 * spacing, 0, 0));
        Region rubber = Region.where(
                at -> LongBush.INNER < Placement.radius(2, at) && Placement.radius(2, at) < LongBush.OUTER);
        return LongBush.bonded(Model.on(grid).material(LongBush.RUBBER, rubber), 3)
                .boundary(Boundary.free().onBox(BoxSide.FRONT))
                .boundary(Boundary.roller().onBox(BoxSide.BOTTOM, BoxSide.BACK))
                .build();
    }
}
