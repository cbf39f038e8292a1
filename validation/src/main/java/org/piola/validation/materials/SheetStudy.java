package org.piola.validation.materials;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.simulation.Scheme;
import org.piola.kernel.simulation.Setup;
import org.piola.kernel.simulation.Simulation;
import org.piola.validation.longruns.UnitBlock;
import org.piola.validation.refinement.Node;
import org.piola.validation.refinement.RelativeNorm;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** A sheet in plane stress, stretched to twice its length, against the uniform solution and against a thin plate in 3D. */
final class SheetStudy implements Study {
    private static final double STRETCH = 2;
    private static final double RISE = 6;

    private static final int CELLS = 4;
    private static final int CELLS_WITH_A_HOLE = 16;
    private static final double HOLE_RADIUS = 0.3;
    private static final int LAYERS = 2;
    private static final Sheet RUBBER = Sheet.mooneyRivlin(0.499);
    private static final Sheet PLATE = Sheet.mooneyRivlin(0.45);
    private static final List<String> NOTES = List.of(
            "A unit square (mu = 1, density 1) of 4 cells a side has rollers on its left and bottom. Its right side carries the dead load that doubles its length, by the law's textbook energy. Damping settles it.",
            "Its top is free, or is held by a roller so that the width and the thickness differ. The error is the worst of those of the three stretches.",
            "The Mooney-Rivlin sheet has a Poisson ratio of 0.499. The plates in 3D have 0.45, and are 2 cells thick with free faces. One is uniform. The other has 16 cells a side and a hole of radius 0.3 between the rollers, and is compared with a sheet in the relative L2 norm of its displacement in the plane.");

    private enum Top {
        FREE,
        HELD
    }

    @Override
    public String name() {
        return "stretched-sheet";
    }

    @Override
    public String title() {
        return "A sheet stretched to twice its length, against the uniform solution and a thin plate in 3D";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>(List.of(uniform(RUBBER, Top.HELD, effort)));

        checks.add(uniform(RUBBER, Top.FREE, effort));
        Sheet.ofOtherLaws().forEach(sheet -> checks.add(uniform(sheet, Top.FREE, effort)));
        checks.add(uniformPlate(effort));
        if (!effort.coarse()) {
            checks.add(plateWithAHole(effort));
        }
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static Check uniform(Sheet sheet, Top top, Effort effort) {
        String label = sheet.label() + ", top " + top.name().toLowerCase(Locale.ROOT);
        effort.progress().accept(label);
        double error = worstError(stretches(sheet, top, 2, effort), exactStretches(sheet, top));
        return new Check(label + ": error of a stretch", error, 0, "uniform solution", new Check.Near(0.001));
    }

    private static Check uniformPlate(Effort effort) {
        effort.progress().accept("uniform plate");
        double gap = worstError(stretches(PLATE, Top.HELD, 2, effort), stretches(PLATE, Top.HELD, 3, effort));
        return new Check("uniform plate, top held: gap in a stretch", gap, 0, "3D", new Check.Near(0.01));
    }

    private static Check plateWithAHole(Effort effort) {
        effort.progress().accept("plate with a hole");
        List<Node> sheet = settledWithAHole(2, effort);
        // The plate's two layers are mirror images, and the first lists its nodes in the sheet's order.
        List<Node> plate = settledWithAHole(3, effort).stream()
                .filter(node -> node.position().z() < 1.0 / CELLS_WITH_A_HOLE)
                .sorted(Comparator.<Node>comparingDouble(node -> node.position().y())
                        .thenComparingDouble(node -> node.position().x()))
                .toList();
        RelativeNorm gap = new RelativeNorm();
        for (int i = 0; i < plate.size(); i++) {
            for (int axis = 0; axis < 2; axis++) {
                gap.compare(
                        sheet.get(i).displacement().get(axis),
                        plate.get(i).displacement().get(axis));
            }
        }
        return new Check("plate with a hole: gap in u", gap.ratio(), 0, "3D", new Check.Near(0.01));
    }

    private static List<Node> settledWithAHole(int dimensions, Effort effort) {
        Model.Builder model = pulled(PLATE, Top.FREE, dimensions, CELLS_WITH_A_HOLE)
                .hole(Region.where(at -> StrictMath.hypot(at.x(), at.y()) < HOLE_RADIUS));
        return settle(model.build(), effort, Node::allOf);
    }

    private static Vector exactStretches(Sheet sheet, Top top) {
        StretchEnergy energy = sheet.energy();
        double width = top == Top.HELD ? 1 : energy.freeY(STRETCH, y -> energy.freeZ(STRETCH, y));
        return Vector.of(STRETCH, width, energy.freeZ(STRETCH, width));
    }

    private static Vector stretches(Sheet sheet, Top top, int dimensions, Effort effort) {
        Model model = pulled(sheet, top, dimensions, CELLS)
                .probe(Vectors.of(dimensions, axis -> axis < 2 ? 1 : 0))
                .build();
        return settle(model, effort, simulation -> {
            Vector corner = simulation.sample().probe(0).displacement();
            double thickness = simulation
                    .mapRows(row -> dimensions == 2 ? row.thicknessStretch()[0] : 1 + row.gradient(2, 2)[0])
                    .get(0);
            return Vector.of(1 + corner.x(), 1 + corner.y(), thickness);
        });
    }

    private static Model.Builder pulled(Sheet sheet, Top top, int dimensions, int cells) {
        Vector exact = exactStretches(sheet, top);
        double load = sheet.energy().stress(exact.x(), exact.y(), exact.z());
        Field traction =
                Field.of(dimensions, (at, time) -> Vectors.along(dimensions, 0, load * UnitBlock.ramp(time / RISE)));
        Model.Builder model = dimensions == 2
                ? Model.on(Grid.of(1.0 / cells, cells, cells))
                        .material(sheet.solid().inPlaneStress())
                : Model.on(Grid.of(1.0 / cells, cells, cells, LAYERS)).material(sheet.solid());
        model.boundary(Boundary.roller().on(Side.LEFT, Side.BOTTOM))
                .boundary(Boundary.traction(traction).on(Side.RIGHT));
        return top == Top.HELD ? model.boundary(Boundary.roller().on(Side.TOP)) : model;
    }

    private static <T> T settle(Model model, Effort effort, Function<Simulation, T> reading) {
        Setup setup = Setup.of(model, effort.execution());
        // Waves run faster in a stretched sheet than the default step allows for.
        return Rest.read(setup, Scheme.defaults().withTimeStep(setup.defaultTimeStep() / 3), reading);
    }

    private static double worstError(Vector found, Vector expected) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> Math.abs(found.get(axis) / expected.get(axis) - 1))
                .max()
                .orElseThrow();
    }
}
