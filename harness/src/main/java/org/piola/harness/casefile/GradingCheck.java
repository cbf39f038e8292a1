package org.piola.harness.casefile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.piola.formats.input.Numbers;
import org.piola.kernel.geometry.Grid;
import org.piola.kernel.geometry.Points;
import org.piola.kernel.geometry.Region;

/**
 * Tests the formulas of a graded material at its nodes, so that a fault is reported at the line of its key. A large grid
 * is only sampled: the kernel sees every node, but can blame only the whole material.
 */
final class GradingCheck {
    private static final int MOST_NODES = 1 << 18;

    private final Grid grid;
    private final Thinning thinning;
    private final Region region;
    private final List<Region> covers;

    /** The material lies in a region, less the covers: later materials, and holes. */
    GradingCheck(Grid grid, Region region, List<Region> covers) {
        this.grid = grid;
        this.region = region;
        this.covers = covers;
        thinning = new Thinning(grid, MOST_NODES);
    }

    /** Reports the first requirement that fails, since the later ones build on it. */
    boolean passes(List<Requirement> requirements) {
        return requirements.stream()
                .allMatch(requirement -> Arrays.stream(thinning.layers)
                        .allMatch(z -> Arrays.stream(thinning.rows).allMatch(y -> passes(requirement, row(y, z)))));
    }

    private boolean passes(Requirement requirement, Points nodes) {
        double[][] samples = new double[requirement.properties().size()][nodes.count()];
        for (int i = 0; i < samples.length; i++) {
            requirement.properties().get(i).profile().sample(nodes, samples[i]);
        }
        int[] failing = IntStream.range(0, nodes.count())
                .filter(node -> !requirement.test().test(valuesAt(samples, node)))
                .toArray();
        if (failing.length == 0) {
            return true;
        }
        boolean[] own = own(nodes);
        for (int node : failing) {
            if (own[node]) {
                requirement.report(valuesAt(samples, node), " at " + Numbers.brief(nodes.get(node)));
                return false;
            }
        }
        return true;
    }

    private static double[] valuesAt(double[][] samples, int node) {
        double[] values = new double[samples.length];
        Arrays.setAll(values, i -> samples[i][node]);
        return values;
    }

    private boolean[] own(Points nodes) {
        boolean[] own = new boolean[nodes.count()];
        region.select(nodes, own);
        for (Region cover : covers) {
            boolean[] covered = new boolean[own.length];
            cover.select(nodes, covered);
            for (int node = 0; node < own.length; node++) {
                own[node] &= !covered[node];
            }
        }
        return own;
    }

    private Points row(int y, int z) {
        int[] first = Grids.cell(grid, 0, y, z);
        return Points.of(Grids.axes(grid)
                .mapToObj(axis -> Arrays.stream(thinning.columns)
                        .mapToDouble(x -> grid.coordinate(axis, axis == 0 ? x : first[axis]))
                        .toArray())
                .toArray(double[][]::new));
    }
}
