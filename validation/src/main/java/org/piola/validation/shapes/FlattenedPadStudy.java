package org.piola.validation.shapes;

import java.util.List;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Settling;
import org.piola.validation.recorded.Recording;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** Bonded pads of true rubber must come to rest when they are squeezed so far that their corners fold. */
final class FlattenedPadStudy implements Study {
    private static final int CELLS = 16;
    private static final int PLATE = 1;
    private static final double SMALL = 1e-6;

    private static final List<String> NOTES = List.of(
            "A neo-Hookean pad with mu = 1 is bonded between two plates, with n cells between them. Half of it is settled in one stage. It has K = 1000 at small strain, and is incompressible when it is squeezed far.",
            "At small strain the mean pressure is compared with CalculiX's, extrapolated from three meshes. The corners of a pad that is squeezed far fold over, so that has no reference, and must only come to rest.");

    private record Squeezed(double pressure, Settling settling) {}

    @Override
    public String name() {
        return "flattened-pad";
    }

    @Override
    public String title() {
        return "Incompressible bonded pads, squeezed by 30% and 40%";
    }

    @Override
    public Findings run(Effort effort) {
        int cells = effort.coarse() ? CELLS / 2 : CELLS;
        Recording elements = Recording.named("flat-pad");
        List<Check> checks = List.of(
                new Check(
                        "4 x 1: pressure over a small strain, n = " + cells,
                        squeezed(4, SMALL, cells, effort).pressure / SMALL,
                        elements.refinements().get(0).limit(),
                        "CalculiX",
                        new Check.Within(0.01 * CELLS / cells)),
                rests("4 x 1 by 30%", squeezed(4, 0.3, cells, effort).settling),
                rests("1 x 1 by 40%", squeezed(1, 0.4, cells, effort).settling));
        Table table = elements.table("elements in half the height", "CalculiX's pressure over strain");
        return new Findings(NOTES, checks, List.of(table), List.of());
    }

    private static Check rests(String label, Settling settling) {
        return new Check(
                label + ": imbalance", settling.imbalance(), settling.tolerance(), "at rest", new Check.AtMost(1));
    }

    private static Squeezed squeezed(int width, double strain, int cells, Effort effort) {
        Model half = Model.on(Grid.of(1.0 / cells, width * cells / 2, cells))
                .material(strain == SMALL ? LongBush.RUBBER : LongBush.RUBBER.incompressible())
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM))
                .boundary(Boundary.displacement(Rest.growing(Field.constant(0, -strain)))
                        .onBox(BoxSide.TOP)
                        .reportingForce())
                .boundary(Boundary.roller().onBox(BoxSide.LEFT))
                .build();
        return Rest.stage(
                half,
                effort.execution(),
                simulation -> new Squeezed(
                        -2 * simulation.sample().force(PLATE).y() / width,
                        simulation.settling().orElseThrow()));
    }
}
