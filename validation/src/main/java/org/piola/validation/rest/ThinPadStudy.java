package org.piola.validation.rest;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.recorded.Recording;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Table;

/** A bonded pad of shape factor 5, squeezed until its pressure is twenty times its shear modulus. */
final class ThinPadStudy implements Study {
    private static final int HALF_WIDTH = 5;
    private static final int PLATE = 1;
    private static final List<Double> SQUEEZES = List.of(0.06, 0.15);
    private static final List<String> NOTES = List.of(
            "A long neo-Hookean pad of 10 x 1, with mu = 1 and K = 2000, is bonded between two plates. Half of it is settled in two stages, with n cells between the plates.",
            "The references are recorded from CalculiX. That at 6% is from its finer mesh. By 15% the rubber has rolled round the edges of the plates, and CalculiX fails on any mesh finer than these two. Its figure is still rising with the mesh, and is extrapolated at first order.");

    @Override
    public String name() {
        return "thin-pad";
    }

    @Override
    public String title() {
        return "A bonded pad of shape factor 5, squeezed by 15%, against CalculiX";
    }

    @Override
    public Findings run(Effort effort) {
        int cells = effort.coarse() ? 10 : 20;
        Recording elements = Recording.named(name());
        Model half = Model.on(Grid.of(1.0 / cells, HALF_WIDTH * cells, cells))
                .material(Material.of(Laws.mooneyRivlinOfConstants(0.5, 0, 0.001), 1))
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM))
                .boundary(Boundary.displacement(Rest.growing(Field.constant(0, -1)))
                        .onBox(BoxSide.TOP)
                        .reportingForce())
                .boundary(Boundary.roller().onBox(BoxSide.LEFT))
                .build();
        List<Check> checks = new ArrayList<>();
        Scheme stages = Scheme.defaults().inStages(SQUEEZES.get(0), SQUEEZES.get(1));
        try (Simulation simulation = Simulation.start(half, stages, effort.execution())) {
            for (int stage = 0; stage < SQUEEZES.size(); stage++) {
                simulation.advance(1);
                checks.add(new Check(
                        "mean pressure at " + Math.round(100 * SQUEEZES.get(stage)) + "%, n = " + cells,
                        -simulation.sample().force(PLATE).y() / HALF_WIDTH,
                        stage == 0 ? elements.finest().get(0) : extrapolated(elements),
                        "CalculiX",
                        new Check.Within(0.03)));
            }
        }
        Table table = elements.table("elements in half the height", "CalculiX's pressure at 6%", "at 15%");
        return new Findings(NOTES, checks, List.of(table), List.of());
    }

    private static double extrapolated(Recording elements) {
        Recording.Mesh coarser = elements.meshes().get(0);
        Recording.Mesh finer = elements.meshes().get(1);
        return (finer.size() * finer.values().get(1)
                        - coarser.size() * coarser.values().get(1))
                / (finer.size() - coarser.size());
    }
}
