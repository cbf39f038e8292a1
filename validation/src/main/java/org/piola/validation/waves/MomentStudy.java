package org.piola.validation.waves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Load;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** Moment sources between the nodes, against the exact waves in an unbounded solid. */
final class MomentStudy implements Study {
    private static final double SIZE = 1e-8;
    private static final double DELAY = 4;
    private static final double READ_AFTER = 1.5;
    private static final int SIDE = 12;
    private static final Check.Target ORDER = new Check.Near(0.15);

    /** In cells, from a corner of the cell that holds the source. */
    private static final Vector OFFSET = Vector.of(0.23, 0.81, 0.37);

    private static final List<String> QUANTITIES = List.of("u");
    private static final Source EXPLOSION = new Source("explosion, 2D", 2, List.of(SIZE));
    private static final Source SHEAR = new Source("shear, 2D", 2, List.of(0.0, 0.0, SIZE));
    private static final Source MIXED = new Source("mixed, 2D", 2, List.of(SIZE, -0.4 * SIZE, 0.7 * SIZE));
    private static final Source IN_SPACE =
            new Source("mixed, 3D", 3, List.of(SIZE, -0.4 * SIZE, 0.2 * SIZE, 0.7 * SIZE, -0.5 * SIZE, 0.9 * SIZE));
    private static final List<String> NOTES = List.of(
            "A moment with the history (1 - 2 t^2) exp(-t^2) acts in a solid with lambda = mu = 1 and density 1, which has n cells per unit length. The shear wave is about 3 units long. On every grid the source is 0.23, 0.81 and 0.37 of a cell from a corner, so it is on no node or face.",
            "The error is the relative L2 norm over the nodes from 1 to 3 units away, at t = 1.5, before anything has come back from the sides. The reference is the closed form for a point in space, which is integrated along a line for 2D.",
            "In 3D the error must also fall to a third, where first order would halve it.");

    /** Its components are in the order in which {@link Load#moment} takes them. */
    private record Source(String label, int dimensions, List<Double> components) {
        Tensor tensor() {
            List<Double> m = components;
            return switch (m.size()) {
                case 1 -> symmetric(m.get(0), m.get(0), m.get(0), 0, 0, 0);
                case 3 -> symmetric(m.get(0), m.get(1), 0, m.get(2), 0, 0);
                default -> symmetric(m.get(0), m.get(1), m.get(2), m.get(3), m.get(4), m.get(5));
            };
        }

        private static Tensor symmetric(double xx, double yy, double zz, double xy, double yz, double xz) {
            return Tensor.ofRows(Vector.of(xx, xy, xz), Vector.of(xy, yy, yz), Vector.of(xz, yz, zz));
        }
    }

    @Override
    public String name() {
        return "moment-source";
    }

    @Override
    public String title() {
        return "Explosions and shear moments between the nodes, against the exact waves";
    }

    @Override
    public Findings run(Effort effort) {
        List<ErrorsByGrid> refinements = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        for (Source source : List.of(EXPLOSION, SHEAR, MIXED)) {
            ErrorsByGrid errors = refine(source, 4, effort.coarse() ? 8 : 16, effort);
            refinements.add(errors);
            checks.addAll(errors.orderChecks(QUANTITIES, 0, 2, ORDER));
        }
        if (!effort.coarse()) {
            ErrorsByGrid inSpace = refine(IN_SPACE, 3, 6, effort);
            refinements.add(inSpace);
            checks.addAll(inSpace.orderChecks(
                    QUANTITIES,
                    0,
                    2,
                    new Check.KnownMiss(
                            ORDER,
                            new Check.Near(0.32),
                            "With 9 and 18 cells in a wavelength, the grids are too coarse to show the limit.")));
            checks.addAll(inSpace.errorChecks(6, "coarser grid", new Check.AtMost(1.0 / 3), inSpace.error(3, "u")));
        }
        return new Findings(
                NOTES,
                checks,
                refinements.stream().map(ErrorsByGrid::table).toList(),
                List.of(ErrorsByGrid.plot("Error of the displacement", QUANTITIES, refinements)));
    }

    private static ErrorsByGrid refine(Source source, int coarsest, int finest, Effort effort) {
        return ErrorsByGrid.run(
                source.label,
                QUANTITIES,
                coarsest,
                finest,
                effort.progress(),
                cells -> List.of(error(source, cells, effort)));
    }

    private static double error(Source source, int cellsPerUnit, Effort effort) {
        int[] cells = new int[source.dimensions];
        Arrays.fill(cells, SIDE * cellsPerUnit);
        Grid grid = Grid.of(1.0 / cellsPerUnit, cells)
                .withOrigin(Vectors.of(source.dimensions, axis -> -SIDE / 2.0 - OFFSET.get(axis) / cellsPerUnit));
        Model model = Model.on(grid)
                .material(Material.of(Laws.neoHookean(Moduli.lame(1, 1)), 1))
                .load(Load.moment(
                        new Signal(source.components, time -> Signal.ricker(time - DELAY)),
                        Vector.of(new double[source.dimensions])))
                .build();
        PointMoment exact = new PointMoment(source.tensor());
        RelativeNorm norm = new RelativeNorm();
        try (Simulation simulation = Simulation.start(model, Scheme.defaults(), effort.execution())) {
            simulation.advance(UnitBlock.steps(simulation, DELAY + READ_AFTER));
            double time = simulation.time() - DELAY;
            simulation.forEachRow(row -> {
                for (int i = 0; i < row.points().count(); i++) {
                    Vector at = row.points().get(i);
                    if (1 < at.length() && at.length() < 3) {
                        Vector expected = exact.displacement(at, time);
                        for (int axis = 0; axis < source.dimensions; axis++) {
                            norm.compare(row.displacement(axis)[i], expected.get(axis));
                        }
                    }
                }
            });
        }
        return norm.ratio();
    }
}
