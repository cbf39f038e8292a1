package org.piola.validation.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.kernel.geometry.BoxSide;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Region;
import org.piola.kernel.geometry.Side;
import org.piola.kernel.geometry.SpaceFunction;
import org.piola.kernel.material.Laws;
import org.piola.kernel.material.Material;
import org.piola.kernel.material.Moduli;
import org.piola.kernel.model.Boundary;
import org.piola.kernel.model.Field;
import org.piola.kernel.model.Model;
import org.piola.kernel.model.Obstacle;
import org.piola.validation.refinement.Node;
import org.piola.validation.rest.Rest;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;
import org.piola.validation.study.Findings;
import org.piola.validation.study.Study;
import org.piola.validation.study.Vectors;

/** A body is pressed on an obstacle by the force that should make a contact of unit half-width. */
final class HertzStudy implements Study {
    private static final double POISSON = 0.3;
    private static final double GOAL = 0.05;
    private static final double WINDOW = 2;
    private static final double RISE_TIME = 10;

    /** In cells: how far the lowest point of the round body lies above the bottom of the grid. Of those tried, this errs most. */
    private static final double CUT = 0.21;

    private static final Pair CYLINDER = new Pair("round punch, 2D", 2, 500, 12, false);
    private static final Pair ROUND_BODY = new Pair("round body, 2D", 2, 50, 12, true);
    private static final Pair SPHERE = new Pair("round punch, 3D", 3, 500, 4, false);
    private static final List<String> NOTES = List.of(
            "A neo-Hookean body (mu = 1, nu = 0.3) between rollers is pressed on a rigid obstacle by a uniform traction on its far side, and settled. The force is Hertz's for a half-width a = 1, and n is the number of cells across 2a.",
            "The punches have a radius of 500 a, so strains are about 0.2%. The round body has a radius of 50 a and fitted cells, and lies on a flat obstacle. From the axis of symmetry the bodies are 12 a wide and deep in 2D, and 4 a in 3D.",
            "The width is that for which the exact stress under a Hertzian pressure has the same second moment as the vertical stress of the nodes within 2 a of the axis. They are the outer row of a flat body, and the third row of the round one. The error is that of the obstacle's force, against Hertz's for that width.",
            "A flat body converges at second order, and may err by 1.5 (dx / a)^2, which is 2.3% at n = 16. The sphere's two finest grids are also extrapolated at that order, to a goal of 5%.",
            "The round body converges at first order, from a goal of 5% at n = 16. Its error depends on where its edge falls in a cell, and this is the worst of four places tried at n = 16.");

    /** The contact is at the origin, and the body lies above it. Lengths are in half-widths. */
    private record Pair(String label, int dimensions, double radius, int size, boolean bodyIsRound) {
        Hertz theory() {
            return new Hertz(dimensions, radius, POISSON);
        }

        /** Returns how many bodies like the modelled one make up the whole. */
        int copies() {
            return dimensions == 2 ? 2 : 4;
        }

        Check.Target target(int cellsAcross) {
            double spacing = 2.0 / cellsAcross;
            return new Check.Within(bodyIsRound ? GOAL * 16 / cellsAcross : 1.5 * spacing * spacing);
        }

        Model model(int cellsAcross) {
            double spacing = 2.0 / cellsAcross;
            int[] cells = new int[dimensions];
            Arrays.fill(cells, size * cellsAcross / 2);
            Grid grid =
                    Grid.of(spacing, cells).withOrigin(Vectors.along(dimensions, 1, bodyIsRound ? -CUT * spacing : 0));
            double pressure = theory().force(1) / copies() / StrictMath.pow(size, dimensions - 1);
            Field load = Field.constant(IntStream.range(0, dimensions)
                    .mapToDouble(axis -> axis == 1 ? -pressure : 0)
                    .toArray());
            Material material = Material.of(Laws.neoHookean(Moduli.shearAndPoisson(1, POISSON)), 1);
            SpaceFunction surface =
                    bodyIsRound ? (x, y, z, time) -> y : (x, y, z, time) -> y + (x * x + z * z) / (2 * radius);
            BoxSide[] sides = Arrays.stream(BoxSide.values())
                    .filter(side -> side.axis() != 1 && side.axis() < dimensions)
                    .toArray(BoxSide[]::new);
            return Model.on(grid)
                    .material(
                            material,
                            bodyIsRound
                                    ? Region.where(at -> StrictMath.hypot(at.x(), at.y() - radius) < radius)
                                    : Region.everywhere())
                    .boundary(Boundary.roller().onBox(sides))
                    .boundary(Boundary.traction(Rest.raising(load, RISE_TIME)).on(Side.TOP))
                    .obstacle(Obstacle.of(surface).reportingForce())
                    .build();
        }

        double forceOverTheory(int cellsAcross, Effort effort) {
            effort.progress().accept(label + ", n = " + cellsAcross);
            double spacing = 2.0 / cellsAcross;
            // The round body is read in its first row of plain cells, whose nodes are evenly spaced.
            double depth = (bodyIsRound ? 2.5 - CUT : 0.5) * spacing;
            return Rest.read(model(cellsAcross), effort.execution(), simulation -> {
                List<Node> row = Node.allOf(simulation).stream()
                        .filter(node -> Math.abs(node.position().y() - depth) < spacing / 2
                                && Hertz.fromAxis(node.position()) < WINDOW)
                        .toList();
                return copies()
                        * simulation.sample().obstacleForce(0).y()
                        / theory().force(theory().halfWidth(row, WINDOW));
            });
        }
    }

    @Override
    public String name() {
        return "hertz";
    }

    @Override
    public String title() {
        return "A cylinder and a sphere in contact, against Hertz's theory";
    }

    @Override
    public Findings run(Effort effort) {
        List<Check> checks = new ArrayList<>(refine(CYLINDER, 8, effort.coarse() ? 1 : 3, effort));
        checks.addAll(refine(ROUND_BODY, 8, effort.coarse() ? 1 : 3, effort));
        checks.addAll(refine(SPHERE, 4, effort.coarse() ? 2 : 3, effort));
        return new Findings(NOTES, checks, List.of(), List.of());
    }

    private static List<Check> refine(Pair pair, int coarsest, int levels, Effort effort) {
        List<Check> checks = new ArrayList<>();
        double coarser = Double.NaN;
        for (int level = 0; level < levels; level++) {
            int cells = coarsest << level;
            double ratio = pair.forceOverTheory(cells, effort);
            checks.add(new Check(
                    pair.label + ": force over Hertz's, n = " + cells, ratio, 1, "Hertz", pair.target(cells)));
            if (level > 0) {
                checks.add(new Check(
                        pair.label + ": size of the error, n = " + cells,
                        Math.abs(ratio - 1),
                        Math.abs(coarser - 1),
                        "coarser grid",
                        new Check.AtMost(1)));
            }
            if (pair.dimensions == 3 && level == levels - 1) {
                checks.add(new Check(
                        pair.label + ": force over Hertz's, extrapolated from n = " + cells,
                        (4 * ratio - coarser) / 3,
                        1,
                        "Hertz",
                        new Check.Within(GOAL)));
            }
            coarser = ratio;
        }
        return checks;
    }
}
