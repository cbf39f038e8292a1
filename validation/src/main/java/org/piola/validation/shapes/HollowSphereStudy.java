package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.List;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** An octant of a hollow sphere, inflated to finite strain. */
final class HollowSphereStudy implements Study {
    private static final Convergence SPHERE = new Convergence(
            "sphere",
            new PressedShell(3),
            "radial equation",
            new Check.KnownMiss(
                    Convergence.SECOND_ORDER,
                    new Check.AtLeast(0.8),
                    "On grids this coarse, a part of third order cancels some of the error. The order rises with n, as the ring's does."));

    private static final String OFF_GRID =
            "A shift puts the octant's rollers and sharp edges between the grid's lines, where they are the likely source of an error of first order.";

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
        List<Check> checks = new ArrayList<>(SPHERE.aligned(4, List.of(0.016, 0.0048, 0.0014), effort));
        if (!effort.coarse()) {
            checks.addAll(offGrid(0.28).shifted(4, offGridError(0.0135), effort));
        }
        List<String> notes = List.of(PressedShell.NOTE, Convergence.ERROR_NOTE, Convergence.SHIFT_NOTE);
        return new Findings(notes, checks, List.of(), List.of());
    }

    /** Takes the recorded share of the second order. */
    static Convergence offGrid(double recorded) {
        Check.Target order = new Check.KnownMiss(Convergence.SECOND_ORDER, new Check.AtLeast(recorded), OFF_GRID);
        return new Convergence("sphere", new PressedShell(3), "radial equation", order);
    }

    /** For n = 8. The goal is that of the grid whose lines lie in the planes of symmetry. */
    static Check.Target offGridError(double recorded) {
        return new Check.KnownMiss(new Check.Near(0.0048), new Check.Near(recorded), OFF_GRID);
    }
}
