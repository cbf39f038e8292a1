package org.piola.tools.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.harness.casefile.Grids;
import org.piola.harness.casefile.Plane;
import org.piola.harness.run.RunPlan;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Tensor;
import org.piola.kernel.geometry.Vector;
import org.piola.kernel.material.Material;
import org.piola.kernel.simulation.Setup;

/**
 * A uniform piece of one of a case's materials.
 *
 * @param place where a graded material was taken
 */
public record Specimen(Material material, int dimensions, Plane plane, Optional<Vector> place) {
    private static final int MOST_NODES = 10_000;

    /** One for each material. A graded one is taken at its node that lies nearest its centre. */
    public static List<Specimen> allOf(RunPlan plan) {
        Setup setup = plan.setup();
        List<Material> materials = setup.model().materials();
        return IntStream.range(0, materials.size())
                .mapToObj(index -> {
                    Material material = materials.get(index);
                    Optional<Vector> place =
                            material.isGraded() ? Optional.of(centralNode(setup, index)) : Optional.empty();
                    return new Specimen(
                            place.map(material::at).orElse(material),
                            setup.model().grid().dimensions(),
                            plan.definition().body().plane(),
                            place);
                })
                .toList();
    }

    boolean isInPlaneStrain() {
        return dimensions == 2 && plane != Plane.STRESS;
    }

    /** Such as " at (1, 2)", or nothing for a uniform material. */
    String where() {
        return place.map(at -> " at " + Numbers.brief(at)).orElse("");
    }

    /** The speeds at rest of the fastest wave, over the directions. */
    DoubleSummaryStatistics pressureSpeeds() {
        return speeds(wave -> wave == dimensions - 1);
    }

    /** Those of the other waves. */
    DoubleSummaryStatistics shearSpeeds() {
        return speeds(wave -> wave < dimensions - 1);
    }

    private DoubleSummaryStatistics speeds(IntPredicate isWanted) {
        Tensor rest = Tangent.tensor(new double[dimensions * dimensions]);
        return Tangent.directions(dimensions).stream()
                .map(direction -> material.waves(rest, direction))
                .flatMapToDouble(waves -> IntStream.range(0, dimensions)
                        .filter(isWanted)
                        .mapToDouble(wave -> waves.get(wave).speed()))
                .summaryStatistics();
    }

    private static Vector centralNode(Setup setup, int index) {
        Grid grid = setup.model().grid();
        List<Vector> nodes = nodesOf(setup, index);
        double[] centre = Grids.axes(grid)
                .mapToDouble(axis -> nodes.stream()
                        .mapToDouble(node -> node.get(axis))
                        .average()
                        .orElseThrow())
                .toArray();
        return nodes.stream()
                .min(Comparator.comparingDouble(node -> Grids.axes(grid)
                        .mapToDouble(axis -> Math.pow(node.get(axis) - centre[axis], 2))
                        .sum()))
                .orElseThrow();
    }

    /** Some nodes of a material, on a lattice that is refined until it meets one. */
    private static List<Vector> nodesOf(Setup setup, int index) {
        Grid grid = setup.model().grid();
        int widest = (int) Math.ceil(Math.pow((double) grid.cellCount() / MOST_NODES, 1.0 / grid.dimensions()));
        List<Vector> nodes = new ArrayList<>();
        for (int stride = widest; stride > 0 && nodes.isEmpty(); stride /= 2) {
            for (int z = 0; z < Grids.layers(grid); z += stride) {
                for (int y = 0; y < grid.cells(1); y += stride) {
                    for (int x = 0; x < grid.cells(0); x += stride) {
                        int[] cell = Arrays.copyOf(new int[] {x, y, z}, grid.dimensions());
                        if (setup.materialAt(cell) == index) {
                            nodes.add(Vector.of(Grids.axes(grid)
                                    .mapToDouble(axis -> grid.coordinate(axis, cell[axis]))
                                    .toArray()));
                        }
                    }
                }
            }
        }
        return nodes;
    }
}
