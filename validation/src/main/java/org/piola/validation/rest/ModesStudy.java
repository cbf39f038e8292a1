package org.piola.validation.rest;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Rigid;
import org.piola.kernel.simulation.Modes;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.validation.recorded.Recording;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** Natural frequencies: of a mass on a mount, of a free ring, and of a column as it nears Euler's load. */
final class ModesStudy implements Study {
    private static final Check.Target GOAL = new Check.Within(0.01);
    private static final int ZERO_MODES = 3;
    private static final int LENGTH = 20;

    private static final List<String> NOTES = List.of(
            "The mount is a block of 20 x 16 x 20 mm, with mu = 1 and K = 50 MPa. It is bonded to a base, and to a rigid plate of 4 mm and 1 kg.",
            "The ring is free and in plane strain, with radii of 0.8 and 1 and nu = 0.3. Its first three frequencies are zero, and the others come in pairs.",
            "The column is clamped at its foot, is 20 times as long as it is thick, and carries a dead load. The squares of its lowest frequency under 0.8 and 0.9 of Euler's load give the load at which that falls to zero.");

    @Override
    public String name() {
        return "modes";
    }

    @Override
    public String title() {
        return "The natural frequencies of a mount, a free ring and a loaded column";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>();
        int cells = effort.coarse() ? 56 : 100;
        List<Double> ring =
                frequencies(ring(cells), ZERO_MODES + (effort.coarse() ? 2 : 6), OptionalDouble.empty(), effort);
        checks.add(new Check(
                "ring, n = " + cells + ": third frequency",
                ring.get(ZERO_MODES - 1),
                0,
                "rigid motion",
                new Check.Near(1e-6)));
        compare(
                "ring, n = " + cells,
                ring.subList(ZERO_MODES, ring.size()),
                "ring-modes",
                ZERO_MODES,
                effort.coarse() ? new Check.Within(0.025) : GOAL,
                checks);
        if (!effort.coarse()) {
            compare(
                    "mount, in cells of 1 mm",
                    frequencies(mount(), 6, OptionalDouble.empty(), effort),
                    "mount-modes",
                    0,
                    GOAL,
                    checks);
            double lower = square(0.8, effort);
            double higher = square(0.9, effort);
            checks.add(new Check(
                    "column: load at zero frequency, over Euler's",
                    0.9 + 0.1 * higher / (lower - higher),
                    1,
                    "Euler",
                    GOAL));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static void compare(
            String body, List<Double> found, String recording, int skipped, Check.Target target, List<Check> checks) {
        List<Double> recorded = Recording.named(recording).finest();
        for (int i = 0; i < found.size(); i++) {
            checks.add(
                    new Check(body + ": mode " + (skipped + i + 1), found.get(i), recorded.get(i), "CalculiX", target));
        }
    }

    private static List<Double> frequencies(Model model, int count, OptionalDouble loadedAt, Effort effort) {
        try (Modes modes = Modes.find(
                Setup.of(model, effort.execution()),
                Scheme.Edges.SMOOTH,
                count,
                loadedAt,
                round -> effort.progress().accept("round " + round))) {
            return modes.frequencies();
        }
    }

    private static Model ring(int cells) {
        return Model.on(Grid.of(2.1 / cells, cells, cells).withOrigin(Vector.of(-1.05, -1.05)))
                .material(
                        Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, 0.3)), 1),
                        Region.where(at -> at.length() > 0.8 && at.length() < 1))
                .build();
    }

    private static Model mount() {
        return Model.on(Grid.of(1, 20, 20, 20))
                .material(Material.of(Laws.neoHookean(Moduli.lame(50 - 2.0 / 3, 1)), 1.1e-9))
                .boundary(Boundary.clamped().onBox(BoxSide.BOTTOM))
                .boundary(Boundary.rigid(Rigid.free().withMass(1e-3)).filling(Region.where(at -> at.y() > 16), 1))
                .build();
    }

    /** With nu = 0 Young's modulus is 2. */
    private static double square(double shareOfEuler, Effort effort) {
        double euler = Math.PI * Math.PI * 2 / 12 / (4 * LENGTH * LENGTH);
        Model column = Model.on(Grid.of(1.0 / 12, 12 * LENGTH, 12))
                .material(Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, 0)), 1))
                .boundary(Boundary.clamped().on(Side.LEFT))
                .boundary(Boundary.traction(Field.constant(-shareOfEuler * euler, 0))
                        .on(Side.RIGHT))
                .build();
        double frequency = frequencies(column, 1, OptionalDouble.of(0), effort).get(0);
        return frequency * frequency;
    }
}
