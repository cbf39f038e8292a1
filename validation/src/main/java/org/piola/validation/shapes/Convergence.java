package org.piola.validation.shapes;

import java.util.ArrayList;
import java.util.List;
import org.piola.validation.study.Check;
import org.piola.validation.study.Effort;

/** How the error of a round body falls with the spacing, however the body lies on the grid and is given. */
public final class Convergence {
    public static final String ERROR_NOTE =
            "A mean u error is the mean length of the nodes' errors, over that of the exact displacements.";
    public static final String SHIFT_NOTE =
            "The full form shifts the grid in ten seeded random ways, and takes the least of their orders.";
    public static final String STL_NOTE =
            "The full form also reads the shape from a binary STL file, on the first of those grids. A plane body is then a slice of a prism of 1024 sides, in 3D.";

    static final Check.Target SECOND_ORDER = new Check.AtLeast(0.9);

    public static final Convergence RING =
            new Convergence("ring", new PressedShell(2), "radial equation", SECOND_ORDER);
    public static final Convergence SECTOR =
            new Convergence("sector", new RingSector(), "radial equation", SECOND_ORDER);
    public static final Convergence INSERT = new Convergence("coated disc", new CoatedDisc(100), "Lamé", SECOND_ORDER);

    private static final int SHIFTS = 10;

    private final String label;
    private final RoundBody body;
    private final String source;
    private final Check.Target order;

    Convergence(String label, RoundBody body, String source, Check.Target order) {
        this.label = label;
        this.body = body;
        this.source = source;
        this.order = order;
    }

    /**
     * Checks the errors on grids that double, and the order from the first to the last. The coarse form takes the first
     * grid alone.
     */
    public List<Check> aligned(int coarsest, List<Double> goals, Effort effort) {
        List<Check> checks = new ArrayList<>();
        for (int level = 0; level < (effort.coarse() ? 1 : goals.size()); level++) {
            int cells = coarsest << level;
            checks.add(
                    errorCheck("", cells, error(cells, Placement.ALIGNED, effort), new Check.Near(goals.get(level))));
        }
        int doublings = checks.size() - 1;
        if (doublings > 0) {
            double mean = halvings(checks.get(0).value(), checks.get(doublings).value()) / doublings;
            checks.add(orderCheck("order", coarsest, coarsest << doublings, mean));
        }
        return checks;
    }

    /** Checks the order from a grid to one twice as fine, and the error on that, for the worst of the shifts. */
    public List<Check> shifted(int cells, Check.Target goal, Effort effort) {
        return worst(Placement.shifted(SHIFTS, Placement.Source.FORMULA), ", worst shift", cells, goal, effort);
    }

    /** The same for an STL file, on one shifted grid. */
    public List<Check> fromStl(int cells, Check.Target goal, Effort effort) {
        return worst(Placement.shifted(1, Placement.Source.STL), ", from STL", cells, goal, effort);
    }

    private List<Check> worst(List<Placement> placements, String suffix, int cells, Check.Target goal, Effort effort) {
        double leastOrder = Double.POSITIVE_INFINITY;
        double largestError = 0;
        for (Placement placement : placements) {
            double finer = error(2 * cells, placement, effort);
            leastOrder = Math.min(leastOrder, halvings(error(cells, placement, effort), finer));
            largestError = Math.max(largestError, finer);
        }
        return List.of(
                errorCheck(suffix, 2 * cells, largestError, goal),
                orderCheck("order" + suffix, cells, 2 * cells, leastOrder));
    }

    private double error(int cells, Placement placement, Effort effort) {
        effort.progress().accept(label + ", n = " + cells);
        return body.error(cells, placement, effort);
    }

    private Check errorCheck(String suffix, int cells, double error, Check.Target goal) {
        return new Check(label + ": mean u error" + suffix + ", n = " + cells, error, 0, source, goal);
    }

    private Check orderCheck(String what, int from, int to, double found) {
        return new Check(label + ": " + what + ", n = " + from + " to " + to, found, 2, "theory", order);
    }

    private static double halvings(double coarser, double finer) {
        return StrictMath.log(coarser / finer) / StrictMath.log(2);
    }
}
