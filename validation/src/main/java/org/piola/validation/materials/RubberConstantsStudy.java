package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.IsotropicLaw;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Rubber given by the constants of a data sheet, under a dead load, against its uniform stretch. */
final class RubberConstantsStudy implements Study {
    private static final double C10 = 0.474e6;
    private static final double C01 = 0.118e6;
    private static final double C20 = -0.02e6;
    private static final double C30 = 0.004e6;
    private static final double D1 = 0.8446e-7;
    private static final double SIDE = 0.02;
    private static final double LOAD = 2e6;
    private static final String NOTE =
            "A square of 20 mm, in plane strain between two rollers, is pulled by a dead load of 2 MPa and settled by damping. It has d1 = 0.8446e-7 /Pa. The Mooney-Rivlin rubber has c10 = 0.474 and c01 = 0.118 MPa, and Yeoh's has c10 = 0.592, c20 = -0.02 and c30 = 0.004 MPa.";

    @Override
    public String name() {
        return "rubber-constants";
    }

    @Override
    public String title() {
        return "Rubber from c10, c01 and d1, pulled to about twice its length";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>(checks(
                "Mooney-Rivlin",
                Laws.mooneyRivlinOfConstants(C10, C01, D1),
                StretchEnergy.split((first, second, j) -> C10 * first + C01 * second + (j - 1) * (j - 1) / D1),
                effort));

        checks.addAll(checks(
                "Yeoh",
                Laws.yeohOfConstants(C10 + C01, C20, C30, D1),
                StretchEnergy.split((first, second, j) ->
                        first * (C10 + C01 + first * (C20 + first * C30)) + (j - 1) * (j - 1) / D1),
                effort));
        return new Findings(List.of(NOTE), checks, List.of(), List.of());
    }

    private static List<Check> checks(String label, IsotropicLaw law, StretchEnergy energy, Effort effort) {
        double length = StretchEnergy.root(x -> energy.stress(x, energy.freeY(x, y -> 1), 1) - LOAD, 1, 2.2);
        double width = energy.freeY(length, y -> 1);
        int cells = effort.coarse() ? 4 : 10;
        Model model = Model.on(Grid.of(SIDE / cells, cells, cells))
                .material(Material.of(law, 1100))
                .boundary(Boundary.roller().on(Side.LEFT, Side.BOTTOM))
                .boundary(Boundary.traction(Field.of((at, time) -> Vector.of(LOAD * UnitBlock.ramp(time / 0.02), 0)))
                        .on(Side.RIGHT))
                .probe(Vector.of(SIDE, SIDE))
                .build();
        Setup setup = Setup.of(model, effort.execution());
        // Waves in the thinned block are too fast for the default step.
        Scheme scheme = Scheme.defaults().withTimeStep(setup.defaultTimeStep() / 2);
        Vector corner = Rest.read(setup, scheme, Simulation::sample).probe(0).displacement();
        Check.Target target = new Check.Within(0.001);
        return List.of(
                new Check(label + ": corner.ux in m", corner.x(), SIDE * (length - 1), "uniform stretch", target),
                new Check(label + ": corner.uy in m", corner.y(), SIDE * (width - 1), "uniform stretch", target));
    }
}
