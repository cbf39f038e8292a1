package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.validation.recorded.Recording;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A cantilever must sag alike at any angle to the grid. */
final class TurnedCantileverStudy implements Study {
    private static final double LENGTH = 5;
    private static final int COARSEST = 6;
    private static final double WEIGHT = 1e-9;
    private static final double RISE_TIME = 50;
    private static final List<String> NOTES = List.of(
            "A cantilever of 5 x 1 (lambda = 1.5, mu = 1), with n cells across, sags by a little under its weight. It lies along the grid, or is turned by 30 degrees together with its clamp and its weight.",
            "The deflection is the mean over the body, for a unit weight per volume. The reference is recorded from CalculiX, and extrapolated from three meshes.");

    @Override
    public String name() {
        return "turned-cantilever";
    }

    @Override
    public String title() {
        return "The sag of a cantilever 6 cells thick, along the grid and turned";
    }

    @Override
    public Findings run(Effort effort) {
        Recording elements = Recording.named("sagging-beam");
        List<Check> checks = new ArrayList<>();
        for (int cells : effort.coarse() ? List.of(COARSEST) : List.of(COARSEST, 2 * COARSEST)) {
            for (int degrees : List.of(0, 30)) {
                checks.add(new Check(
                        "deflection at " + degrees + " degrees, n = " + cells,
                        deflection(cells, Math.toRadians(degrees), effort),
                        elements.refinements().get(0).limit(),
                        "CalculiX",
                        new Check.Within(degrees == 0 ? 0.002 : 0.02 * COARSEST / cells)));
            }
        }
        return new Findings(
                NOTES, checks, List.of(elements.table("elements across", "CalculiX's deflection")), List.of());
    }

    private static double deflection(int cells, double angle, Effort effort) {
        double cosine = StrictMath.cos(angle);
        double sine = StrictMath.sin(angle);
        ToDoubleFunction<Vector> along = at -> at.x() * cosine + at.y() * sine;
        ToDoubleFunction<Vector> depth = at -> 0.5 - Math.abs(at.y() * cosine - at.x() * sine - 0.5);
        Grid grid = Grid.of(1.0 / cells, 7 * cells, 4 * cells + 2)
                .withOrigin(Vector.of(-1 - (angle == 0 ? 0 : 0.3 / cells), -1.0 / cells));
        Model model = Model.on(grid)
                .material(
                        Material.of(Laws.logNeoHookean(Moduli.lame(1.5, 1)), 1),
                        Region.where(at -> Math.abs(along.applyAsDouble(at) - LENGTH / 2) < LENGTH / 2
                                && depth.applyAsDouble(at) > 0))
                .boundary(Boundary.clamped()
                        .within(Region.where(at -> along.applyAsDouble(at) < depth.applyAsDouble(at))))
                .load(Load.acceleration(Rest.raising(Field.constant(WEIGHT * sine, -WEIGHT * cosine), RISE_TIME)))
                .build();
        return Rest.read(
                model,
                effort.execution(),
                settled -> Means.of(settled, row -> row.displacement(0)) * sine / WEIGHT
                        - Means.of(settled, row -> row.displacement(1)) * cosine / WEIGHT);
    }
}
