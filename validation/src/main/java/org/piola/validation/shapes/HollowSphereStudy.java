package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.List;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** An octant of a hollow sphere, inflated to finite strain. */
final class HollowSphereStudy implements Study {
    /** For n = 8, however the grid lies. */
    static final Check.Target ERROR = new Check.Near(0.0048);

    static final Convergence SPHERE = ordered(Convergence.SECOND_ORDER);

    private static final Convergence SHIFTED = ordered(
            new Check.KnownMiss(
                    Convergence.SECOND_ORDER,
                    new Check.AtLeast(0.65),
                    "With 4 cells across the wall, a part of third order cancels much of the error. On some grids that error is then too small for the order."));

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
            checks.addAll(SHIFTED.shifted(4, ERROR, effort));
        }
        List<String> notes = List.of(PressedShell.NOTE, Convergence.ERROR_NOTE, Convergence.SHIFT_NOTE);
        return new Findings(notes, checks, List.of(), List.of());
    }

    private static Convergence ordered(Check.Target order) {
        return new Convergence("sphere", new PressedShell(3), "radial equation", order);
    }
}
