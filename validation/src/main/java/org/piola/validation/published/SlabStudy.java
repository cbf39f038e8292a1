package org.piola.validation.published;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.refinement.ErrorsByGrid;
import org.piola.validation.refinement.Node;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;

/** A slab between rollers is in plane strain. Its cells have six faces to the plane's four, so they differ at second order. */
final class SlabStudy implements Study {
    private static final int COARSEST = 16;
    private static final int JUDGED = 32;
    private static final int LAYERS = 3;
    private static final double AMPLITUDE = 0.04;
    private static final double SMALL = 1e-8;
    private static final double SPEED = 12;
    private static final double END = 0.25;
    private static final List<String> QUANTITIES = List.of("u", "sigma");
    private static final Material RUBBER = Material.of(Laws.mooneyRivlin(Moduli.shearAndPoisson(1, 0.3), 0.125), 1);
    private static final String TOO_COARSE =
            "The order nears 2 from below, and meets the goal on the next pair of grids.";

    private static final List<String> NOTES = List.of(
            "A Mooney-Rivlin unit square (mu = 1, c01 = 0.125, nu = 0.3, density 1) has rollers on every side, and is released from a smooth displacement whose gradient reaches 0.38. It runs in 2D, and in 3D as a slab 3 cells thick, with c = dx/dt = 12.",
            "An error here is the relative L2 gap between the two at t = 0.25. It includes the components along z, which must be those of plane strain. The two differ at second order, because a cell has six faces in one and four in the other.",
            "The slab is also released from a small standing shear wave, and compared with the exact one at the same time.");

    @Override
    public String name() {
        return "slab";
    }

    @Override
    public String title() {
        return "A slab in 3D between rollers, against plane strain in 2D";
    }

    @Override
    public Findings run(Effort effort) {
        ErrorsByGrid gaps = ErrorsByGrid.run(
                "slab",
                QUANTITIES,
                COARSEST,
                effort.coarse() ? JUDGED : 2 * JUDGED,
                effort.progress(),
                cells -> gaps(cells, effort));
        List<Check> checks = new ArrayList<>(gaps.errorChecks(JUDGED, "2D", new Check.Near(0.005), 0, 0));
        Check.Target goal = new Check.Near(0.05);
        checks.addAll(gaps.orderChecks(List.of("u"), COARSEST, 2, goal));
        checks.add(gaps.orderChecks(
                        List.of("sigma"), COARSEST, 2, new Check.KnownMiss(goal, new Check.Near(0.11), TOO_COARSE))
                .get(0));
        if (!effort.coarse()) {
            checks.addAll(gaps.orderChecks(List.of("sigma"), JUDGED, 2, goal));
        }
        checks.add(new Check(
                "standing wave: u error, n = " + JUDGED, standingWaveError(effort), 0, "exact", new Check.Near(0.005)));
        return new Findings(
                NOTES,
                checks,
                List.of(gaps.table()),
                List.of(ErrorsByGrid.plot("The gap between 3D and 2D", QUANTITIES, List.of(gaps))));
    }

    private static List<Double> gaps(int cells, Effort effort) {
        List<Double> normalStress = new ArrayList<>();
        List<Node> plane = atEnd(Grid.of(1.0 / cells, cells, cells), SlabStudy::start, effort, simulation -> {
            simulation.forEachRow(row -> Arrays.stream(row.outOfPlaneStress()).forEach(normalStress::add));
            return Node.allOf(simulation);
        });
        List<Node> slab = atEnd(Grid.of(1.0 / cells, cells, cells, LAYERS), SlabStudy::start, effort, Node::allOf);
        RelativeNorm displacement = new RelativeNorm();
        RelativeNorm stress = new RelativeNorm();
        for (int n = 0; n < slab.size(); n++) {
            Node node = slab.get(n);
            Node twin = plane.get(n % plane.size());
            displacement.compare(node.displacement().z(), 0);
            stress.compare(node.stress().get(2, 2), normalStress.get(n % plane.size()));
            for (int i = 0; i < 2; i++) {
                displacement.compare(
                        node.displacement().get(i), twin.displacement().get(i));
                stress.compare(node.stress().get(i, 2), 0);
                for (int k = 0; k < 2; k++) {
                    stress.compare(node.stress().get(i, k), twin.stress().get(i, k));
                }
            }
        }
        return List.of(displacement.ratio(), stress.ratio());
    }

    private static double standingWaveError(Effort effort) {
        double phase = Math.sqrt(2) * Math.PI * END;
        RelativeNorm norm = new RelativeNorm();
        for (Node node :
                atEnd(Grid.of(1.0 / JUDGED, JUDGED, JUDGED, LAYERS), SlabStudy::shearMode, effort, Node::allOf)) {
            for (int i = 0; i < 3; i++) {
                norm.compare(
                        node.displacement().get(i),
                        StrictMath.cos(phase) * shearMode(node.position()).get(i));
            }
        }
        return norm.ratio();
    }

    private static Vector shearMode(Vector at) {
        double x = Math.PI * at.x();
        double y = Math.PI * at.y();
        return Vector.of(
                SMALL * StrictMath.sin(x) * StrictMath.cos(y), -SMALL * StrictMath.cos(x) * StrictMath.sin(y), 0);
    }

    private static List<Node> atEnd(
            Grid grid, UnaryOperator<Vector> start, Effort effort, Function<Simulation, List<Node>> reading) {
        Model model = Model.on(grid)
                .material(RUBBER)
                .boundary(Boundary.roller())
                .initialDisplacement(Field.of(grid.dimensions(), (at, time) -> start.apply(at)))
                .build();
        double step = grid.spacing() / SPEED;
        try (Simulation simulation =
                Simulation.start(model, Scheme.defaults().withTimeStep(step), effort.execution())) {
            simulation.advance(Math.round(END / step));
            return reading.apply(simulation);
        }
    }

    /** It is its own mirror image in every side, so the rollers leave it smooth. */
    private static Vector start(Vector at) {
        double x = Math.PI * at.x();
        double y = Math.PI * at.y();
        double[] displacement = new double[at.dimensions()];
        displacement[0] = 1.5 * AMPLITUDE * StrictMath.sin(x) * StrictMath.cos(2 * y);
        displacement[1] = -AMPLITUDE * StrictMath.cos(x) * StrictMath.sin(y);
        return Vector.of(displacement);
    }
}
